package org.rdfpath.jobs.library.bfs;

import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.library.join.Cycles;
import org.rdfpath.jobs.library.join.EncodedPath;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * Ends a level of a {@link LevelSearch}: keeps the best paths that improve on all earlier levels.
 *
 * @param checked a rule on cycles that the paths were not held to, and whose breach ends the search
 */
public record KeepNew(PhysicalNode<EncodedPath> input, Shortest shortest, Cycles checked)
    implements PhysicalNode.Unary<EncodedPath, EncodedPath> {
  @Override
  public String text() {
    return "keep " + shortest.text() + ", if no earlier level has a better one";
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
    return paths.apply(
        text(),
        new SearchStep(SearchStep.Role.LEVEL, shortest, executor.get(LevelPlan.VISITED), checked));
  }
}
