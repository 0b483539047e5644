package org.rdfpath.tools.format;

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

  String extension() {
    return extension;
  }

  /** Whether it shows the triples that the paths cover, not the paths. */
  public boolean showsSubgraph() {
    return this == NT || this == DOT;
  }

  public boolean isBinary() {
    return this == AVRO || this == PARQUET;
  }
}
