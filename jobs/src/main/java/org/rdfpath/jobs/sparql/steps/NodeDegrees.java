package org.rdfpath.jobs.sparql.steps;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.join.Edges;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;

/**
 * The nodes that some edges leave, each once and in order, as solutions. It never reads where the
 * edges lead.
 *
 * @param base what each solution binds besides
 * @param weightSlot where a solution has the number of its node's edges, or -1
 */
public record NodeDegrees(
    Edges edges, EncodedSolution base, int slot, int weightSlot, IdRange span, long rows)
    implements Source<EncodedSolution>, Source.RangeReader<EncodedSolution> {
  /** How many ids have their degrees added up at a time. */
  private static final int WINDOW = 1 << 16;

  public static NodeDegrees of(
      Edges edges, EncodedSolution base, int slot, int weightSlot, Store store) {
    return new NodeDegrees(edges, base, slot, weightSlot, edges.span(store), edges.nodes(store));
  }

  @Override
  public List<Split<EncodedSolution>> splits(int shares) {
    return Source.ofRanges(span.size(), this).splits(shares);
  }

  @Override
  public void read(long from, long to, Task task, Sink<EncodedSolution> out) throws IOException {
    long[] degrees = new long[(int) Math.min(WINDOW, to - from)];
    long end = span.from() + to;
    long low = span.from() + from;
    while (low < end) {
      long next = Long.MAX_VALUE;
      for (long edge : edges.ids()) {
        task.tick();
        next =
            Math.min(
                next, add(task.store().adjacency(edge), low, Math.min(end, low + WINDOW), degrees));
      }
      for (int i = 0; i < degrees.length; i++) {
        if (degrees[i] > 0) {
          EncodedSolution row = requireNonNull(base.bind(slot, low + i));
          out.accept(weightSlot < 0 ? row : row.withWeight(weightSlot, degrees[i]));
          degrees[i] = 0;
        }
      }
      low = next;
    }
  }

  /** Adds the degrees of the nodes from {@code low} up to {@code high}, and gives the next node. */
  private static long add(Adjacency adjacency, long low, long high, long[] degrees) {
    if (adjacency.span().from() >= high) {
      return adjacency.span().from();
    }
    EdgeCursor cursor = adjacency.cursor();
    boolean more = cursor.seek(low);
    while (more && cursor.from() < high) {
      int inPage = cursor.edgesOfNodeInPage();
      degrees[(int) (cursor.from() - low)] += inPage;
      more = cursor.skip(inPage);
    }
    return more ? cursor.from() : Long.MAX_VALUE;
  }
}
