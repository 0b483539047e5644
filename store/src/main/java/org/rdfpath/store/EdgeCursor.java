package org.rdfpath.store;

import java.util.Arrays;
import java.util.List;
import org.rdfpath.store.parquet.Column;
import org.rdfpath.store.parquet.KeyPage;

/**
 * A place among the edges of an {@link Adjacency}. It can seek anywhere and reads only the pages
 * that it lands on; seeking nodes in ascending order reads each at most once.
 */
public final class EdgeCursor {
  private static final long[] NONE = {};

  private final Adjacency adjacency;
  private final List<DataFile> files;
  private int file;
  private int page = -1;
  private int row;

  /** The page's nodes, and the rows at which their edges start; see {@link KeyPage}. */
  private long[] nodes = NONE;

  private int[] starts = {0};

  /** The index, in those two, of the node that this edge leaves. */
  private int run;

  private long[] to = NONE;

  /** The row, counted as {@link #row} is, at which {@link #to} begins. */
  private int toStart;

  EdgeCursor(Adjacency adjacency) {
    this.adjacency = adjacency;
    this.files = adjacency.files();
  }

  /** Moves to the first edge that leaves {@code node} or a later one, if there is any. */
  public boolean seek(long node) {
    if (nodes.length == 0 || node <= nodes[0] || node > nodes[nodes.length - 1]) {
      int inFile = firstFileFrom(node);
      if (inFile == files.size()) {
        return false;
      }
      open(inFile, gallop(adjacency.pages(inFile).lastKeys(), 0, node));
    }
    run = gallop(nodes, run < nodes.length && run > 0 && nodes[run - 1] < node ? run : 0, node);
    row = starts[run];
    return true;
  }

  /** The number of the edge, counted from 0. */
  public long edgeNumber() {
    return adjacency.firstEdge(file) + adjacency.pages(file).from().firstRow(page) + row;
  }

  /** Moves to the edge with this number, counted from 0, if there is one. */
  public boolean seekEdge(long number) {
    if (run < nodes.length && number == edgeNumber() + 1 && row + 1 < starts[nodes.length]) {
      return next();
    }
    long rest = number;
    for (int i = 0; i < files.size(); i++) {
      if (rest < files.get(i).rows()) {
        Column<KeyPage> column = adjacency.pages(i).from();
        open(i, column.pageOf((int) rest));
        row = (int) rest - column.firstRow(page);
        run = column.page(page).runOf(row);
        return true;
      }
      rest -= files.get(i).rows();
    }
    return false;
  }

  /** Moves to an edge that is known to be there. */
  public void seekStored(long node, long target) {
    seek(node);
    if (to() != target) {
      long first = edgeNumber();
      long end =
          run + 1 < nodes.length ? first + edgesOfNodeInPage() : adjacency.edgesBefore(node + 1);
      seekEdge(first + BinarySearch.first(end - first, i -> seekEdge(first + i) && to() >= target));
    }
  }

  /** Moves to the next edge, if there is one. */
  public boolean next() {
    if (run < nodes.length && (++row < starts[run + 1] || ++run < nodes.length)) {
      return true;
    }
    if (page + 1 < adjacency.pages(file).from().pageCount()) {
      open(file, page + 1);
    } else if (file + 1 < files.size()) {
      open(file + 1, 0);
    } else {
      return false;
    }
    return true;
  }

  /** How many edges, from this one to the end of its page, leave this one's node. */
  public int edgesOfNodeInPage() {
    return starts[run + 1] - row;
  }

  /** Moves past the {@link #edgesOfNodeInPage}, if an edge follows them. */
  public boolean skipNodeInPage() {
    row = starts[run + 1] - 1;
    return next();
  }

  /** How many edges, from this one on, leave its node. It moves past them, perhaps to the end. */
  public long skipNode() {
    long node = from();
    long edges = 0;
    do {
      edges += edgesOfNodeInPage();
    } while (skipNodeInPage() && from() == node);
    return edges;
  }

  /** Moves to the next edge, and says whether there is one and it leaves {@code node}. */
  public boolean nextOf(long node) {
    return next() && nodes[run] == node;
  }

  /** The node that the edge leaves. */
  public long from() {
    return nodes[run];
  }

  /** The node that the edge reaches. */
  public long to() {
    int at = row - toStart;
    return at >= 0 && at < to.length ? to[at] : openTo();
  }

  /**
   * Copies the nodes that this edge and the next of its node reach, as many as are at hand and fit
   * from an index on. It moves to the last of those edges, and returns how many they are.
   */
  public int copyTo(long[] targets, int at) {
    targets[at] = to();
    int end = Math.min(starts[run + 1], toStart + to.length);
    if (end - row == 1) {
      return 1;
    }
    int count = Math.min(end - row, targets.length - at);
    System.arraycopy(to, row - toStart, targets, at, count);
    row += count - 1;
    return count;
  }

  /** Release 1.0.0 wrote files whose two columns break their pages at different rows. */
  private long openTo() {
    Adjacency.Pages columns = adjacency.pages(file);
    int firstRow = columns.from().firstRow(page);
    int toPage = columns.to().pageOf(firstRow + row);
    to = columns.to().page(toPage);
    toStart = columns.to().firstRow(toPage) - firstRow;
    return to[row - toStart];
  }

  private int firstFileFrom(long node) {
    int low = 0;
    int high = files.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (files.get(middle).lastKey() < node) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void open(int newFile, int newPage) {
    if (newFile != file || newPage != page) {
      KeyPage keys = adjacency.pages(newFile).from().page(newPage);
      nodes = keys.keys();
      starts = keys.starts();
      to = NONE;
      file = newFile;
      page = newPage;
      row = 0;
      run = 0;
    }
  }

  /**
   * The first index from {@code start} on whose value is at least {@code key}, which must exist.
   */
  static int gallop(long[] sorted, int start, long key) {
    int low = start;
    int step = 1;
    while (low + step < sorted.length && sorted[low + step - 1] < key) {
      low += step;
      step <<= 1;
    }
    int high = Math.min(low + step, sorted.length) - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Whether this edge, or a later one of its node, reaches {@code target}. It does not move. */
  public boolean nodeReaches(long target) {
    int end = row + edgesOfNodeInPage();
    if (to() >= target) {
      return to() == target;
    }
    int atHand = Math.min(end, toStart + to.length);
    if ((atHand == end && run + 1 < nodes.length) || target <= to[atHand - 1 - toStart]) {
      return Arrays.binarySearch(to, row - toStart, atHand - toStart, target) >= 0;
    }
    // The node's edges may go on for many pages.
    EdgeCursor probe = adjacency.cursor();
    long low = edgeNumber();
    long high = adjacency.edgesBefore(from() + 1) - 1;
    while (low <= high && probe.seekEdge((low + high) >>> 1) && probe.to() != target) {
      if (probe.to() < target) {
        low = ((low + high) >>> 1) + 1;
      } else {
        high = ((low + high) >>> 1) - 1;
      }
    }
    return low <= high;
  }
}
