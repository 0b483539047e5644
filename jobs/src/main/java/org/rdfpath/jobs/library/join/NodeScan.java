package org.rdfpath.jobs.library.join;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathArrays;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;

/**
 * The nodes that some edges leave, each once and in order.
 *
 * @param counted whether each is a record of as many paths of one edge as it has edges, which end
 *     there; or else the path of no edge that starts there
 */
public record NodeScan(Edges edges, Payload payload, boolean counted, IdRange span, long rows)
    implements Source<EncodedPath> {
  private static final int WINDOW = 1 << 20;
  private static final int COUNTED_WINDOW = 1 << 16;

  public static NodeScan starts(Edges edges, Payload payload, Store store) {
    return new NodeScan(edges, payload, false, edges.span(store), edges.nodes(store));
  }

  /** For a payload that {@link Payload#mergesByNode}. */
  public static NodeScan degrees(Edges edges, Payload payload, Store store) {
    return new NodeScan(edges, payload, true, edges.span(store), edges.nodes(store));
  }

  @Override
  public List<Split<EncodedPath>> splits(int shares) {
    return Source.ofRanges(span.size(), new Reader(edges, payload, counted, span.from()))
        .splits(shares);
  }

  /** Gathers the nodes of one window of ids at a time, from one predicate at a time. */
  private record Reader(Edges edges, Payload payload, boolean counted, long firstId)
      implements Source.RangeReader<EncodedPath> {
    @Override
    public void read(long from, long to, Task task, Sink<EncodedPath> out) throws IOException {
      long[] degrees = new long[counted ? (int) Math.min(COUNTED_WINDOW, to - from) : 0];
      long low = firstId + from;
      while (low < firstId + to) {
        long high = Math.min(firstId + to, low + (counted ? COUNTED_WINDOW : WINDOW));
        long next = Long.MAX_VALUE;
        BitSet found = new BitSet();
        for (long edge : edges.ids()) {
          task.tick();
          EdgeCursor cursor = task.store().adjacency(edge).cursor();
          boolean more = cursor.seek(low);
          while (more && cursor.from() < high) {
            int at = (int) (cursor.from() - low);
            found.set(at);
            if (counted) {
              degrees[at] += cursor.edgesOfNodeInPage();
            }
            // A hub's other pages matter only to its count.
            more = counted ? cursor.skipNodeInPage() : cursor.seek(low + at + 1);
          }
          next = more ? Math.min(next, cursor.from()) : next;
        }
        give(low, found, degrees, out);
        low = next;
      }
    }

    private void give(long low, BitSet found, long[] degrees, Sink<EncodedPath> out)
        throws IOException {
      EncodedPath like = payload.reduce(EncodedPath.summary(0, 0, counted ? 1 : 0, 1));
      PathArrays alike = new PathArrays(like, PathArrays.CAPACITY);
      for (int at = found.nextSetBit(0); at >= 0; at = found.nextSetBit(at + 1)) {
        if (counted) {
          alike.add(low + at, payload.weight(degrees[at]), out);
          degrees[at] = 0;
        } else if (payload.start()) {
          out.accept(payload.origin(low + at));
        } else {
          alike.add(low + at, 1, out);
        }
      }
      alike.flush(out);
    }
  }
}
