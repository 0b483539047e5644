package org.rdfpath.jobs.load.parse;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.load.files.ContentSniffer;
import org.rdfpath.jobs.load.files.Piece;
import org.rdfpath.jobs.load.files.ReadOptions;
import org.rdfpath.jobs.load.rdf.AvroTripleReader;
import org.rdfpath.jobs.load.rdf.JsonLdReader;
import org.rdfpath.jobs.load.rdf.LineFormatReader;
import org.rdfpath.jobs.load.rdf.RdfXmlReader;
import org.rdfpath.jobs.load.rdf.TurtleReader;
import org.rdfpath.jobs.load.read.PieceReading;
import org.rdfpath.jobs.load.read.PieceReport;
import org.rdfpath.jobs.load.read.TripleTarget;
import org.rdfpath.jobs.load.table.Layout;
import org.rdfpath.jobs.load.table.rows.TableReader;
import org.rdfpath.jobs.load.table.rows.TypedReader;
import org.rdfpath.jobs.load.table.typed.TypedTable;
import org.rdfpath.jobs.load.text.InputError;

/** Parses a piece of a file with the reader of its syntax. */
public final class PieceParser {
  private PieceParser() {}

  /**
   * Reads a piece to its end, or to its first error that is not skipped, which the report then
   * holds. A failure of the file system is thrown instead, so that the task is tried again.
   */
  public static PieceReport read(
      Piece piece, ReadOptions options, TripleTarget target, Configuration conf)
      throws IOException {
    PieceReport report = new PieceReport(piece.number());
    PieceReading reading = new PieceReading(piece, options, target, report);
    try {
      if (options.strict() && piece.file().contradictsItsName()) {
        throw InputError.ofFile(
                "the content is "
                    + piece.file().syntax().title()
                    + " and the name says otherwise, which --strict refuses")
            .at(1);
      }
      switch (piece.file().syntax()) {
        case NTRIPLES, NQUADS -> new LineFormatReader(reading).read(conf);
        case TURTLE, TRIG -> new TurtleReader(reading).read(conf);
        case RDFXML -> new RdfXmlReader(reading).read(conf);
        case TABLE -> readTable(reading, requireNonNull(piece.file().table()), conf);
        case JSONLD -> new JsonLdReader(reading).readDocument(conf);
        case JSONLD_LINES -> new JsonLdReader(reading).readLines(conf);
        case AVRO -> new AvroTripleReader(reading).read(conf);
      }
    } catch (InputError error) {
      report.setFatal(error);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    boolean failed = report.fatal().isPresent() || report.rejects() > 0;
    if (failed && piece.start() == 0 && piece.file().table() == null) {
      ContentSniffer.doubt(piece.file(), conf).ifPresent(report::setDoubt);
    }
    return report;
  }

  private static void readTable(PieceReading reading, Layout layout, Configuration conf)
      throws IOException {
    TypedTable typed = layout.typed();
    if (typed == null) {
      new TableReader(reading, layout).read(conf);
    } else {
      new TypedReader(reading, layout, typed).read(conf);
    }
  }
}
