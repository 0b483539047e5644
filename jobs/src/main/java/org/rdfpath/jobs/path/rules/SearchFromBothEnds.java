package org.rdfpath.jobs.path.rules;

import java.util.List;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.bfs.level.Stop;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;

/**
 * Searches between two nodes from both. Each search goes about half as deep, and in a graph that
 * branches that is a small part of the work.
 */
final class SearchFromBothEnds implements PathRule {
  @Override
  public String effect() {
    return "a search between two nodes advances from whichever has the smaller frontier";
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    if (!(node instanceof PathNode.Search search)
        || !(search.stop() instanceof Stop.AtTargets stop)
        || stop.starts().size() != 1
        || stop.targets().size() != 1
        || stop.starts().equals(stop.targets())) {
      return node;
    }
    Payload payload = PathNodes.payload(node);
    List<Op> steps = List.of(search.searches());
    // Counting all shortest paths needs no hops, and there may be far too many to make.
    boolean countsAll =
        estimates.options().shortest().isAll() && payload.detail() == Payload.Detail.COUNTS;
    boolean applies =
        !countsAll
            && !payload.isBackward()
            && Ops.canReverse(steps)
            && Ops.makeEachPathOnce(steps, estimates.options().shortest())
            && (payload.cycles() == Cycles.ALL || Ops.hasOnlySimplePaths(steps));
    return applies
        ? new PathNode.Meeting(
            (PathNode.Start) search.input(),
            search.only().orElseThrow(),
            stop.targets().ranges().get(0).from())
        : node;
  }
}
