package org.rdfpath.jobs.graph;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.rdfpath.store.error.BadInputException;

/**
 * Which of the paths between two nodes a search keeps.
 *
 * @param count how many of the best, or {@link Integer#MAX_VALUE} for all that tie for first place
 * @param byCost whether the query charges its paths
 * @param mayReturn whether a hop may end at the path's own start, as in SPARQL but not in RDFPath
 */
public record Shortest(int count, boolean byCost, boolean mayReturn) implements Serializable {
  public static final Shortest ANY = new Shortest(1, false);
  public static final Shortest ALL = new Shortest(Integer.MAX_VALUE, false);

  /** The words that stand beside numbers as values of {@code --shortest}. */
  public static final List<String> WORDS = List.of("any", "all");

  /** A task holds the paths that it has kept for one start and end. */
  public static final int MAX_COUNT = 10_000;

  public Shortest(int count, boolean byCost) {
    this(count, byCost, false);
  }

  /** Reads a value of {@code --shortest}. */
  public static Shortest parse(String text) {
    if (WORDS.contains(text.toLowerCase(Locale.ROOT))) {
      return text.equalsIgnoreCase("any") ? ANY : ALL;
    }
    int count = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
    if (count < 1 || count > MAX_COUNT) {
      throw new BadInputException(
          "shortest can be any, all or a number from 1 to " + MAX_COUNT + ", not '" + text + "'");
    }
    return new Shortest(count, false);
  }

  public boolean isOne() {
    return count == 1;
  }

  public boolean isAll() {
    return count == Integer.MAX_VALUE;
  }

  /** Whether it keeps a number of paths, of which some may be worse than others. */
  public boolean isSeveral() {
    return !isOne() && !isAll();
  }

  /**
   * Whether no later level of a search that grows evenly can add to what an earlier one has at a
   * node.
   */
  public boolean followsLevels() {
    return !byCost && !isSeveral();
  }

  /** Whether a path that is kept can pass a node at the end of two of its hops. */
  public boolean mayLoop() {
    return isSeveral() || (isAll() && byCost);
  }

  /** Only the best of these paths. */
  public Shortest one() {
    return new Shortest(1, byCost, mayReturn);
  }

  public Shortest returning() {
    return new Shortest(count, byCost, true);
  }

  /** Whether a hop of a search may end where this path does. */
  public boolean mayEnd(EncodedPath path) {
    return mayReturn || path.end() != path.start();
  }

  /** The order of paths before their ids break ties. */
  public int compareRank(EncodedPath left, EncodedPath right) {
    int order = left.cost().compareTo(right.cost());
    return order != 0 || (byCost && isAll())
        ? order
        : Integer.compare(left.length(), right.length());
  }

  /** What is kept, in words. */
  public String text() {
    String best = byCost ? "cheapest" : "shortest";
    return isSeveral()
        ? "the " + count + " " + best + " paths"
        : (isOne() ? "one " : "every ") + best + " path";
  }

  /** As a value of {@code --shortest}. */
  @Override
  public String toString() {
    return isSeveral() ? Integer.toString(count) : WORDS.get(isOne() ? 0 : 1);
  }
}
