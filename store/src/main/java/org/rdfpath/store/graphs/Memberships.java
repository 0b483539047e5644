package org.rdfpath.store.graphs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.BinarySearch;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.parquet.PageCache;

/**
 * Says which graphs hold the triples of one predicate. A triple goes by its row in the copy that is
 * sorted by subject. Threads may share it.
 *
 * <p>The files are an inverted index: for each graph, its rows in order. That gives the triples of
 * a graph by a seek. To give the graphs of a triple, a {@link Cursor} transposes the one file that
 * covers the row, and that is cached as a page is.
 */
public final class Memberships {
  /** Takes rows in ascending order. */
  public interface Rows {
    void accept(long row) throws IOException;
  }

  /**
   * A file by row.
   *
   * @param graphs the file's graphs, each once
   * @param places for each row in turn, where its graphs are among those
   * @param starts where each row's places begin; null if every row has just one, as is usual
   */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  private record Transposed(long[] graphs, int[] places, int @Nullable [] starts) {
    long bytes() {
      return 8L * graphs.length + 4L * places.length + (starts == null ? 0 : 4L * starts.length);
    }
  }

  /** Takes some rows of the graph that has a place among those of its file. */
  private interface Run {
    void accept(int place, long[] rows, int count);
  }

  private static final int RUN_ROWS = 1 << 10;

  private final Store store;
  private final PageCache cache;
  private final List<Partition.GraphFile> files;
  private final List<Adjacency> members = new ArrayList<>();
  private final AtomicReferenceArray<Transposed> transposed;

  Memberships(Store store, long predicate, PageCache cache) {
    this.store = store;
    this.cache = cache;
    this.files = List.copyOf(store.partition(EdgeIds.of(predicate, false)).inGraphs());
    for (Partition.GraphFile covering : files) {
      members.add(store.pairs(List.of(covering.file()), Adjacency.Columns.GRAPH_MEMBERS, cache));
    }
    this.transposed = new AtomicReferenceArray<>(files.size());
  }

  public Cursor cursor() {
    return new Cursor();
  }

  /** Gives each row, from {@code from} up to {@code to}, that any of some graphs holds. */
  public void forEachRow(GraphSet graphs, long from, long to, Rows out) throws IOException {
    long next = from;
    for (int file = firstFileAfter(from);
        file < files.size() && files.get(file).firstRow() < to;
        file++) {
      forEachUncovered(graphs, next, files.get(file).firstRow(), out);
      forEachCovered(graphs, file, from, to, out);
      next = files.get(file).endRow();
    }
    forEachUncovered(graphs, next, to, out);
  }

  private static void forEachUncovered(GraphSet graphs, long from, long to, Rows out)
      throws IOException {
    if (from < to && graphs.contains(GraphSet.UNNAMED)) {
      for (long row = from; row < to; row++) {
        out.accept(row);
      }
    }
  }

  private void forEachCovered(GraphSet graphs, int file, long from, long to, Rows out)
      throws IOException {
    long first = files.get(file).firstRow();
    EdgeCursor member = members.get(file).cursor();
    Rows inRange =
        row -> {
          if (first + row >= from && first + row < to) {
            out.accept(first + row);
          }
        };
    // One graph's rows are in order already. Those of several are merged in a bitmap.
    boolean merges = graphs.everyNamed() || graphs.listed().size() > 1;
    BitSet merged = new BitSet(0);
    Rows found = merges ? row -> merged.set((int) row) : inRange;
    for (long graph : graphs.listed()) {
      for (boolean more = member.seek(graph) && member.from() == graph;
          more;
          more = member.nextOf(graph)) {
        found.accept(checked(member.to(), file));
      }
    }
    for (boolean more = graphs.everyNamed() && member.seek(0); more; more = member.next()) {
      found.accept(checked(member.to(), file));
    }
    for (int row = merged.nextSetBit(0); row >= 0; row = merged.nextSetBit(row + 1)) {
      inRange.accept(row);
    }
  }

  private int checked(long row, int file) {
    if (row < 0 || row >= files.get(file).triples()) {
      throw store.damaged(
          files.get(file).file(), "it has the row " + row + ", which it does not cover");
    }
    return (int) row;
  }

