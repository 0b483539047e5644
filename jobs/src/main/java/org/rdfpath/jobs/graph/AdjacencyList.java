package org.rdfpath.jobs.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.IdRange;

/**
 * The nodes that one edge id leads to, for nodes in any order. It seeks in the pages at first. Once
 * that has cost about as much as reading them all, it lists the edges by node, and finds a node's
 * without a search.
 */
public final class AdjacencyList {
  /** About how many edges can be listed in the time of one seek. */
  private static final int EDGES_PER_SEEK = 64;

  /**
   * A list has an entry for each id between the first node and the last, so most must not be gaps.
   */
  private static final int MAX_IDS_PER_EDGE = 4;

  /** An edge takes two longs in a page, and less in each task's list. */
  private static final double PAGE_BYTES = 16;

  private static final double LISTED_BYTES = 12;

  private final Adjacency adjacency;
  private final EdgeCursor cursor;
  private final IdRange span;
  private final IntArrayList targets = new IntArrayList();
  private int @Nullable [] firstOfNode;
  private long seeksLeft;
  private int from;
  private int to;

  /** For a store whose ids are below 2^31. */
  public AdjacencyList(Adjacency adjacency) {
    this.adjacency = adjacency;
    this.cursor = adjacency.cursor();
    this.span = adjacency.span();
    this.seeksLeft =
        span.size() > MAX_IDS_PER_EDGE * adjacency.edges()
            ? Long.MAX_VALUE
            : adjacency.edges() / EDGES_PER_SEEK;
  }

  /** Whether every task can list so many edges. */
  public static boolean fit(long edges, Sizing sizing) {
    return sizing.fits(
        (double) edges * PAGE_BYTES, (double) edges * LISTED_BYTES, Double.POSITIVE_INFINITY);
  }

  /**
   * Finds a node's neighbours. They ascend in the array that it returns, from {@link #from} up to
   * {@link #to}.
   */
  public int[] of(long node) {
    from = 0;
    to = 0;
    if (node < span.from() || node >= span.to()) {
      return targets.elements();
    } else if (firstOfNode == null && seeksLeft-- > 0) {
      targets.clear();
      for (boolean more = cursor.seek(node) && cursor.from() == node;
          more;
          more = cursor.nextOf(node)) {
        targets.add((int) cursor.to());
      }
      to = targets.size();
      return targets.elements();
    }
    int[] first = firstOfNode == null ? list() : firstOfNode;
    from = first[(int) (node - span.from())];
    to = first[(int) (node - span.from()) + 1];
    return targets.elements();
  }

  public int from() {
    return from;
  }

  public int to() {
    return to;
  }

  private int[] list() {
    int[] first = new int[(int) span.size() + 1];
    targets.clear();
    targets.ensureCapacity((int) adjacency.edges());
    for (boolean more = cursor.seekEdge(0); more; more = cursor.next()) {
      first[(int) (cursor.from() - span.from()) + 1]++;
      targets.add((int) cursor.to());
    }
    for (int i = 1; i < first.length; i++) {
      first[i] += first[i - 1];
    }
    firstOfNode = first;
    return first;
  }
}
