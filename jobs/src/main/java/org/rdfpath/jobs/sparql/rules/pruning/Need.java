package org.rdfpath.jobs.sparql.rules.pruning;

import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import org.rdfpath.jobs.sparql.plan.Bindings;
import org.rdfpath.jobs.sparql.plan.SparqlNode;

/**
 * What the nodes above a node need of its solutions: which slots, and whether duplicates matter.
 * {@link Pruning} passes it down the plan.
 */
public record Need(Set<Integer> slots, Repeats repeats) {
  /** What must become of solutions that are equal in the needed slots. */
  enum Repeats {
    /** Each must come. */
    KEPT,
    /** One may stand for several, with their number as its weight. */
    COUNTED,
    /** One is as good as several. */
    IGNORED
  }

  /** All that a plan gives. */
  public static Need allOf(SparqlNode node) {
    return new Need(Bindings.possible(node), Repeats.KEPT);
  }

  Need and(Collection<Integer> more) {
    Set<Integer> all = new TreeSet<>(slots);
    all.addAll(more);
    return new Need(all, repeats);
  }

  /** The needed slots among some. */
  Set<Integer> among(Set<Integer> bound) {
    Set<Integer> both = new TreeSet<>(bound);
    both.retainAll(slots);
    return both;
  }
}
