package org.rdfpath.jobs.library.bfs.bestfirst;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.bfs.Fallback;
import org.rdfpath.jobs.library.join.NodeTest;

/**
 * Searches from each start on its own, best path first, in edges that it reads into the task's
 * memory. It builds only the paths that it passes on.
 *
 * @param last what the last node must pass
 * @param corridor if not null, only the edges of each start's {@link Corridor} are read
 */
record BestFirstStep(
    Legs<Leg> legs,
    NodeTest last,
    BestFirstSearch.Terms terms,
    Corridor.@Nullable Plan<NodeTest> corridor)
    implements Operator<EncodedPath, EncodedPath> {
  @Override
  public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
    int maxLength =
        (int)
            Math.min(
                Integer.MAX_VALUE,
                legs.before().size() + (long) terms.maxHops() * legs.hop().size());
    return new Sink<>() {
      private @Nullable BestPaths inAllEdges;

      @Override
      public void accept(EncodedPath origin) throws IOException {
        if (corridor != null) {
          inCorridor(origin, corridor, maxLength, task, out);
          return;
        } else if (inAllEdges == null) {
          inAllEdges =
              new BestPaths(ProductGraphReader.all(legs, task), last, terms, maxLength, task);
        }
        inAllEdges.from(origin, out);
      }
    };
  }

  private void inCorridor(
      EncodedPath origin,
      Corridor.Plan<NodeTest> plan,
      int maxLength,
      Task task,
      Sink<EncodedPath> out)
      throws IOException {
    Corridor grown = new Corridor(plan, origin.end(), task);
    List<EncodedPath> paths = new ArrayList<>();
    do {
      Optional<ProductGraph> graph =
          grown.grow()
              ? ProductGraphReader.among(grown.nodes(), plan.maxBytes(), legs, task)
              : Optional.empty();
      if (graph.isEmpty()) {
        task.report(new Fallback.GaveUp());
        return;
      }
      paths.clear();
      new BestPaths(graph.get(), last, terms, grown.isComplete() ? maxLength : grown.length(), task)
          .from(origin, paths::add);
    } while (paths.size() < terms.shortest().count() && !grown.isComplete());
    for (EncodedPath path : paths) {
      out.accept(path);
    }
  }
}
