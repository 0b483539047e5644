package org.rdfpath.jobs.library.bfs.level;

import java.util.List;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * Ends a level of a {@link LevelSearch}: keeps the best paths that improve on all earlier levels.
 *
 * @param cycles the query's rule on cycles
 * @param mayBeEndless whether it must look out for {@link FreeCycles}
 */
public record KeepNew(
    PhysicalNode<EncodedPath> input,
    Shortest shortest,
    Cycles cycles,
    CycleCheck check,
    boolean mayBeEndless)
    implements PhysicalNode.SameType<EncodedPath> {

  @Override
  public String text() {
    return "keep "
        + shortest.text()
        + (shortest.isSeveral()
            ? " of all levels so far"
            : ", if no earlier level has a better one");
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> paths, Executor executor) {
    List<Dataset<EncodedPath>> visited = executor.get(LevelPlan.VISITED);
    Cycles checked = check == CycleCheck.OPTIMISTIC ? cycles : Cycles.ALL;
    Operator<EncodedPath, EncodedPath> step =
        shortest.isSeveral()
            ? new SeveralBestStep(
                shortest.count(),
                visited,
                check == CycleCheck.BY_ORIGIN ? cycles : Cycles.ALL,
                checked)
            : new SearchStep(SearchStep.Role.LEVEL, shortest, visited, checked);
    return paths.apply(text(), mayBeEndless ? step.then(new FreeCycles.Mark(visited)) : step);
  }
}
