package org.rdfpath.jobs.load.read;

import java.io.IOException;
import java.util.List;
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

  public void triple(RdfTerm subject, RdfTerm predicate, RdfTerm object, long line)
      throws IOException {
    check(subject, predicate, object, line);
    add(subject, predicate, object, line);
  }

  /** Throws if these terms are no triple, and warns of what is odd about them. */
  public void check(RdfTerm subject, RdfTerm predicate, RdfTerm object, long line) {
    requireTriple(subject, predicate, line);
    for (RdfTerm term : List.of(subject, predicate, object)) {
      TermChecks.requireStorable(term, line);
      Warning warning = TermChecks.warning(term);
      if (warning != null) {
        warn(warning, line, term.toString());
      }
    }
  }

  public static void requireTriple(RdfTerm subject, RdfTerm predicate, long line) {
    if (subject.kind() == RdfTerm.Kind.LITERAL || predicate.kind() != RdfTerm.Kind.IRI) {
      throw InputError.ofLine("a subject must be an IRI or a blank node, and a predicate an IRI")
          .at(line);
    }
  }

  public void add(RdfTerm subject, RdfTerm predicate, RdfTerm object, long line)
      throws IOException {
    if (target.admits(predicate)) {
      if (options.removing()) {
        refuseBlank(subject, line);
        refuseBlank(object, line);
      }
      target.triple(target.number(subject), target.number(predicate), target.number(object));
    }
  }

  private static void refuseBlank(RdfTerm term, long line) {
    if (term.kind() == RdfTerm.Kind.BLANK) {
      throw InputError.ofFile(
              InputFile.labelOf(term)
                      .map(label -> "the blank node _:" + label)
                      .orElse("a blank node")
                  + " holds only within its file, and so names no node of the store; leave such triples out of"
                  + " --remove, or load the whole graph with --replace")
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
