package org.rdfpath.jobs.library.join;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;

/** The nodes that some edges leave, each once and in order, as the paths that start there. */
public record StartNodes(Edges edges, Payload payload, IdRange span, long rows)
    implements Source<EncodedPath> {
  private static final int WINDOW = 1 << 20;

  public static StartNodes of(Edges edges, Payload payload, Store store) {
    return new StartNodes(edges, payload, edges.span(store), edges.nodes(store));
  }

  @Override
  public List<Split<EncodedPath>> splits(int shares) {
    return Source.ofRanges(span.size(), new Reader(edges, payload, span.from())).splits(shares);
  }

  /** Gathers the nodes of one window of ids at a time, from one predicate at a time. */
  private record Reader(Edges edges, Payload payload, long firstId)
      implements Source.RangeReader<EncodedPath> {
    @Override
    public void read(long from, long to, Task task, Sink<EncodedPath> out) throws IOException {
      long low = firstId + from;
      while (low < firstId + to) {
        long high = Math.min(firstId + to, low + WINDOW);
        long next = Long.MAX_VALUE;
        BitSet found = new BitSet();
        for (long edge : edges.ids()) {
          EdgeCursor cursor = task.store().adjacency(edge).cursor();
          boolean more = cursor.seek(low);
          for (; more && cursor.from() < high; more = cursor.seek(cursor.from() + 1)) {
            found.set((int) (cursor.from() - low));
          }
          next = more ? Math.min(next, cursor.from()) : next;
        }
        for (int i = found.nextSetBit(0); i >= 0; i = found.nextSetBit(i + 1)) {
          out.accept(payload.origin(low + i));
        }
        low = next;
      }
    }
  }
}
