package org.rdfpath.store;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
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
 */
public final class Adjacency {
  private static final int MIN_SAMPLE = 1 << 10;
  private static final int MAX_SAMPLE = 1 << 16;
  private static final int EDGES_PER_SAMPLE = 1 << 13;

  /** From so many pages on, their last keys alone make a sample, and no page is read for it. */
  private static final int MIN_UNREAD_PAGES = 128;

  /** The columns of one file, and the last key of each page of {@code from}. */
  record Pages(Column<KeyPage> from, Column<long[]> to, long[] lastKeys) {}

  private final List<DataFile> files;
  private final boolean backward;
  private final StoreFiles reader;
  private final PageCache cache;
  private final AtomicReferenceArray<Pages> pages;

  Adjacency(Partition partition, boolean backward, StoreFiles reader) {
    this(partition, backward, reader, reader.cache());
  }

  Adjacency(Partition partition, boolean backward, StoreFiles reader, PageCache cache) {
    this.cache = cache;
    this.files = List.copyOf(partition.files(backward));
    this.backward = backward;
    this.reader = reader;
    this.pages = new AtomicReferenceArray<>(files.size());
  }

  public EdgeCursor cursor() {
    return new EdgeCursor(this);
  }

  public long edges() {
    long edges = 0;
    for (DataFile file : files) {
      edges += file.rows();
    }
    return edges;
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
    if (node <= span().from()) {
      return 0;
    }
    EdgeCursor cursor = cursor();
    return cursor.seek(node) ? cursor.edgeNumber() : edges();
  }

  /** The range in which the nodes that have an edge lie. */
  public IdRange span() {
    return new IdRange(files.get(0).firstKey(), files.get(files.size() - 1).lastKey() + 1);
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
      ParquetFile parquet = reader.parquet(files.get(file), cache);
      String from = backward ? "object" : "subject";
      pages.compareAndSet(
          file,
          null,
          new Pages(
              parquet.column(from, PageDecoder.KEYS),
              parquet.column(backward ? "subject" : "object", PageDecoder.LONGS),
              parquet.pageMaxima(from)));
    }
    return pages.get(file);
  }
}
