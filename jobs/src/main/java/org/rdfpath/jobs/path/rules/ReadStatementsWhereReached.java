package org.rdfpath.jobs.path.rules;

import java.util.List;
import org.rdfpath.jobs.library.cost.EdgeStatements;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.pattern.Op;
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
    if (!(node instanceof PathNode.Traverse || node instanceof PathNode.Search)
        || !(PathNodes.leaf(node) instanceof PathNode.Start start)
        || !(node instanceof PathNode.Traverse
            || ((PathNode.Search) node)
                .only()
                .filter(WalkEstimator::isGuessedToItsEnd)
                .isPresent())) {
      return node;
    }
    List<Op> own =
        node instanceof PathNode.Search search
            ? search.only().orElseThrow().body()
            : ((PathNode.Traverse) node).steps();
    if (own.stream().noneMatch(Op.FollowWhere.class::isInstance)
        || !EdgeStatements.in(estimates.store()).exist()) {
      return node;
    }
    double work =
        STATEMENT_WORK * estimates.walks().walk(start.nodes(), PathNodes.steps(node), false).work();
    List<Op> local =
        own.stream()
            .map(
                op ->
                    op instanceof Op.FollowWhere where
                            && estimates.pays(
                                (double) where.follow().edges().count(estimates.store()), work)
                        ? where.with(where.follow().edges(), true)
                        : op)
            .toList();
    if (local.equals(own)) {
      return node;
    } else if (node instanceof PathNode.Search search) {
      Op.Search only = search.only().orElseThrow();
      return search.withSearches(new Op.Searches(List.of(only.withBody(local))));
    }
    return new PathNode.Traverse(((PathNode.Traverse) node).input(), local);
  }
}
