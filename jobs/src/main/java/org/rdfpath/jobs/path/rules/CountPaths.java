package org.rdfpath.jobs.path.rules;

import java.util.List;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.aggregate.Measure;
import org.rdfpath.jobs.path.plan.ConstrainedPaths;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;

/**
 * Drops the hops of paths where the result does not need them. All paths that end at one node then
 * become one record with their number, so each step has at most as many records as there are nodes.
 *
 * <pre>{@code
 * start, with whole paths  =>  start, with last node, number of paths
 * traverse knows > knows       traverse knows > knows
 * count                        count
 * }</pre>
 *
 * <p>It does not fire where a rule on cycles, or a search whose paths may loop, must see the hops;
 * nor where one path can come about in two ways, as in {@code (a | a)}, and would be counted twice.
 */
final class CountPaths implements PathRule {
  @Override
  public String effect() {
    return "paths that end alike travel as one record with a count";
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    if (!(node instanceof ResultNode result) || result.input() instanceof ResultNode) {
      return node;
    }
    PathNode.Leaf start = PathNodes.leaf(node);
    List<Op> steps = PathNodes.steps(node);
    Shortest shortest = estimates.options().shortest();
    if ((shortest.mayLoop() && Ops.afterLastSearch(steps) > 0)
        || (start instanceof ConstrainedPaths && result instanceof ResultNode.Longest)) {
      return node;
    }
    Payload needed = needed(result, start, shortest);
    Payload held = Ops.leastPayload(steps, needed, shortest);
    if (held.hops() || (start.payload().cycles() != Cycles.ALL && !Ops.hasOnlySimplePaths(steps))) {
      return node;
    }
    int taken = PathNodes.steps(start).size();
    int searched = Math.max(taken, Ops.afterLastUseOfStart(steps));
    PathNode paths = PathNodes.after(start.withPayload(held), steps.subList(taken, searched));
    boolean ends = searched < steps.size() || looksAtEnds(result, steps);
    paths =
        searched == 0 || (ends && held.equals(needed))
            ? paths
            : new PathNode.Project(paths, needed, ends);
    PathNode counted =
        result.withInput(PathNodes.after(paths, steps.subList(searched, steps.size())));
    // A diameter prints a whole path, so the search runs once more, from the start of the longest.
    return result instanceof ResultNode.Longest
        ? result.withInput(PathNodes.after(new PathNode.Restart(counted, start.payload()), steps))
        : counted;
  }

  private static boolean looksAtEnds(ResultNode result, List<Op> steps) {
    return result instanceof ResultNode.Aggregate aggregate
        ? aggregate.function() != AggregateFunction.COUNT || aggregate.grouping().hasEnd()
        : !(result instanceof ResultNode.Longest && Ops.endsAwayFromStart(steps));
  }

  /** The least that a result needs to know of the paths once the last search is over. */
  private static Payload needed(ResultNode result, PathNode.Leaf start, Shortest shortest) {
    if (result instanceof ResultNode.Ends ends) {
      // Records that only say which nodes are reached keep the least of their costs.
      Payload.Detail detail =
          ends.distinct() && ends.measure() != Measure.COST
              ? Payload.Detail.PRESENCE
              : Payload.Detail.COUNTS;
      return new Payload(
          detail,
          false,
          ends.measure() == Measure.LENGTH,
          ends.measure() == Measure.COST,
          Cycles.ALL);
    } else if (result instanceof ResultNode.Pairs pairs) {
      return pairs.needed();
    } else if (result instanceof ResultNode.Select select) {
      return select.selection().needs(select.distinct());
    } else if (result instanceof ResultNode.Aggregate aggregate) {
      Grouping grouping = aggregate.grouping();
      return new Payload(
          Payload.Detail.COUNTS,
          grouping.hasStart(),
          grouping == Grouping.LENGTH || aggregate.measure() == Measure.LENGTH,
          aggregate.measure() == Measure.COST,
          Cycles.ALL);
    }
    return result instanceof ResultNode.Longest
            && !(start instanceof PathNode.Start named && named.isOneNode())
        ? new Payload(Payload.Detail.PRESENCE, true, true, shortest.byCost(), Cycles.ALL)
        : start.payload();
  }
}
