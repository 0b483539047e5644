package org.rdfpath.jobs.load.rdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.lang.LangNQuads;
import org.apache.jena.riot.lang.LangNTriples;
import org.apache.jena.riot.tokens.Tokenizer;
import org.apache.jena.riot.tokens.TokenizerText;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.files.Syntax;
import org.rdfpath.jobs.load.read.PieceReading;
import org.rdfpath.jobs.load.read.TermQuad;
import org.rdfpath.jobs.load.read.Warning;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.jobs.load.text.LineReader;
import org.rdfpath.jobs.load.text.TurtleScanner;

/** Reads N-Triples and N-Quads. Each line stands alone, and loads whole or not at all. */
public final class LineFormatReader {
  private final PieceReading reading;
  private final List<TermQuad> pending = new ArrayList<>();
  private @Nullable LineBridge jena;
  private boolean quoted;
  private int stated;

  public LineFormatReader(PieceReading reading) {
    this.reading = reading;
  }

  public void read(Configuration conf) throws IOException {
    PlainLines plain = new PlainLines(reading);
    try (LineReader lines = reading.lines(conf)) {
      while (lines.next()) {
        reading.report().countLine();
        if (lines.start() < lines.end()
            && !plain.read(lines.buffer(), lines.start(), lines.end())) {
          readAnyLine(lines);
        }
      }
    }
  }

  private void readAnyLine(LineReader lines) throws IOException {
    pending.clear();
    try {
      String line = lines.text(false);
      if (line.charAt(0) != '#') {
        TurtleScanner scanner = TurtleScanner.exact();
        parse(scanner.scan(line), lines.number());
        reading.warnOfTag(scanner.mendedTag(), lines.number());
      }
    } catch (InputError error) {
      reading.reject(error, lines.number(), lines.copy(false));
      return;
    }
    for (TermQuad quad : pending) {
      reading.add(quad, lines.number());
    }
  }

  private void parse(String line, long number) throws IOException {
    if (jena == null) {
      jena = new LineBridge();
    }
    stated = 0;
    jena.parseLine(line, number);
    if (stated > 1 && !quoted) {
      reading.warn(Warning.SYNTAX, number, "several triples on one line");
    }
  }

  private final class LineBridge extends JenaBridge {
    LineBridge() {
      super(
          reading,
          reading.options().base(),
          (quad, at) -> {
            reading.check(quad, at);
            pending.add(quad);
          });
    }

    void parseLine(String line, long number) throws IOException {
      quoted = QuotedTripleLine.isOne(line);
      parse(
          number - 1,
          () -> {
            Tokenizer tokens =
                new GuardedTokens(
                    TokenizerText.create().fromString(line).errorHandler(getErrorHandler()).build(),
                    this,
                    () -> {});
            if (quoted) {
              new QuotedTripleLine(tokens, this).parse();
            } else if (reading.piece().file().syntax() == Syntax.NQUADS) {
              new LangNQuads(tokens, this, prefixSink()).parse();
            } else {
              new LangNTriples(tokens, this, prefixSink()).parse();
            }
          });
    }

    @Override
    public Triple createTriple(Node subject, Node predicate, Node object, long line, long column) {
      if (object.isTripleTerm() && !quoted) {
        // The parsers of line formats have given the term's own triple, which nobody asserted.
        pending.remove(pending.size() - 1);
      } else {
        stated++;
      }
      return super.createTriple(subject, predicate, object, line, column);
    }

    @Override
    public Node createBlankNode(Node scope, long line, long column) {
      throw InputError.ofLine("a blank node needs a label in N-Triples").at(lineInPiece(line));
    }
  }
}
