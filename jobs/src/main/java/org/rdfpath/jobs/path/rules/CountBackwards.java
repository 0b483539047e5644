package org.rdfpath.jobs.path.rules;

import java.util.List;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.library.aggregate.Measure;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.WalkEstimator;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;

/**
 * Counts paths from their other end, where that is expected to be less work. A count does not
 * depend on the direction, so the query is turned round, and start and end swap in its grouping.
 *
 * <pre>{@code
 * start at every node          =>  start at [equals(x)]
 * search knows(*) [equals(x)]      search ^knows(*)
 * count by start                   count by end
 * }</pre>
 *
 * <p>The other rules then see a query like any other.
 */
final class CountBackwards implements PathRule {
  @Override
  public String effect() {
    return "the paths are counted from their ends";
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    if (!(node instanceof ResultNode.Aggregate count)
        || count.function() != AggregateFunction.COUNT
        || count.grouping() == Grouping.START_AND_END
        || count.input() instanceof ResultNode
        || !(PathNodes.leaf(node) instanceof PathNode.Start start)) {
      return node;
    }
    List<Op> steps = PathNodes.steps(node);
    boolean searches = Ops.afterLastSearch(steps) > 0;
    if (!Ops.canReverse(steps)
        || (searches
            && (!Reversal.isOneSearch(steps)
                || start.isOneNode()
                || estimates.options().shortest().mayLoop()))
        || (start.payload().cycles() != Cycles.ALL && !Ops.hasOnlySimplePaths(steps))) {
      return node;
    }
    Grouping grouping = count.grouping();
    WalkEstimator walks = estimates.walks();
    double forward = walks.walk(start.nodes(), steps, !searches && !grouping.hasStart()).work();
    if (!estimates.isWorthImproving(forward)) {
      return node;
    }
    Reversal reversal = Reversal.of(start, steps, start.payload(), walks);
    double backward =
        walks
            .walk(reversal.start().nodes(), reversal.steps(), !searches && grouping != Grouping.END)
            .work();
    // Counting by end merges the paths at each node, which is worth as much as making fewer.
    boolean merges = !searches && grouping == Grouping.START;
    if (!estimates.pays(forward, merges ? backward / 4 : backward)) {
      return node;
    }
    return new ResultNode.Aggregate(
        PathNodes.distinctAfter(reversal.start(), reversal.steps(), estimates.options().shortest()),
        AggregateFunction.COUNT,
        Measure.LAST_NODE,
        grouping == Grouping.START
            ? Grouping.END
            : grouping == Grouping.END ? Grouping.START : grouping);
  }
}
