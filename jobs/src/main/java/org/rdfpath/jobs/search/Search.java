package org.rdfpath.jobs.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.Rewrites;

/**
 * What a search is to find: for each start and each end, the best paths along some steps. It says
 * nothing of how. Both languages describe their searches so, and {@link PatternPlanner#search}
 * picks a {@link Strategy}.
 *
 * <p>In {@code Ann :: knows > follows(*) [equals(Bob)]} the steps fall into {@link #before} ({@code
 * knows}), the {@link #run} ({@code follows(*)}, which ends at the {@link #targets}) and nothing
 * {@link #after}.
 *
 * @param payload what the records hold on the way, and the rule on cycles. If they hold no start,
 *     nothing can tell the starts apart, and one search serves them all
 * @param wanted what is needed at the end, which may be less. For {@code * :: knows(*).count()} the
 *     search must tell starts apart, but only the number of paths is wanted
 * @param shortest which paths are the best, and whether one may return to its start
 * @param cap how many paths are expected to be enough under a limit, or 0 if all are needed
 */
public record Search(
    Starts starts, List<Op> steps, Payload payload, Wanted wanted, Shortest shortest, long cap) {

  /**
   * What is needed of the paths once they are found.
   *
   * @param ends false if nothing looks at their last nodes, as in {@code .count(by start)}
   */
  public record Wanted(Payload payload, boolean ends) {
    public static Wanted all(Payload payload) {
      return new Wanted(payload, true);
    }
  }

  /** Where only presence counts, one shortest path says as much as all. */
  public Search {
    steps = Rewrites.withLastConditions(steps);
    shortest = payload.detail() == Payload.Detail.PRESENCE ? shortest.one() : shortest;
  }

  /** How many of the steps come up to and with their last run of searches; 0 if they have none. */
  static int upToRun(List<Op> steps) {
    int count = steps.size();
    while (count > 0 && !(steps.get(count - 1) instanceof Op.Searches)) {
      count--;
    }
    return count;
  }

  /** The conditions on the starts. */
  List<Op> checks() {
    return steps.subList(0, Ops.firstKeeps(steps));
  }

  /** The steps that follow those. */
  List<Op> moves() {
    return steps.subList(Ops.firstKeeps(steps), steps.size());
  }

  /** The moves before the last run of searches. */
  List<Op> before() {
    return moves().subList(0, Math.max(0, upToRun(moves()) - 1));
  }

  /**
   * The last run of adjacent searches. It has one search, but in queries like {@code a(*) > b(*)}.
   */
  List<Op.Search> run() {
    return upToRun(steps) == 0 ? List.of() : ((Op.Searches) steps.get(upToRun(steps) - 1)).run();
  }

  List<Op> after() {
    return moves().subList(upToRun(moves()), moves().size());
  }

  /** The search that ends the steps, if they end in a single one that takes at least one hop. */
  Optional<Op.Search> last() {
    return run().size() == 1 && after().isEmpty() && !run().get(0).optional()
        ? Optional.of(run().get(0))
        : Optional.empty();
  }

  /** The only nodes at which a path can end, if the steps name them. */
  Optional<IdSet.Ranges> targets() {
    List<Cond> conditions =
        after().isEmpty() && !run().isEmpty()
            ? run().get(run().size() - 1).last()
            : Ops.conditions(steps.subList(Ops.beforeLastKeeps(steps), steps.size()));
    return conditions.stream()
        .flatMap(condition -> condition.ranges().stream())
        .min(Comparator.comparingLong(IdSet.Ranges::size));
  }

  OptionalLong onlyTarget() {
    return targets().filter(nodes -> nodes.size() == 1).stream()
        .flatMapToLong(IdSet.Ranges::ids)
        .findFirst();
  }

  /**
   * Whether the first level of the run to reach a node has its best paths. That is so if all paths
   * of a level have one length, and also if the records do not tell lengths apart.
   */
  boolean firstArrivalIsBest() {
    return run().size() == 1
        && !run().get(0).optional()
        && shortest.followsLevels()
        && (!payload.length() || growsEvenly());
  }

  /** Whether the paths of each level of the run all have one length. */
  boolean growsEvenly() {
    return starts.haveOneLength()
        && Ops.fixedLength(Ops.concat(before(), run().get(0).body())).isPresent();
  }

  /** Whether the rule on cycles allows every best path anyway, so that it need not be checked. */
  boolean mayIgnoreCycles() {
    return payload.cycles() == Cycles.ALL
        || (starts.areBareNodes() && !shortest.mayLoop() && Ops.hasOnlySimplePaths(steps));
  }
}
