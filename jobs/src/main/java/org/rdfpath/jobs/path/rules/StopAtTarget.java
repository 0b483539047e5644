package org.rdfpath.jobs.path.rules;

import java.util.List;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.bfs.level.Stop;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.pattern.Charging;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;

/**
 * Ends a search once each start has reached each node that may end it, as in {@code a ::
 * knows(*20).distance(b)}. That is sound only if a later level cannot find a shorter path, so the
 * search must come first and its hops be of one length. A search by cost, or for several paths,
 * goes on; but only with paths that can still be as good as those that it has.
 */
final class StopAtTarget implements PathRule {
  /** The client looks for each pair of a start and a target in each level. */
  private static final int MAX_PAIRS = 1000;

  @Override
  public String effect() {
    return "the search ends at the level that reaches its target";
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    if (!(node instanceof PathNode.Search search)
        || !(search.input() instanceof PathNode.Start start)
        || search.only().isEmpty()) {
      return node;
    }
    Shortest shortest = estimates.options().shortest();
    List<Op> body = search.only().orElseThrow().body();
    if (shortest.followsLevels()
        ? Ops.fixedLength(body).isEmpty()
        : Charging.mayBeNegative(body, estimates.store())) {
      return node;
    }
    IdSet.Ranges starts = start.nodes();
    for (Cond condition : search.only().orElseThrow().last()) {
      IdSet.Ranges targets = condition.ranges().orElse(null);
      if (starts != null && targets != null && starts.size() * targets.size() <= MAX_PAIRS) {
        return new PathNode.Search(
            start,
            search.searches(),
            shortest.followsLevels()
                ? new Stop.AtTargets(starts, targets)
                : new Stop.BelowTargets(starts, targets, shortest),
            search.skipsVisited(),
            search.pointsToParents());
      }
    }
    return node;
  }
}
