package org.rdfpath.api;

import java.util.List;

/**
 * What one commit of a {@link StoreEditor} did. A triple counts once for each graph that gains or
 * loses it, and one that is removed and added again counts on both sides.
 */
public final class Changes {
  private final long removed;
  private final long added;
  private final long triples;
  private final List<String> notices;

  Changes(long removed, long added, long triples, List<String> notices) {
    this.removed = removed;
    this.added = added;
    this.triples = triples;
    this.notices = List.copyOf(notices);
  }

  /** How many triples went. */
  public long removed() {
    return removed;
  }

  /** How many triples came that the store did not have by then. */
  public long added() {
    return added;
  }

  /** How many distinct triples the store holds now. */
  public long triples() {
    return triples;
  }

  /**
   * What the command would have told its user, such as how a table was read. The words may change.
   */
  public List<String> notices() {
    return notices;
  }

  @Override
  public String toString() {
    return removed + " removed, " + added + " added, " + triples + " in the store";
  }
}
