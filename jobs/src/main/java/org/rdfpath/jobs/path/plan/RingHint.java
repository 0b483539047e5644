package org.rdfpath.jobs.path.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.parser.Query;

/**
 * Offers {@code .cycles()} to a query that asks for a way back to its start, but can have none: no
 * hop of a search ends at the start, nor any hop under {@code --cycles none}.
 */
final class RingHint {
  private RingHint() {}

  static Optional<String> of(Query query, PathNode.Start start, List<Op> steps) {
    int moves = steps.size();
    while (moves > 0 && Ops.staysPut(steps.get(moves - 1))) {
      moves--;
    }
    boolean searches = moves > 0 && Ops.endsAwayFromStart(steps.subList(0, moves));
    boolean neverReturns =
        searches || (start.payload().cycles() == Cycles.NONE && !Ops.canBeEmpty(steps));
    if (query.rings()
        || !neverReturns
        || lastConditions(steps, moves).noneMatch(each -> isStart(each, start))) {
      return Optional.empty();
    }
    return Optional.of(
        (searches ? "no hop of a search" : "under --cycles none, no hop")
            + " ends at the start, so there is no path; for the ways back to it, end the steps in .cycles()");
  }

  private static Stream<Cond> lastConditions(List<Op> steps, int moves) {
    return steps.stream()
        .skip(moves - 1L)
        .flatMap(
            op ->
                op instanceof Op.Searches searches
                    ? searches.lastSearch().last().stream()
                    : op instanceof Op.Keep keep
                        ? Stream.of(keep.condition())
                        : op instanceof Op.KeepByStart byStart
                            ? Stream.of(byStart.condition())
                            : Stream.empty());
  }

  private static boolean isStart(Cond condition, PathNode.Start start) {
    IdSet.Ranges starts = start.nodes();
    return condition instanceof Cond.IsStart
        || (starts != null
            && starts.size() == 1
            && condition.ranges().filter(starts::equals).isPresent());
  }
}
