package org.rdfpath.jobs.sparql.steps;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.PatternTerm;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.graphs.GraphView;
import org.rdfpath.store.graphs.Memberships;
import org.rdfpath.store.graphs.NamedGraphs;

/**
 * Given solutions in which a triple pattern has matched the union of the graphs, finds the graphs
 * that hold the triple. If the graph is known, a solution stays only if that graph holds it.
 * Otherwise it comes once for each graph that does, with the graph's variable bound.
 *
 * <p>Solutions are taken in batches and sorted as the partitions are, so each batch reads a page at
 * most once.
 */
public record MembershipStep(EncodedPattern pattern, PatternTerm graph)
    implements Operator<EncodedSolution, EncodedSolution> {
  /** The first batches are small, for a query that wants few solutions. */
  private static final int FIRST_BATCH = 1 << 8;

  @Override
  public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
    return new Lookups(task, out);
  }

  private long predicate(EncodedSolution row) {
    return pattern.predicateSlot() >= 0
        ? row.id(pattern.predicateSlot())
        : pattern.predicates().get(0);
  }

  private final class Lookups implements Sink<EncodedSolution> {
    private final Task task;
    private final Sink<EncodedSolution> out;
    private final GraphSet named;
    private final List<EncodedSolution> batch = new ArrayList<>();
    private long size = FIRST_BATCH;
    private long bytes;

    Lookups(Task task, Sink<EncodedSolution> out) {
      this.task = task;
      this.out = out;
      this.named = GraphView.of(task.store()).named();
    }

    @Override
    public void accept(EncodedSolution row) throws IOException {
      batch.add(row);
      bytes += EncodedSolution.Type.INSTANCE.bytes(row);
      if (batch.size() >= size || bytes >= task.bufferBytes()) {
        size = 4L * batch.size();
        finish();
      }
    }

    @Override
    public void finish() throws IOException {
      batch.sort(
          Comparator.comparingLong(MembershipStep.this::predicate)
              .thenComparingLong(pattern.subject()::wanted));
      Store whole = task.store().whole();
      for (int at = 0; at < batch.size(); ) {
        long predicate = predicate(batch.get(at));
        EdgeCursor triples = whole.adjacency(EdgeIds.of(predicate, false)).cursor();
        Memberships.Cursor graphs = NamedGraphs.of(whole).memberships(predicate).cursor();
        for (; at < batch.size() && predicate(batch.get(at)) == predicate; at++) {
          EncodedSolution row = batch.get(at);
          triples.seekStored(pattern.subject().wanted(row), pattern.object().wanted(row));
          give(row, graphs.seek(triples.edgeNumber()), graphs);
        }
      }
      batch.clear();
      bytes = 0;
    }

    private void give(EncodedSolution row, int count, Memberships.Cursor graphs)
        throws IOException {
      task.tick();
      long wanted = graph.wanted(row);
      if (wanted == EncodedSolution.UNBOUND) {
        for (int i = 0; i < count; i++) {
          if (graphs.graph(i) != GraphSet.UNNAMED && named.contains(graphs.graph(i))) {
            out.accept(row.withId(graph.slot(), graphs.graph(i)));
          }
        }
      } else if (graphs.has(wanted) && named.contains(wanted)) {
        out.accept(row);
      }
    }
  }
}
