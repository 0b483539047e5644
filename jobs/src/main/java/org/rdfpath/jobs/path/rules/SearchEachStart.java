package org.rdfpath.jobs.path.rules;

import java.util.List;
import java.util.Optional;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.jobs.graph.AdjacencyList;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.bfs.level.Stop;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.pattern.Conds;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;

/**
 * Runs the searches from many starts one after the other inside each task, with no shuffle, where
 * their partitions fit in its memory. That suits few hops. Where each start reaches much of the
 * graph and only counts are wanted, the bit-parallel search stays.
 */
final class SearchEachStart implements PathRule {

  /**
   * About how many starts a bit-parallel search follows an edge for, in the time that this takes
   * for one.
   */
  private static final int BITWISE_GAIN = 16;

  @Override
  public String effect() {
    return "each task searches from its starts one by one, and shuffles nothing";
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    if (node instanceof ResultNode.Aggregate count) {
      return count.function() == AggregateFunction.COUNT && count.grouping() != Grouping.END
          ? countingLevels(count)
          : node;
    }
    Optional<PathNode> local = Optional.empty();
    if (node instanceof PathNode.Search search
        && search.stop() instanceof Stop.Never
        && search.only().isPresent()) {
      local = local(search.input(), search.only().orElseThrow(), estimates);
    } else if (node instanceof PathNode.BitSearch bitwise
        && reachesLittle(bitwise.search(), estimates)) {
      local =
          local(bitwise.input(), bitwise.search(), estimates)
              .map(found -> new PathNode.Project(found, bitwise.payload()));
    }
    return local.orElse(node);
  }

  private static boolean reachesLittle(Op.Search search, Estimates estimates) {
    double work = estimates.costs().fromOneStart(List.of(new Op.Searches(List.of(search)))).work();
    return work * BITWISE_GAIN < (double) Ops.allEdges(search.body()).count(estimates.store());
  }

  private static Optional<PathNode> local(PathNode input, Op.Search search, Estimates estimates) {
    List<Op> before = PathNodes.steps(input);
    List<Op> steps = Ops.concat(before, List.of(new Op.Searches(List.of(search))));
    Payload payload = PathNodes.payload(input);
    boolean oneWillDo =
        estimates.options().shortest().isOne() || payload.detail() == Payload.Detail.PRESENCE;
    boolean applies =
        oneWillDo
            && estimates.options().shortest().followsLevels()
            && input.chain().stream()
                .allMatch(
                    each ->
                        each instanceof PathNode.Traverse
                            || (each instanceof PathNode.Start start && !start.isOneNode()))
            && !payload.isBackward()
            && !estimates.options().repartition()
            && Ops.concat(before, search.body()).stream()
                .allMatch(op -> op instanceof Op.Follow || op instanceof Op.Keep)
            && search.body().get(0) instanceof Op.Follow
            && (payload.cycles() == Cycles.ALL || Ops.hasOnlySimplePaths(steps))
            && fits(Ops.allEdges(steps), estimates);
    if (!applies) {
      return Optional.empty();
    }
    int keeps = Ops.firstKeeps(before);
    PathNode starts = PathNode.Traverse.of(PathNodes.leaf(input), before.subList(0, keeps));
    List<Op> body = Ops.mapConditions(search.body(), Conds::asSet);
    Op.Search withSets =
        new Op.Search(
            body,
            search.maxHops(),
            search.last().stream().map(Conds::asSet).toList(),
            search.step());
    return Optional.of(
        new PathNode.LocalSearch(
            starts,
            Ops.mapConditions(before.subList(keeps, before.size()), Conds::asSet),
            withSets,
            false));
  }

  private static boolean fits(Edges edges, Estimates estimates) {
    return NodeFilter.bitmapRows(estimates.store(), estimates.conf()) == Long.MAX_VALUE
        && AdjacencyList.fit(edges.count(estimates.store()), new Sizing(estimates.conf()));
  }

  /** A count that ignores the ends needs no record for each. */
  private static PathNode countingLevels(ResultNode.Aggregate count) {
    PathNode input =
        count.input() instanceof PathNode.Project project ? project.input() : count.input();
    return input instanceof PathNode.LocalSearch search && !PathNodes.payload(search).hops()
        ? count.withInput(
            new PathNode.LocalSearch(search.input(), search.before(), search.search(), true))
        : count;
  }
}
