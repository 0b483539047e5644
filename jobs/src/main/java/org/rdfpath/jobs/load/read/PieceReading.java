package org.rdfpath.jobs.load.read;

import java.io.IOException;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.files.InputFile;
import org.rdfpath.jobs.load.files.Piece;
import org.rdfpath.jobs.load.files.ReadOptions;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.jobs.load.text.InputStreams;
import org.rdfpath.jobs.load.text.LineReader;
import org.rdfpath.jobs.load.text.StoredBytes;
import org.rdfpath.jobs.rdf.Iris;
import org.rdfpath.store.term.RdfTerm;

/**
 * What the reader of any syntax works with while it reads one piece. The reader hands each triple
 * to {@link #triple}, which checks its terms and passes it to the target. Warnings and rejected
 * lines go through here too, so that {@code --strict} and {@code --on-error} mean the same in every
 * syntax.
 */
public record PieceReading(
    Piece piece, ReadOptions options, TripleTarget target, PieceReport report) {
  private static final Pattern LANGUAGE_TAG =
      Pattern.compile("([a-zA-Z]++(-[a-zA-Z0-9]++)*+(--(ltr|rtl))?)?");

  /** The lines of the piece, in UTF-8. */
  public LineReader lines(Configuration conf) throws IOException {
    return InputStreams.lines(open(conf), piece.start(), piece.end());
  }

  /** Opens the piece's file. Every reader takes its bytes from here. */
  public FSDataInputStream open(Configuration conf) throws IOException {
    return StoredBytes.open(
        piece.file().path(),
        piece.file().bytes(),
        conf,
        position -> target.reached(piece, position));
  }

  /** The base of a document: the user's, or else the file's own address. */
  public String documentBase() {
    return options.base() != null ? options.base() : piece.file().origin().iri();
  }

  public void triple(TermQuad quad, long line) throws IOException {
    check(quad, line);
    add(quad, line);
  }

  /** Throws if these terms are no triple, and warns of what is odd about them. */
  public void check(TermQuad quad, long line) {
    requireTriple(quad.subject(), quad.predicate(), line);
    check(quad.subject(), line);
    check(quad.predicate(), line);
    check(quad.object(), line);
    RdfTerm graph = quad.graph();
    if (graph != null && graph.kind() == RdfTerm.Kind.LITERAL) {
      throw InputError.ofLine("a graph's name must be an IRI or a blank node").at(line);
    } else if (graph != null && target.keepsGraphs()) {
      check(graph, line);
    } else if (graph != null
        && graph.kind() == RdfTerm.Kind.IRI
        && !Iris.isAbsolute(graph.value())) {
      warn(Warning.RELATIVE_IRI, line, graph.toString());
    }
  }

  private void check(RdfTerm term, long line) {
    TermChecks.requireStorable(term, line);
    Warning warning = TermChecks.warning(term);
    if (warning != null) {
      warn(warning, line, term.toString());
    }
  }

  public static void requireTriple(RdfTerm subject, RdfTerm predicate, long line) {
    if (subject.kind() == RdfTerm.Kind.LITERAL || predicate.kind() != RdfTerm.Kind.IRI) {
      throw InputError.ofLine("a subject must be an IRI or a blank node, and a predicate an IRI")
          .at(line);
    }
  }

  public void add(TermQuad quad, long line) throws IOException {
    RdfTerm graph = target.keepsGraphs() ? quad.graph() : null;
    report.countMergedTriples(graph == null && quad.graph() != null ? 1 : 0);
    if (!target.admits(quad.predicate())) {
      return;
    } else if (options.removing()) {
      refuseBlank(quad.subject(), line);
      refuseBlank(quad.object(), line);
      refuseBlank(graph, line);
    }
    int subject = target.number(quad.subject());
    int predicate = target.number(quad.predicate());
    int object = target.number(quad.object());
    if (graph == null) {
      target.triple(subject, predicate, object);
    } else {
      target.quad(subject, predicate, object, target.number(graph));
    }
  }

  private static void refuseBlank(@Nullable RdfTerm term, long line) {
    if (term != null && term.kind() == RdfTerm.Kind.BLANK) {
      throw InputError.ofFile(
              InputFile.labelOf(term)
                      .map(label -> "the blank node _:" + label)
                      .orElse("a blank node")
                  + " holds only within its file, and so names no node of the store; leave such triples out of"
                  + " --remove, or load the whole graph with --replace or --replace-graph")
          .at(line);
    }
  }

  public void warn(Warning warning, long line, String detail) {
    if (options.strict()) {
      throw InputError.ofLine(warning.problem() + ", which --strict refuses: " + detail).at(line);
    }
    report.add(new PieceReport.Example(warning, line, InputError.shortened(detail)));
  }

  /** Warns of a language tag that was mended, if there was one. */
  public void warnOfTag(@Nullable String written, long line) {
    if (written != null) {
      warn(Warning.LANGUAGE_TAG, line, written);
    }
  }

  public static boolean isLanguageTag(String text) {
    return LANGUAGE_TAG.matcher(text).matches();
  }

  /** The language tag that a text means, in a syntax whose parser takes any text for one. */
  public String languageTag(String written, long line) {
    String tag = written.strip().replace('_', '-');
    if (!isLanguageTag(tag)) {
      throw InputError.ofLine("'" + written + "' is not a language tag").at(line);
    }
    warnOfTag(tag.equals(written) ? null : "@" + written, line);
    return tag;
  }

  /** Lists a line as rejected if the user asked for that; otherwise throws its error. */
  public void reject(InputError error, long line, byte[] text) throws IOException {
    if (!options.skipErrors() || !error.isSkippable()) {
      throw error.at(line);
    }
    report.countReject();
    target.reject(piece, line, error.problem(), text);
  }
}
