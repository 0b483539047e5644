package org.rdfpath.jobs.plan;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.library.join.Cycles;
import org.rdfpath.jobs.library.join.IdSet;
import org.rdfpath.jobs.library.join.Payload;
import org.rdfpath.parser.Grouping;
import org.rdfpath.parser.Result;
import org.rdfpath.store.IdRange;

/**
 * A logical plan.
 *
 * @param starts the start nodes, or null for every node
 * @param result what to make of the paths; the target of a distance is among the conditions
 * @param carry what the records carry from the start
 * @param optimisations the rules that apply
 */
public record Plan(
    IdSet.@Nullable Ranges starts,
    String startText,
    List<Op> ops,
    Result result,
    QueryOptions options,
    Payload payload,
    Set<Optimisation> optimisations) {

  public boolean uses(Optimisation optimisation) {
    return optimisations.contains(optimisation);
  }

  public Plan withOps(List<Op> other) {
    return new Plan(starts, startText, other, result, options, payload, optimisations);
  }

  Plan withPayload(Payload other) {
    return new Plan(starts, startText, ops, result, options, other, optimisations);
  }

  Plan using(Optimisation optimisation) {
    Set<Optimisation> more = EnumSet.of(optimisation);
    more.addAll(optimisations);
    return new Plan(starts, startText, ops, result, options, payload, more);
  }

  /** The plan for the whole paths from one node, before any rule. */
  public Plan wholePathsFrom(long start) {

    return new Plan(
        IdSet.of(List.of(new IdRange(start, start + 1))),
        "the start of a longest path",
        ops,
        result,
        options,
        Payload.wholePaths(options.cycles()),
        Set.of());
  }

  /** How many rows are wanted of paths or nodes as they come; no limit if all must be seen. */
  public long limit() {
    if (result instanceof Result.Paths paths) {
      return paths.limit();
    } else if (result instanceof Result.Distance distance) {
      return distance.limit();
    }
    return result instanceof Result.Nodes nodes ? nodes.limit() : Result.NO_LIMIT;
  }

  /** The least that the result needs to know of the paths once the last search is over. */
  public Payload needed() {
    if (result instanceof Result.Nodes nodes) {
      return nodes.distinct()
          ? Payload.NODES
          : new Payload(Payload.Detail.COUNTS, false, false, Cycles.ALL);
    } else if (result instanceof Result.Summary summary) {
      return summary.distinctNodes()
          ? Payload.NODES
          : new Payload(
              Payload.Detail.COUNTS,
              summary.grouping() == Grouping.START,
              summary.grouping() == Grouping.LENGTH,
              Cycles.ALL);
    }
    boolean manyStarts = starts == null || starts.size() > 1;
    return result instanceof Result.Diameter && manyStarts
        ? new Payload(Payload.Detail.PRESENCE, true, true, Cycles.ALL)
        : Payload.wholePaths(options.cycles());
  }
}
