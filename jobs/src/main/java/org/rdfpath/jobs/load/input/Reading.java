package org.rdfpath.jobs.load.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.term.RdfTerm;

/**
 * The reading of one piece: checks the triples that a syntax's reader finds, and passes them on.
 */
public final class Reading {
  private static final Pattern LANGUAGE_TAG =
      Pattern.compile("([a-zA-Z]++(-[a-zA-Z0-9]++)*+(--(ltr|rtl))?)?");

  final Piece piece;
  final ReadOptions options;
  final TripleTarget target;
  final Findings findings;

  private Reading(Piece piece, ReadOptions options, TripleTarget target) {
    this.piece = piece;
    this.options = options;
    this.target = target;
    this.findings = new Findings(piece.number());
  }

  /**
   * Reads a piece to its end, or to its first flaw that is not skipped. A failure of the file
   * system is no flaw: it is thrown, so that the reading is tried again.
   */
  public static Findings read(
      Piece piece, ReadOptions options, TripleTarget target, Configuration conf)
      throws IOException {
    Reading reading = new Reading(piece, options, target);
    try {
      if (options.strict() && piece.file().contradictsItsName()) {
        throw Flaw.ofFile(
                "the content is "
                    + piece.file().syntax().title()
                    + " and the name says otherwise, which --strict refuses")
            .at(1);
      }
      switch (piece.file().syntax()) {
        case NTRIPLES, NQUADS -> new LineFormatReader(reading).read(conf);
        case TURTLE, TRIG -> new TurtleReader(reading).read(conf);
        case RDFXML -> new RdfXmlReader(reading).read(conf);
        case TABLE -> new TableReader(reading, requireNonNull(piece.file().table())).read(conf);
        case JSONLD -> new JsonLdReader(reading).readDocument(conf);
        case JSONLD_LINES -> new JsonLdReader(reading).readLines(conf);
        case AVRO -> new AvroTripleReader(reading).read(conf);
      }
    } catch (Flaw flaw) {
      reading.findings.fatal = flaw;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    boolean failed = reading.findings.fatal != null || reading.findings.rejects > 0;
    if (failed && piece.start() == 0 && piece.file().table() == null) {
      reading.findings.doubt = Content.doubt(piece.file(), conf).orElse(null);
    }
    return reading.findings;
  }

  /** Opens the piece's file. Every reader takes its bytes from here. */
  FSDataInputStream open(Configuration conf) throws IOException {
    return StoredBytes.open(
        piece.file().path(),
        piece.file().bytes(),
        conf,
        position -> target.reached(piece, position));
  }

  /** The base of a document: the user's, or else the file's own address. */
  String documentBase() {
    return options.base() != null ? options.base() : piece.file().origin().iri();
  }

  void triple(RdfTerm subject, RdfTerm predicate, RdfTerm object, long line) throws IOException {
    check(subject, predicate, object, line);
    add(subject, predicate, object, line);
  }

  /** Throws if these terms are no triple, and warns of what is odd about them. */
  void check(RdfTerm subject, RdfTerm predicate, RdfTerm object, long line) {
    requireTriple(subject, predicate, line);
    for (RdfTerm term : List.of(subject, predicate, object)) {
      TermChecks.requireStorable(term, line);
      Warning warning = TermChecks.warning(term);
      if (warning != null) {
        warn(warning, line, term.toString());
      }
    }
  }

  static void requireTriple(RdfTerm subject, RdfTerm predicate, long line) {
    if (subject.kind() == RdfTerm.Kind.LITERAL || predicate.kind() != RdfTerm.Kind.IRI) {
      throw Flaw.ofLine("a subject must be an IRI or a blank node, and a predicate an IRI")
          .at(line);
    }
  }

  void add(RdfTerm subject, RdfTerm predicate, RdfTerm object, long line) throws IOException {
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
      throw Flaw.ofFile(
              InputFile.labelOf(term)
                      .map(label -> "the blank node _:" + label)
                      .orElse("a blank node")
                  + " holds only within its file, and so names no node of the store; leave such triples out of"
                  + " --remove, or load the whole graph with --replace")
          .at(line);
    }
  }

  void warn(Warning warning, long line, String detail) {
    if (options.strict()) {
      throw Flaw.ofLine(warning.problem() + ", which --strict refuses: " + detail).at(line);
    }
    findings.add(new Findings.Example(warning, line, Flaw.shortened(detail)));
  }

  /** Warns of a language tag that was mended, if there was one. */
  void warnOfTag(@Nullable String written, long line) {
    if (written != null) {
      warn(Warning.LANGUAGE_TAG, line, written);
    }
  }

  static boolean isLanguageTag(String text) {
    return LANGUAGE_TAG.matcher(text).matches();
  }

  /** The language tag that a text means, in a syntax whose parser takes any text for one. */
  String languageTag(String written, long line) {
    String tag = written.strip().replace('_', '-');
    if (!isLanguageTag(tag)) {
      throw Flaw.ofLine("'" + written + "' is not a language tag").at(line);
    }
    warnOfTag(tag.equals(written) ? null : "@" + written, line);
    return tag;
  }

  /** Lists a line as rejected if the user asked for that; otherwise throws its flaw. */
  void reject(Flaw flaw, long line, byte[] text) throws IOException {
    if (!options.skipErrors() || !flaw.isSkippable()) {
      throw flaw.at(line);
    }
    findings.rejects++;
    target.reject(piece, line, flaw.problem(), text);
  }
}
