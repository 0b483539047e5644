package org.rdfpath.parser;

/**
 * The order in which {@code top(n)} or {@code bottom(n)} takes groups.
 *
 * @param perStart whether it takes n groups of each start, and not n in all
 */
public record Ranking(boolean largestFirst, boolean perStart) implements java.io.Serializable {
  public static final Ranking TOP = new Ranking(true, false);

  /** The name of its function. */
  public String function() {
    return largestFirst ? "top" : "bottom";
  }
}
