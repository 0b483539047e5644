package org.rdfpath.jobs.search;

import java.util.List;
import java.util.Set;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Dominance;
import org.rdfpath.jobs.graph.HopOrder;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.order.Constraint;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.store.EdgeIds;

/**
 * Steps whose paths must obey a {@link Constraint} as a whole: the steps of a query up to its last
 * with an order, or all of them before {@code .cycles()}. It says nothing of how they are found.
 *
 * @param wanted what is needed of the paths afterwards
 * @param cap how many paths are expected to be enough under a limit, or 0 if all are needed
 */
public record Constrained(
    Starts.Nodes starts,
    List<Op> steps,
    boolean rings,
    Cycles cycles,
    Payload wanted,
    Shortest shortest,
    long cap) {
  /** The constraint, with its rule on revisits enforced. */
  Constraint constraint() {
    Dominance dominance =
        Ops.everyOp(steps)
            .map(Ops::orderOf)
            .filter(order -> !order.isNone())
            .map(HopOrder::dominance)
            .findAny()
            .orElse(Dominance.NONE);
    List<Long> edges = Ops.allEdges(steps).ids();
    boolean mayTurnBack =
        edges.stream().map(EdgeIds::reversed).anyMatch(Set.copyOf(edges)::contains);
    return new Constraint(dominance, cycles, rings, true, mayTurnBack);
  }

  /** The steps, as if there were no constraint. */
  Search asSearch() {
    return new Search(
        starts,
        steps,
        Payload.wholePaths(Cycles.ALL),
        Search.Wanted.all(wanted),
        rings ? shortest.returning() : shortest,
        0);
  }

  /**
   * How many of the steps come before the first search that must put off its choice. One before any
   * order need not.
   */
  int beforeDeferring() {
    int at = 0;
    while (!rings && !Ops.hasOrder(steps.subList(at, at + 1))) {
      at++;
    }
    while (at < steps.size() && Ops.afterLastSearch(steps.subList(at, at + 1)) == 0) {
      at++;
    }
    return at;
  }
}
