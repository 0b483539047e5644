package org.rdfpath.tools.format;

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
  AVRO("avro"),
  PARQUET("parquet"),
  NT("nt"),
  DOT("dot");

  private final String extension;

  Format(String extension) {
    this.extension = extension;
  }

  /** Whether it shows the triples that the paths cover, not the paths. */
  public boolean showsSubgraph() {
    return this == NT || this == DOT;
  }

  public boolean isBinary() {
    return this == AVRO || this == PARQUET;
  }

  /** How rows print; with whole terms in place of labels if {@code terms}. */
  public LineFormat lines(Shape shape, boolean terms) {
    return switch (this) {
      case TEXT -> new TextFormat(shape, new TermTexts(terms));
      case JSONL -> new JsonLines(shape);
      case CSV, TSV -> new TableFormat(shape, new TermTexts(terms), this == CSV);
      case NT -> new TripleLines();
      case DOT -> new DotFormat(terms);
      case AVRO, PARQUET -> throw new IllegalStateException(this + " is not text");
    };
  }

  /** Writes each task's rows to a file of its own. */
  public Output.Writer<Row> files(Shape shape, boolean terms) {
    return switch (this) {
      case AVRO -> new AvroFiles<>(shape);
      case PARQUET -> new ParquetFiles(shape);
      default -> new LineFiles(lines(shape, terms), extension);
    };
  }

  static String partName(Task task, String extension) {
    return String.format(Locale.ROOT, "part-%05d.%s", task.index(), extension);
  }
}
