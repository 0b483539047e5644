package org.rdfpath.jobs.path.rules;

import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;

/**
 * Counts the last hop by the degrees of the nodes that it leaves, without following any edge.
 *
 * <pre>{@code
 * traverse knows > likes  =>  traverse knows
 * count                       count likes at each node
 *                             count
 * }</pre>
 *
 * <p>If that is the only hop, and starts at every node, the manifest has the answer.
 */
final class CountDegrees implements PathRule {
  @Override
  public String effect() {
    return "the last hop is counted and not made";
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    if (!(node instanceof ResultNode.Aggregate count)
        || count.function() != AggregateFunction.COUNT
        || count.grouping().hasEnd()
        || !(count.input() instanceof PathNode.Traverse traverse)
        || PathNodes.payload(node).detail() != Payload.Detail.COUNTS
        || !(traverse.steps().get(traverse.steps().size() - 1) instanceof Op.Follow last)
        || estimates.options().repartition()) {
      return node;
    }
    PathNode before =
        PathNode.Traverse.of(
            traverse.input(), traverse.steps().subList(0, traverse.steps().size() - 1));
    return count.withInput(
        before instanceof PathNode.Start start
                && start.nodes() == null
                && count.grouping() != Grouping.START
            ? new PathNode.EdgeCount(last, start.payload())
            : new PathNode.Degree(before, last));
  }
}
