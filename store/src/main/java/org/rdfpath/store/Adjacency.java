package org.rdfpath.store;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.rdfpath.store.parquet.Column;
import org.rdfpath.store.parquet.KeyPage;
import org.rdfpath.store.parquet.PageCache;
import org.rdfpath.store.parquet.PageDecoder;
import org.rdfpath.store.parquet.ParquetFile;

/**
 * The adjacency lists of one predicate in one direction: its edges, sorted by the node that they
 * leave. Forwards, that is the copy of its {@link Partition} that is sorted by subject, and
 * backwards the one sorted by object. An {@link EdgeCursor} reads it.
 *
 * <p>The files that describe named graphs are sorted pairs of numbers too, and are read in the same
 * way; see {@link Columns}.
 */
public final class Adjacency {
  private static final int MIN_SAMPLE = 1 << 10;
  private static final int MAX_SAMPLE = 1 << 16;
  private static final int EDGES_PER_SAMPLE = 1 << 13;

  /** From so many pages on, their last keys alone make a sample, and no page is read for it. */
  private static final int MIN_UNREAD_PAGES = 128;

  private static final Adjacency NONE =
      new Adjacency(
          List.of(),
          file -> {
            throw new IndexOutOfBoundsException(file);
          });

  /** The kinds of file that hold sorted pairs, by the names of their two columns. */
  public enum Columns {
    BY_SUBJECT("subject", "object"),
    BY_OBJECT("object", "subject"),
    GRAPH_MEMBERS("graph", "row"),
    GRAPH_SIZES("graph", "triples");

    private final String from;
    private final String to;

    Columns(String from, String to) {
      this.from = from;
      this.to = to;
    }

    public static Columns ofCopy(boolean backward) {
      return backward ? BY_OBJECT : BY_SUBJECT;
    }
  }

  /** The columns of one file, and the last key of each page of {@code from}. */
  record Pages(Column<KeyPage> from, Column<long[]> to, long[] lastKeys) {}

  private final List<DataFile> files;
  private final IntFunction<Pages> opener;
  private final AtomicReferenceArray<Pages> pages;

  /** The number of each file's first edge, and then the number of edges. */
  private final long[] firstEdges;

  Adjacency(Partition partition, boolean backward, StoreFiles reader) {
    this(partition.files(backward), Columns.ofCopy(backward), reader, reader.cache());
  }

  Adjacency(List<DataFile> files, Columns columns, StoreFiles reader, PageCache cache) {
    this(files, file -> open(reader.parquet(files.get(file), columns.from, cache), columns));
  }

  private Adjacency(List<DataFile> files, IntFunction<Pages> opener) {
    this.files = List.copyOf(files);
    this.opener = opener;
    this.pages = new AtomicReferenceArray<>(files.size());
    this.firstEdges = new long[files.size() + 1];
    for (int file = 0; file < files.size(); file++) {
      firstEdges[file + 1] = firstEdges[file] + files.get(file).rows();
    }
  }

  /** Edges in memory, which a cursor reads as one page. They are in order, and may be none. */
  public static Adjacency of(long[] from, long[] to) {
    if (from.length == 0) {
      return NONE;
    }
    KeyPage nodes = KeyPage.of(from);
    long last = from[from.length - 1];
    Pages page =
        new Pages(
            Column.of(nodes, from.length, PageDecoder.KEYS),
            Column.of(to, to.length, PageDecoder.LONGS),
            new long[] {last});
    return new Adjacency(
        List.of(new DataFile("", 0, 0, 0, 0, from.length, nodes.keys().length, from[0], last)),
        file -> page);
  }

  public EdgeCursor cursor() {
    return new EdgeCursor(this);
  }

  public long edges() {
    return firstEdges[files.size()];
  }

  long firstEdge(int file) {
    return firstEdges[file];
  }

  /** How many nodes have an edge; one that spans files is counted in each. */
  public long nodes() {
    long nodes = 0;
    for (DataFile file : files) {
      nodes += file.keys();
    }
    return nodes;
  }

  /** How many edges leave the nodes of a range. It reads two pages. */
  public long edgesFrom(IdRange nodes) {
    return edgesBefore(nodes.to()) - edgesBefore(nodes.from());
  }

  /** How many edges leave nodes below this one. */
  public long edgesBefore(long node) {
    if (files.isEmpty() || node <= files.get(0).firstKey()) {
      return 0;
    }
    EdgeCursor cursor = cursor();
    return cursor.seek(node) ? cursor.edgeNumber() : edges();
  }

  /** The range in which the nodes that have an edge lie. */
  public IdRange span() {
    return files.isEmpty()
        ? new IdRange(0, 0)
        : new IdRange(files.get(0).firstKey(), files.get(files.size() - 1).lastKey() + 1);
  }

  /** The nodes that evenly spaced edges leave, so that each node is there by its share of edges. */
  public LongStream sample() {
    return sample(List.of(this));
  }

  /** Likewise, for the edges of several together. */
  public static LongStream sample(List<Adjacency> adjacencies) {
    long edges = adjacencies.stream().mapToLong(Adjacency::edges).sum();
    long stride = Math.max(1, edges / Math.min(MAX_SAMPLE, MIN_SAMPLE + edges / EDGES_PER_SAMPLE));
    LongStream.Builder sample = LongStream.builder();
    long row = stride / 2;
    for (Adjacency adjacency : adjacencies) {
      for (int file = 0; file < adjacency.files.size(); file++) {
        long rows = adjacency.files.get(file).rows();
        for (; row < rows; row += stride) {
          sample.add(adjacency.nodeNear(file, (int) row, edges / MIN_UNREAD_PAGES));
        }
        row -= rows;
      }
    }
    return sample.build();
  }

  /** The node of a row, or of one at most {@code slack} rows on if that saves reading a page. */
  private long nodeNear(int file, int row, long slack) {
    Pages of = pages(file);
    int page = of.from().pageOf(row);
    long end =
        page + 1 < of.from().pageCount() ? of.from().firstRow(page + 1) : files.get(file).rows();
    if (end - of.from().firstRow(page) <= slack) {
      return of.lastKeys()[page];
    }
    KeyPage nodes = of.from().page(page);
    return nodes.keys()[nodes.runOf(row - of.from().firstRow(page))];
  }

  List<DataFile> files() {
    return files;
  }

  Pages pages(int file) {
    if (pages.get(file) == null) {
      pages.compareAndSet(file, null, opener.apply(file));
    }
    return pages.get(file);
  }

  private static Pages open(ParquetFile parquet, Columns columns) {
    return new Pages(
        parquet.column(columns.from, PageDecoder.KEYS),
        parquet.column(columns.to, PageDecoder.LONGS),
        parquet.pageMaxima(columns.from));
  }
}
