package org.rdfpath.jobs.load.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.load.parse.PieceParser;
import org.rdfpath.jobs.load.read.PieceReport;
import org.rdfpath.jobs.load.read.TokenTable;
import org.rdfpath.jobs.load.read.TripleTarget;
import org.rdfpath.jobs.load.table.Layout;
import org.rdfpath.jobs.load.table.TableOptions;
import org.rdfpath.jobs.load.text.Compression;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.term.RdfTerm;

/** What reading one file gave. Triples are text, without {@code http://e/}; a blank node is _. */
public final class Read implements TripleTarget {
  private static final Configuration CONF = new Configuration();

  public final List<String> triples = new ArrayList<>();

  /** The graph of each triple that has one. */
  public final List<String> graphs = new ArrayList<>();

  public final List<Long> rejectedLines = new ArrayList<>();
  public final List<String> causes = new ArrayList<>();
  public final PieceReport report;

  private final TokenTable tokens = new TokenTable();
  private final List<RdfTerm> terms = new ArrayList<>();
  private final int triplesPerChunk;

  public Read(Path folder, Syntax syntax, byte[] bytes, boolean skip) throws IOException {
    this(folder, syntax, bytes, skip, Integer.MAX_VALUE);
  }

  /** A table is one of edges. */
  public Read(Path folder, Syntax syntax, byte[] bytes, boolean skip, int triplesPerChunk)
      throws IOException {
    this.triplesPerChunk = triplesPerChunk;
    org.apache.hadoop.fs.Path path =
        FileSystems.path(Files.write(folder.resolve("input"), bytes).toString());
    ReadOptions options = new ReadOptions(null, "http://e/", false, skip);
    Layout layout =
        syntax == Syntax.TABLE
            ? TableFiles.layout(
                new FoundFile(path, bytes.length, 0, false, Origin.of(path)),
                TableOptions.NONE.edgeRole(0),
                options,
                CONF)
            : null;
    InputFile file =
        new InputFile(
            path, bytes.length, syntax, Compression.NONE, false, 0, layout, Origin.of(path));
    report = PieceParser.read(new Piece(0, file, 0, Piece.TO_THE_END), options, this, CONF);
  }

  public static Read skipping(Path folder, Syntax syntax, String text) throws IOException {
    return new Read(folder, syntax, text.getBytes(UTF_8), true);
  }

  @Override
  public TokenTable tokens() {
    return tokens;
  }

  @Override
  public boolean admitsAll() {
    return true;
  }

  @Override
  public boolean admits(RdfTerm predicate) {
    return true;
  }

  @Override
  public int number(RdfTerm term) {
    return newNumber(term);
  }

  @Override
  public int newNumber(RdfTerm term) {
    terms.add(term);
    return terms.size() - 1;
  }

  @Override
  public void triple(int subject, int predicate, int object) {
    triples.add(text(subject) + " " + text(predicate) + " " + text(object));
    if (triples.size() % triplesPerChunk == 0) {
      tokens.clear();
      terms.clear();
    }
  }

  @Override
  public boolean keepsGraphs() {
    return true;
  }

  @Override
  public void quad(int subject, int predicate, int object, long graph) {
    graphs.add(text((int) graph));
    triple(subject, predicate, object);
  }

  private String text(int number) {
    RdfTerm term = terms.get(number);
    return switch (term.kind()) {
      case BLANK -> "_";
      case IRI -> term.value().replace("http://e/", "");
      case LITERAL -> term.toString();
    };
  }

  @Override
  public void reject(Piece piece, long line, String cause, byte[] text) {
    rejectedLines.add(line);
    causes.add(cause);
  }
}
