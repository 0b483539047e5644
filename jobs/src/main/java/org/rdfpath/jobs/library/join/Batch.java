package org.rdfpath.jobs.library.join;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.graph.PathArrays;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.IdRange;

/**
 * Gathers records in order of node, to merge them with partitions one partition at a time. However
 * many predicates a step has, it then needs one cursor and one open file.
 */
public abstract class Batch<T> implements Sink<T> {
  public static final int MAX_RECORDS = 4096;
  private static final long MAX_BYTES = 4 << 20;

  /** Takes the records from index {@code from} up to {@code to}, which stand at one node. */
  public interface Match {
    /** The cursor is at the node's first edge, and may be moved. */
    void at(int from, int to, EdgeCursor cursor) throws IOException;
  }

  private final RecordType<T> type;
  private final ToLongFunction<T> nodeOf;
  private final List<T> records = new ArrayList<>();
  private final LongArrayList nodes = new LongArrayList();
  private long bytes;

  protected Batch(RecordType<T> type, ToLongFunction<T> nodeOf) {
    this.type = type;
    this.nodeOf = nodeOf;
  }

  /** Handles some records, whose nodes are given beside them and ascend. */
  protected abstract void handle(List<T> batch, long[] batchNodes) throws IOException;

  @Override
  public final void accept(T record) throws IOException {
    long node = nodeOf.applyAsLong(record);
    if (records.size() == MAX_RECORDS
        || bytes > MAX_BYTES
        || (!nodes.isEmpty() && node < nodes.getLong(nodes.size() - 1))) {
      finish();
    }
    records.add(record);
    nodes.add(node);
    bytes += type.bytes(record);
  }

  @Override
  public final void acceptAll(List<T> more) throws IOException {
    long[] ascending = more instanceof PathArrays arrays ? arrays.ascendingNodes() : null;
    if (ascending == null) {
      Sink.super.acceptAll(more);
    } else {
      finish();
      handle(more, ascending);
    }
  }

  @Override
  public final void finish() throws IOException {
    if (!records.isEmpty()) {
      handle(records, nodes.toLongArray());
    }
    records.clear();
    nodes.clear();
    bytes = 0;
  }

  /** Merges ascending nodes with an adjacency. Each side skips ahead to the other's next node. */
  public static void merge(long[] nodes, Adjacency adjacency, Match match) throws IOException {
    IdRange span = adjacency.span();
    EdgeCursor cursor = adjacency.cursor();
    int from = firstAtLeast(nodes, 0, span.from());
    while (from < nodes.length && cursor.seek(nodes[from])) {
      long node = cursor.from();
      if (nodes[from] < node) {
        from = firstAtLeast(nodes, from, node);
      }
      int to = from;
      while (to < nodes.length && nodes[to] == node) {
        to++;
      }
      if (to > from) {
        match.at(from, to, cursor);
      }
      from = to;
    }
  }

  private static int firstAtLeast(long[] nodes, int start, long node) {
    int at = start;
    int step = 1;
    while (at < nodes.length && nodes[at] < node) {
      boolean leap = at + step < nodes.length && nodes[at + step] < node;
      at += leap ? step : 1;
      step = leap ? step * 2 : 1;
    }
    return at;
  }
}
