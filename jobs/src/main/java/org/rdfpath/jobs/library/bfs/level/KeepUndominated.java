package org.rdfpath.jobs.library.bfs.level;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Dominance;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.bfs.SortedRuns;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * Ends a level of a search whose paths have clocks, as in the label-setting algorithms for shortest
 * paths with time windows (Desrochers and Soumis, 1988). A path is dropped only if enough better
 * ones {@link Dominance dominate} it. A path of three hops that reaches Bob on Monday stays beside
 * one of a single hop on Friday, since it can go on by more of Bob's payments.
 *
 * @param mayBeEndless whether a cycle of cost 0 could be taken again and again
 */
public record KeepUndominated(
    PhysicalNode<EncodedPath> input, Dominance dominance, Shortest shortest, boolean mayBeEndless)
    implements PhysicalNode.SameType<EncodedPath> {
  @Override
  public String text() {
    return "keep the paths that can lead where "
        + (shortest.isSeveral() ? "no " + shortest.count() + " better ones" : "no better one")
        + " can";
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> paths, Executor executor) {
    return paths.apply(
        text(), new Step(dominance, shortest, mayBeEndless, executor.get(LevelPlan.VISITED)));
  }

  /** The paths come by end, start and scope, and each after all that dominate it. */
  private record Step(
      Dominance dominance,
      Shortest shortest,
      boolean mayBeEndless,
      List<Dataset<EncodedPath>> older)
      implements Operator<EncodedPath, EncodedPath> {
    @Override
    public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
      SortedRuns<EncodedPath> runs = new SortedRuns<>(older, PathOrder.BY_END_AND_START, task);
      return new Sink<>() {
        private @Nullable EncodedPath first;
        private List<EncodedPath> kept = List.of();

        @Override
        public void accept(EncodedPath path) throws IOException {
          if (first == null || PathOrder.BY_END_AND_START.compareGroups(path, first) != 0) {
            first = path;
            kept = runs.all(path);
          }
          if (!isOutdone(path, kept, task)) {
            kept.add(path);
            out.accept(path);
          }
        }
      };
    }

    private boolean isOutdone(EncodedPath path, List<EncodedPath> kept, Task task) {
      Set<LongList> better = new HashSet<>();
      boolean repeatsFreely = false;
      for (EncodedPath other : kept) {
        if (PathOrder.compareMerit(other, path) > 0
            || !dominance.dominates(other.trace(), path.trace())) {
          continue;
        }
        boolean enough =
            shortest.isAll()
                ? shortest.compareRank(other, path) < 0
                : shortest.isOne()
                    || (better.add(LongArrayList.wrap(other.hops()))
                        && better.size() == shortest.count());
        if (enough || Arrays.equals(other.hops(), path.hops())) {
          return true;
        }
        repeatsFreely |=
            mayBeEndless
                && Arrays.mismatch(other.hops(), path.hops()) == other.hops().length
                && dominance.dominates(path.trace(), other.trace());
      }
      if (repeatsFreely) {
        throw FreeCycles.error(path.end(), task.store());
      }
      return false;
    }
  }
}
