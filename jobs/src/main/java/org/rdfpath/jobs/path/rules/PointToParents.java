package org.rdfpath.jobs.path.rules;

import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.bfs.level.Segments;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;

/**
 * Lets a search that can get long, and of whose paths few are wanted, hold pointers to parents in
 * place of most hops. On a road network nearly all of the work would otherwise be copying hops.
 */
final class PointToParents implements PathRule {
  /** Each wanted path is rebuilt by a seek for each of its pointers. */
  private static final int MAX_WANTED = 1000;

  @Override
  public String effect() {
    return "long paths point to their parents, and only those wanted are rebuilt";
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    if (!(node instanceof PathNode.Search search)
        || search.only().isEmpty()
        || !estimates.options().shortest().isOne()
        || estimates.options().listsCharges()) {
      return node;
    }
    Op.Search only = search.only().orElseThrow();
    Payload payload = PathNodes.payload(node);
    double wanted =
        only.last().stream()
            .mapToDouble(condition -> estimates.costs().nodes(condition).rows())
            .min()
            .orElse(Double.MAX_VALUE);
    boolean applies =
        payload.hops()
            && only.maxHops() > Segments.hops(estimates.conf())
            && wanted * estimates.starts(node) <= MAX_WANTED
            && Ops.fixedLength(Ops.concat(PathNodes.steps(search.input()), only.body())).isPresent()
            && (payload.cycles() == Cycles.ALL || Ops.hasOnlySimplePaths(PathNodes.steps(node)));
    return applies
        ? new PathNode.Search(
            search.input(), search.searches(), search.stop(), search.skipsVisited(), true)
        : node;
  }
}
