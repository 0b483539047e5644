package org.rdfpath.jobs.load.files;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rdfpath.jobs.load.text.Compression;

/** The syntaxes that a load reads. */
public enum Syntax {
  NTRIPLES("N-Triples", "nt", "ntriples"),
  NQUADS("N-Quads", "nq", "nquads"),
  TURTLE("Turtle", "ttl", "n3", "turtle"),
  TRIG("TriG", "trig"),
  RDFXML("RDF/XML", "rdf", "owl", "rdfs", "rdfxml"),
  AVRO("Avro", "avro"),
  JSONLD("JSON-LD", "jsonld"),
  JSONLD_LINES("JSON-LD lines", "jsonl", "ndjson", "ndjsonld"),
  /** No name shows this: a file is a table only if the user says so. */
  TABLE("a table");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> names;

  private final String title;

  Syntax(String title, String... names) {
    this.title = title;
    this.names = List.of(names);
  }

  /** The syntax of a name such as {@code nt}, {@code N-Triples} or {@code RDF/XML}. */
  public static Optional<Syntax> named(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[-/_]", "");
    return Arrays.stream(values()).filter(syntax -> syntax.names.contains(plain)).findFirst();
  }

  /** The syntax that a file's name shows, under any ending for compression. */
  static Optional<Syntax> ofFile(String name) {
    String plain = Compression.plainName(name);
    return plain.contains(".")
        ? named(plain.substring(plain.lastIndexOf('.') + 1))
        : Optional.empty();
  }

  public String title() {
    return title;
  }

  public boolean isJsonLd() {
    return this == JSONLD || this == JSONLD_LINES;
  }

  boolean isLineBased() {
    return this == NTRIPLES || this == NQUADS;
  }
}
