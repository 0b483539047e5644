package org.rdfpath.tools.format;

import java.util.List;
import java.util.Locale;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;

/** The formats of a result. */
public enum Format {
  TEXT("txt"),
  JSONL("jsonl"),
  CSV("csv"),
  TSV("tsv"),
  UNGUARDED_CSV("csv"),
  UNGUARDED_TSV("tsv"),
  AVRO("avro"),
  PARQUET("parquet"),
  NT("nt"),
  DOT("dot");

  private final String extension;

  Format(String extension) {
    this.extension = extension;
  }

  /** The formats that users name. The others follow from {@link #with}. */
  public static List<Format> named() {
    return List.of(TEXT, JSONL, CSV, TSV, AVRO, PARQUET, NT, DOT);
  }

  public Format with(FormulaGuard guard) {
    return switch (this) {
      case CSV -> guard == FormulaGuard.ON ? this : UNGUARDED_CSV;
      case TSV -> guard == FormulaGuard.ON ? this : UNGUARDED_TSV;
      default -> this;
    };
  }

  /** Whether it shows the triples that the paths cover, not the paths. */
  public boolean showsSubgraph() {
    return this == NT || this == DOT;
  }

  /** Whether it has a place for display names: beside terms, or in place of labels. */
  public boolean showsNames(boolean terms) {
    return this == JSONL || isBinary() || (this != NT && !terms);
  }

  public boolean isBinary() {
    return this == AVRO || this == PARQUET;
  }

  /** How rows print; with whole terms in place of labels if {@code terms}. */
  public LineFormat lines(Shape shape, boolean terms) {
    return switch (this) {
      case TEXT -> new TextFormat(shape, new TermTexts(terms));
      case JSONL -> new JsonLines(shape);
      case CSV, TSV -> new TableFormat(shape, new TermTexts(terms), this == CSV, FormulaGuard.ON);
      case UNGUARDED_CSV, UNGUARDED_TSV ->
          new TableFormat(shape, new TermTexts(terms), this == UNGUARDED_CSV, FormulaGuard.OFF);
      case NT -> new TripleLines();
      case DOT -> new DotFormat(terms);
      case AVRO, PARQUET -> throw new IllegalStateException(this + " is not text");
    };
  }

  /**
   * Writes each task's rows to a file of its own; records have fields for names if {@code names}.
   */
  public Output.Writer<Row> files(Shape shape, boolean terms, boolean names) {
    return switch (this) {
      case AVRO -> new AvroFiles<>(shape, FileSchemas.of(shape, names));
      case PARQUET -> new ParquetFiles(shape, FileSchemas.of(shape, names));
      default -> new LineFiles(lines(shape, terms), extension);
    };
  }

  static String partName(Task task, String extension) {
    return String.format(Locale.ROOT, "part-%05d.%s", task.index(), extension);
  }
}
