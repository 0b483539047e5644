package org.rdfpath.jobs.load.input;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What reading one piece turned up, beside its triples. Lines count from the piece's start. */
public final class Findings implements Serializable {
  /** How many examples of each warning are kept. */
  public static final int EXAMPLES = 3;

  private static final long serialVersionUID = 1;

  /** One occurrence of a warning. */
  public record Example(Warning warning, long line, String detail) implements Serializable {}

  private final int piece;
  private final EnumMap<Warning, Long> warnings = new EnumMap<>(Warning.class);
  private final List<Example> examples = new ArrayList<>();
  private final Map<String, String> prefixes = new TreeMap<>();
  long lines;
  long namedGraphTriples;
  long rejects;
  boolean miscut;
  @Nullable Flaw fatal;
  @Nullable String doubt;

  Findings(int piece) {
    this.piece = piece;
  }

  void add(Example example) {
    if (warnings.merge(example.warning(), 1L, Long::sum) <= EXAMPLES) {
      examples.add(example);
    }
  }

  void declare(String prefix, String namespace) {
    prefixes.putIfAbsent(prefix, namespace);
  }

  public int piece() {
    return piece;
  }

  /** The lines of the piece, or its records if it is Avro. */
  public long lines() {
    return lines;
  }

  public long namedGraphTriples() {
    return namedGraphTriples;
  }

  public long rejects() {
    return rejects;
  }

  public Map<Warning, Long> warnings() {
    return warnings;
  }

  public List<Example> examples() {
    return examples;
  }

  public Map<String, String> prefixes() {
    return prefixes;
  }

  /** Whether the piece of a table ends inside a row, so that the next one is misread. */
  public boolean isMiscut() {
    return miscut;
  }

  /** What the file seems to be, if there were errors and it was read as something else. */
  public Optional<String> doubt() {
    return Optional.ofNullable(doubt);
  }

  /** The flaw at which reading stopped, if it did. */
  public Optional<Flaw> fatal() {
    return Optional.ofNullable(fatal);
  }
}
