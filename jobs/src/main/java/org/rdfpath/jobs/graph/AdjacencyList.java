package org.rdfpath.jobs.graph;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;

/**
 * The neighbours of nodes along one edge id, for a task that asks for nodes in any order.
 *
 * <p>At first it seeks each node in the store's pages. Once those seeks have cost about as much as
 * reading all the edges, it reads them into arrays (compressed sparse rows), where a node's
 * neighbours are found without a search. This is the rule of the ski rental problem: a small search
 * never pays for the arrays, and a large one pays at most twice.
 */
public final class AdjacencyList {
  /** What {@link #next} gives after the last neighbour. */
  public static final long NONE = -1;

  /** An edge takes two longs in a decoded page, and less in each task's arrays. */
  public static final double PAGE_BYTES = 16;

  public static final double LISTED_BYTES = 12;

  /** About how many edges can be listed in the time of one seek. */
  private static final int EDGES_PER_SEEK = 64;

  /** The arrays have an entry for each id from the first node to the last, so few may be gaps. */
  private static final int MAX_IDS_PER_EDGE = 4;

  private final Adjacency adjacency;
  private final EdgeCursor cursor;
  private final IdRange span;
  private int[] targets = {};
  private int @Nullable [] firstOfNode;
  private long seeksLeft;
  private boolean cursorHasMore;
  private int from;
  private int to;

  /**
   * The neighbours along an edge id.
   *
   * @param fits whether the task has room for the arrays; if not, it seeks every node
   */
  public AdjacencyList(Store store, long edge, boolean fits) {
    this.adjacency = store.adjacency(edge);
    this.cursor = adjacency.cursor();
    this.span = adjacency.span();
    boolean mayList =
        fits
            && store.dictionary().all().to() <= Integer.MAX_VALUE
            && span.size() <= MAX_IDS_PER_EDGE * adjacency.edges();
    this.seeksLeft = mayList ? adjacency.edges() / EDGES_PER_SEEK : Long.MAX_VALUE;
  }

  /** Whether every task can list so many edges. */
  public static boolean fit(long edges, Sizing sizing) {
    return sizing.fits(
        (double) edges * PAGE_BYTES, (double) edges * LISTED_BYTES, Double.POSITIVE_INFINITY);
  }

  /** Moves to a node, whose neighbours {@link #next} then gives in ascending order. */
  public void seek(long node) {
    from = 0;
    to = 0;
    cursorHasMore = false;
    if (node < span.from() || node >= span.to()) {
      return;
    } else if (firstOfNode == null && seeksLeft-- > 0) {
      cursorHasMore = cursor.seek(node) && cursor.from() == node;
      return;
    }
    int[] first = firstOfNode == null ? list() : firstOfNode;
    from = first[(int) (node - span.from())];
    to = first[(int) (node - span.from()) + 1];
  }

  public long next() {
    return from < to ? targets[from++] : nextInPages();
  }

  private long nextInPages() {
    if (!cursorHasMore) {
      return NONE;
    }
    long neighbour = cursor.to();
    cursorHasMore = cursor.nextOf(cursor.from());
    return neighbour;
  }

  public long degree(long node) {
    seek(node);
    return cursorHasMore ? cursor.skipNode() : to - from;
  }

  /**
   * A node's neighbours at once, in a store whose ids are below 2^31. They ascend in the array,
   * from {@link #from} up to {@link #to}.
   */
  public int[] of(long node) {
    seek(node);
    while (cursorHasMore) {
      targets = IntArrays.grow(targets, to + 1);
      targets[to++] = (int) nextInPages();
    }
    return targets;
  }

  public int from() {
    return from;
  }

  public int to() {
    return to;
  }

  private int[] list() {
    int[] first = new int[(int) span.size() + 1];
    targets = new int[(int) adjacency.edges()];
    long[] run = new long[PathArrays.CAPACITY];
    int size = 0;
    for (boolean more = cursor.seekEdge(0); more; more = cursor.next()) {
      int count = cursor.copyTo(run, 0);
      first[(int) (cursor.from() - span.from()) + 1] += count;
      for (int i = 0; i < count; i++) {
        targets[size++] = (int) run[i];
      }
    }
    for (int i = 1; i < first.length; i++) {
      first[i] += first[i - 1];
    }
    firstOfNode = first;
    return first;
  }
}
