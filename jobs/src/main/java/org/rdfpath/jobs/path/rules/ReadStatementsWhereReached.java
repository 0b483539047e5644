package org.rdfpath.jobs.path.rules;

import java.util.List;
import org.rdfpath.jobs.library.cost.EdgeStatements;
import org.rdfpath.jobs.path.plan.ConstrainedPaths;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.Rewrites;
import org.rdfpath.jobs.pattern.WalkEstimator;

/**
 * Reads only the statements of the edges that leave the nodes which the paths reach, where those
 * are few. Otherwise the statements of every {@code knows} edge would be read first, to follow
 * Ann's few.
 *
 * <pre>{@code
 * start at Ann                        =>  start at Ann
 * traverse knows {since = max(2010)}      traverse knows local {since = max(2010)}
 * }</pre>
 */
final class ReadStatementsWhereReached implements PathRule {
  /**
   * The statements of a node lie anywhere, so each may cost a page in each of several partitions.
   */
  private static final int STATEMENT_WORK = 50;

  @Override
  public String effect() {
    return "only the statements of the edges that the paths can take are read";
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    if (node instanceof ConstrainedPaths paths) {
      List<Op> local = localised(paths.start(), paths.steps(), paths.steps(), estimates);
      return local.equals(paths.steps()) ? node : paths.withSteps(local);
    } else if (!(PathNodes.leaf(node) instanceof PathNode.Start start)) {
      return node;
    } else if (node instanceof PathNode.Search search) {
      Op local =
          localised(start, List.of(search.searches()), PathNodes.steps(node), estimates).get(0);
      return local.equals(search.searches()) ? node : search.withSearches((Op.Searches) local);
    } else if (node instanceof PathNode.Traverse traverse) {
      List<Op> local = localised(start, traverse.steps(), PathNodes.steps(node), estimates);
      return local.equals(traverse.steps()) ? node : new PathNode.Traverse(traverse.input(), local);
    }
    return node;
  }

  /** Some steps, which are the last of {@code all}, with their hops made local where that pays. */
  private static List<Op> localised(
      PathNode.Start start, List<Op> own, List<Op> all, Estimates estimates) {
    boolean mayGoFar =
        Ops.everyOp(own)
            .anyMatch(
                op ->
                    op instanceof Op.Searches searches
                        && !searches.run().stream().allMatch(WalkEstimator::isGuessedToItsEnd));
    if (mayGoFar
        || Ops.everyOp(own).noneMatch(Op.FollowWhere.class::isInstance)
        || !EdgeStatements.in(estimates.store()).exist()) {
      return own;
    }
    double work = STATEMENT_WORK * estimates.walks().walk(start.nodes(), all, false).work();
    return Rewrites.mapHops(
        own,
        op ->
            op instanceof Op.FollowWhere where
                    && estimates.pays(
                        (double) where.follow().edges().count(estimates.store()), work)
                ? where.with(where.follow().edges(), true)
                : op);
  }
}
