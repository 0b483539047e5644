package org.rdfpath.jobs.library.bfs.level;

import java.util.List;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * Ends a level of a {@link LevelSearch}: keeps the best paths that improve on all earlier levels.
 *
 * @param cycles the query's rule on cycles
 */
public record KeepNew(
    PhysicalNode<EncodedPath> input, Shortest shortest, Cycles cycles, Regard regard)
    implements PhysicalNode.Unary<EncodedPath, EncodedPath> {
  /**
   * How a search sees to the rule on cycles, and so which paths of one start and end it compares.
   */
  public enum Regard {
    /** Its best paths cannot break the rule. */
    NEEDLESS,

    /** It ignores the rule, and ends if a path that it keeps breaks it. */
    OPTIMISTIC,

    /**
     * It obeys the rule, and compares the paths that grow from one incoming path; see {@link
     * Scopes}.
     */
    BY_ORIGIN,

    /** It obeys the rule, and compares the paths to which that forbids the same hops. */
    BY_FORBIDDEN_HOPS;

    public boolean obeys() {
      return this == BY_ORIGIN || this == BY_FORBIDDEN_HOPS;
    }
  }

  @Override
  public String text() {
    return "keep "
        + shortest.text()
        + (shortest.isSeveral()
            ? " of all levels so far"
            : ", if no earlier level has a better one");
  }

  @Override
  public RecordType<EncodedPath> type() {
    return EncodedPath.Type.INSTANCE;
  }

  @Override
  public double rows() {
    return input.rows();
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> paths, Executor executor) {
    List<Dataset<EncodedPath>> visited = executor.get(LevelPlan.VISITED);
    Cycles checked = regard == Regard.OPTIMISTIC ? cycles : Cycles.ALL;
    Operator<EncodedPath, EncodedPath> step =
        shortest.isSeveral()
            ? new SeveralBestStep(
                shortest.count(),
                visited,
                regard == Regard.BY_ORIGIN ? cycles : Cycles.ALL,
                checked)
            : new SearchStep(SearchStep.Role.LEVEL, shortest, visited, checked);
    if (shortest.isAll() && shortest.byCost() && (cycles == Cycles.ALL || cycles == Cycles.EDGES)) {
      step = step.then(new RefuseFreeCycles(visited));
    }
    return paths.apply(text(), step);
  }
}