  /** The first file that covers this row or a later one. */
  private int firstFileAfter(long row) {
    return (int) BinarySearch.first(files.size(), file -> files.get((int) file).endRow() > row);
  }

  /** Threads that come at once would all do the same work, so they wait for the first. */
  private Transposed transposed(int file) {
    Transposed known = transposed.get(file);
    if (known == null) {
      synchronized (members.get(file)) {
        known = transposed.get(file);
        if (known == null) {
          known = transpose(file);
          cache.admit(transposed, file, known, known.bytes());
        }
      }
    }
    return known;
  }

  /** A counting sort by row, which need not count if no row has two graphs. */
  private Transposed transpose(int file) {
    int triples = (int) files.get(file).triples();
    int[] places = new int[(int) members.get(file).edges()];
    if (places.length == triples) {
      long[] graphs =
          forEachRun(
              file,
              (place, rows, count) -> {
                for (int i = 0; i < count; i++) {
                  places[(int) rows[i]] = place;
                }
              });
      return new Transposed(graphs, places, null);
    }
    int[] starts = new int[triples + 2];
    forEachRun(
        file,
        (place, rows, count) -> {
          for (int i = 0; i < count; i++) {
            starts[(int) rows[i] + 2]++;
          }
        });
    for (int row = 2; row < starts.length; row++) {
      starts[row] += starts[row - 1];
    }
    long[] graphs =
        forEachRun(
            file,
            (place, rows, count) -> {
              for (int i = 0; i < count; i++) {
                places[starts[(int) rows[i] + 1]++] = place;
              }
            });
    return new Transposed(graphs, places, starts);
  }

  /** Reads a file whole, without keeping its pages, and returns its graphs. */
  private long[] forEachRun(int file, Run out) {
    EdgeCursor member =
        store
            .pairs(
                List.of(files.get(file).file()),
                Adjacency.Columns.GRAPH_MEMBERS,
                Store.passingCache())
            .cursor();
    LongStream.Builder graphs = LongStream.builder();
    long[] rows = new long[RUN_ROWS];
    long graph = Long.MIN_VALUE;
    int place = -1;
    for (boolean more = member.seekEdge(0); more; more = member.next()) {
      if (member.from() != graph) {
        graph = member.from();
        graphs.add(graph);
        place++;
      }
      int count = member.copyTo(rows, 0);
      checkAll(rows, count, file);
      out.accept(place, rows, count);
    }
    return graphs.build().toArray();
  }

  private void checkAll(long[] rows, int count, int file) {
    long triples = files.get(file).triples();
    for (int i = 0; i < count; i++) {
      if (rows[i] < 0 || rows[i] >= triples) {
        checked(rows[i], file);
      }
    }
  }

  /** The graphs of one triple at a time. */
  public final class Cursor {
    /** The rows that {@link #current} serves. If it is null, no file covers them. */
    private long firstRow;

    private long endRow;
    private @Nullable Transposed current;

    private int start;
    private int count;

    /** Moves to a row, and says how many graphs hold it. */
    public int seek(long row) {
      if (row < firstRow || row >= endRow) {
        open(row);
      }
      int[] starts = current == null ? null : current.starts();
      int at = (int) (row - firstRow);
      start = starts == null ? at : starts[at];
      count = starts == null ? 1 : starts[at + 1] - start;
      return count;
    }

    /** One of the row's graphs, which ascend. */
    public long graph(int index) {
      return current == null ? GraphSet.UNNAMED : current.graphs()[current.places()[start + index]];
    }

    /** Whether a graph holds the row. */
    public boolean has(long graph) {
      int index =
          count == 1 ? 0 : (int) BinarySearch.first(count - 1L, i -> graph((int) i) >= graph);
      return graph(index) == graph;
    }

    private void open(long row) {
      int file = firstFileAfter(row);
      long next = file < files.size() ? files.get(file).firstRow() : Long.MAX_VALUE;
      current = next <= row ? transposed(file) : null;
      firstRow = Math.min(row, next);
      endRow = next <= row ? files.get(file).endRow() : next;
    }
  }
}
