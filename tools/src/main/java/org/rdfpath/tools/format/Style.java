package org.rdfpath.tools.format;

import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.tools.format.files.AvroFiles;
import org.rdfpath.tools.format.files.FileSchemas;
import org.rdfpath.tools.format.files.ParquetFiles;
import org.rdfpath.tools.format.lines.DotFormat;
import org.rdfpath.tools.format.lines.FormulaGuard;
import org.rdfpath.tools.format.lines.JsonLines;
import org.rdfpath.tools.format.lines.LineFormat;
import org.rdfpath.tools.format.lines.TableFormat;
import org.rdfpath.tools.format.lines.TextFormat;
import org.rdfpath.tools.format.lines.TripleLines;

/**
 * How the rows of a result are written.
 *
 * @param terms whether whole terms stand in place of labels
 */
public record Style(Format format, boolean terms, FormulaGuard guard) {
  /** A format with whole terms, for programs to read. */
  public static Style exact(Format format) {
    return new Style(format, true, FormulaGuard.OFF);
  }

  /** Whether it has a place for display names: beside terms, or in place of labels. */
  public boolean showsNames() {
    return format == Format.JSONL || format.isBinary() || (format != Format.NT && !terms);
  }

  LineFormat lines(Shape shape) {
    return switch (format) {
      case TEXT -> new TextFormat(shape, terms);
      case JSONL -> new JsonLines(shape);
      case CSV, TSV -> new TableFormat(shape, terms, format == Format.CSV, guard);
      case NT -> new TripleLines();
      case DOT -> new DotFormat(terms);
      case AVRO, PARQUET -> throw new IllegalStateException(format + " is not text");
    };
  }

  /**
   * Writes each task's rows to a file of its own; records have fields for names if {@code names}.
   */
  public void write(Answer answer, boolean names, Path folder) throws IOException {
    Shape shape = answer.shape();
    switch (format) {
      case AVRO ->
          answer.rows().write(folder, new AvroFiles<>(shape, FileSchemas.of(shape, names)));
      case PARQUET ->
          answer.rows().write(folder, new ParquetFiles(shape, FileSchemas.of(shape, names)));
      default -> Printable.of(answer, lines(shape)).write(folder, format.extension());
    }
  }
}
