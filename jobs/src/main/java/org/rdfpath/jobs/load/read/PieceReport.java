package org.rdfpath.jobs.load.read;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.text.InputError;

/**
 * What a task tells the client of one piece: its lines, warnings and prefixes, and the error at
 * which it stopped, if it did. Lines count from the start of the piece, since the task does not
 * know how many lie before it.
 */
public final class PieceReport implements Serializable {
  /** How many examples of each warning are kept. */
  public static final int EXAMPLES = 3;

  private static final long serialVersionUID = 1;

  /** One occurrence of a warning. */
  public record Example(Warning warning, long line, String detail) implements Serializable {}

  private final int piece;
  private final EnumMap<Warning, Long> warnings = new EnumMap<>(Warning.class);
  private final List<Example> examples = new ArrayList<>();
  private final Map<String, String> prefixes = new TreeMap<>();
  private long lines;
  private long mergedTriples;
  private long rejects;
  private long earlierTriples;
  private boolean miscut;
  private @Nullable InputError fatal;
  private @Nullable String doubt;

  public PieceReport(int piece) {
    this.piece = piece;
  }

  void add(Example example) {
    if (warnings.merge(example.warning(), 1L, Long::sum) <= EXAMPLES) {
      examples.add(example);
    }
  }

  public void declare(String prefix, String namespace) {
    prefixes.putIfAbsent(prefix, namespace);
  }

  /** Counts one more line, and returns its number. */
  public long countLine() {
    return ++lines;
  }

  public void setLines(long count) {
    lines = count;
  }

  public void countMergedTriples(long count) {
    mergedTriples += count;
  }

  public void countEarlierTriple() {
    earlierTriples++;
  }

  void countReject() {
    rejects++;
  }

  public void markMiscut() {
    miscut = true;
  }

  public void setFatal(InputError error) {
    fatal = error;
  }

  public void setDoubt(String text) {
    doubt = text;
  }

  public int piece() {
    return piece;
  }

  /** The lines of the piece, or its records if it is Avro. */
  public long lines() {
    return lines;
  }

  public long mergedTriples() {
    return mergedTriples;
  }

  /** How many triples of nodes to remove are only another reading of a row, as 1.1.0 read it. */
  public long earlierTriples() {
    return earlierTriples;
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

  /** The error at which reading stopped, if it did. */
  public Optional<InputError> fatal() {
    return Optional.ofNullable(fatal);
  }
}
