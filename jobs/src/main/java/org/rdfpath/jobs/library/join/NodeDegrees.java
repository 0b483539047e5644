package org.rdfpath.jobs.library.join;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;

/**
 * The nodes that some edges leave, each once and in order, as a record of that many paths of one
 * edge that end there.
 */
public record NodeDegrees(Edges edges, Payload payload, IdRange span, long rows)
    implements Source<EncodedPath> {
  private static final int WINDOW = 1 << 16;

  public static NodeDegrees of(Edges edges, Payload payload, Store store) {
    return new NodeDegrees(edges, payload, edges.span(store), edges.nodes(store));
  }

  @Override
  public List<Split<EncodedPath>> splits(int shares) {
    return Source.ofRanges(span.size(), new Reader(edges, payload, span.from())).splits(shares);
  }

  /** Adds up the edges of one window of ids at a time, from one predicate at a time. */
  private record Reader(Edges edges, Payload payload, long firstId)
      implements Source.RangeReader<EncodedPath> {
    @Override
    public void read(long from, long to, Task task, Sink<EncodedPath> out) throws IOException {
      long[] degrees = new long[(int) Math.min(WINDOW, to - from)];
      long low = firstId + from;
      while (low < firstId + to) {
        long high = Math.min(firstId + to, low + WINDOW);
        long next = Long.MAX_VALUE;
        for (long edge : edges.ids()) {
          task.tick();
          EdgeCursor cursor = task.store().adjacency(edge).cursor();
          boolean more = cursor.seek(low);
          while (more && cursor.from() < high) {
            int inPage = cursor.edgesOfNodeInPage();
            degrees[(int) (cursor.from() - low)] += inPage;
            more = cursor.skip(inPage);
          }
          next = more ? Math.min(next, cursor.from()) : next;
        }
        for (int i = 0; i < high - low; i++) {
          if (degrees[i] > 0) {
            out.accept(payload.reduce(EncodedPath.summary(low + i, 0, 1, degrees[i])));
            degrees[i] = 0;
          }
        }
        low = next;
      }
    }
  }
}
