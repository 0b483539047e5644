package org.rdfpath.tools.format;

import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Runner;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.tools.format.files.AvroFiles;
import org.rdfpath.tools.format.files.FileSchemas;
import org.rdfpath.tools.format.files.ParquetFiles;
import org.rdfpath.tools.format.flat.FlatTable;
import org.rdfpath.tools.format.lines.DotFormat;
import org.rdfpath.tools.format.lines.FormulaGuard;
import org.rdfpath.tools.format.lines.JsonLines;
import org.rdfpath.tools.format.lines.LineFormat;
import org.rdfpath.tools.format.lines.TableFormat;
import org.rdfpath.tools.format.lines.TextFormat;
import org.rdfpath.tools.format.lines.TripleLines;
import org.rdfpath.tools.format.print.TermForm;

/**
 * How the rows of a result are written.
 *
 * @param form how {@code text}, {@code csv}, {@code tsv} and {@code dot} show a term
 * @param flat whether a result of any shape is to be written as plain columns
 * @param keysNotice the counter of the {@link KeysNotice}; null if it is not wanted
 */
public record Style(
    Format format, TermForm form, FormulaGuard guard, boolean flat, @Nullable Integer keysNotice) {
  public Style {
    if (flat && format.showsSubgraph()) {
      throw noColumns("--flat", format);
    }
  }

  private static BadInputException noColumns(String cause, Format format) {
    return new BadInputException(
        cause
            + " gives columns, and "
            + Spelling.of(format)
            + " has none; give --format text, csv, tsv, jsonl, avro or parquet");
  }

  /** A style with labels, or with whole {@code terms} in their place. */
  public Style(Format format, boolean terms, FormulaGuard guard) {
    this(format, TermForm.of(terms), guard, false, null);
  }

  /** A format with whole terms, for programs to read. */
  public static Style exact(Format format) {
    return new Style(format, true, FormulaGuard.OFF);
  }

  /** This style, with keys in place of labels, and perhaps as plain {@code columns}. */
  public Style withKeys(boolean columns) {
    return new Style(format, TermForm.KEY, guard, columns, null);
  }

  /** This style as {@code --keys} and {@code --flat} change it, perhaps beside {@code --names}. */
  public Style keyed(boolean keys, boolean columns, boolean names) {
    if (!columns && !keys) {
      return this;
    } else if (form == TermForm.WHOLE) {
      throw new BadInputException("give " + (keys ? "--keys" : "--flat") + " or --terms, not both");
    } else if (keys && names) {
      throw new BadInputException(
          "give --keys or --names, not both; under --flat, jsonl, avro and parquet have keys and names");
    }
    // The typed formats have no labels to replace, so only flat columns can hold their keys.
    return withKeys(columns || hasTypes());
  }

  /** This style for a person at a terminal, who should see the cells that a table had. */
  public Style onTerminal() {
    return format == Format.TEXT && form == TermForm.LABEL
        ? new Style(format, TermForm.CELL, guard, flat, null)
        : this;
  }

  /** Whether it has a place for display names: beside terms, or in place of labels. */
  public boolean showsNames() {
    return hasTypes() || (format != Format.NT && form != TermForm.WHOLE);
  }

  private boolean hasTypes() {
    return format == Format.JSONL || format.isBinary();
  }

  /** Whether rows of this shape are written as plain columns. */
  private boolean isFlat(Shape shape) {
    return flat || shape instanceof Shape.Table;
  }

  /** Whether they become a {@link FlatTable}, whose columns have types. */
  boolean isTypedTable(Shape shape) {
    return hasTypes() && isFlat(shape);
  }

  LineFormat lines(Shape shape) {
    if (format.showsSubgraph() && shape instanceof Shape.Table) {
      throw noColumns("select(…)", format);
    }
    return switch (format) {
      case TEXT ->
          isFlat(shape)
              ? new TableFormat(shape, form, TableFormat.Kind.TEXT, guard, null)
              : new TextFormat(shape, form);
      case JSONL -> new JsonLines(shape);
      case CSV -> new TableFormat(shape, form, TableFormat.Kind.CSV, guard, keysNotice);
      case TSV -> new TableFormat(shape, form, TableFormat.Kind.TSV, guard, keysNotice);
      case NT -> new TripleLines();
      case DOT -> new DotFormat(form);
      case AVRO, PARQUET -> throw new IllegalStateException(format + " is not text");
    };
  }

  /**
   * Writes each task's rows to a file of its own; records have fields for names if {@code names}.
   */
  public void write(Answer answer, boolean names, Runner runner, Path folder) throws IOException {
    Shape shape = answer.shape();
    if (isTypedTable(shape)) {
      FlatTable table = FlatTable.of(answer, names, runner);
      switch (format) {
        case AVRO -> table.writeAvro(folder);
        case PARQUET -> table.writeParquet(folder);
        default -> table.writeJsonLines(folder, format.extension());
      }
      return;
    }
    switch (format) {
      case AVRO ->
          answer.rows().write(folder, new AvroFiles<>(shape, FileSchemas.of(shape, names)));
      case PARQUET ->
          answer.rows().write(folder, new ParquetFiles(shape, FileSchemas.of(shape, names)));
      default -> Printable.of(answer, lines(shape)).write(folder, format.extension());
    }
  }
}
