package org.rdfpath.jobs.path.plan;

import java.util.Set;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;

/**
 * How a query is to be answered.
 *
 * @param repartition whether joins shuffle the partition too
 * @param disabled the names of the rules that are switched off
 * @param subgraph whether the answer is the triples that the paths cover, not the paths
 */
public record QueryOptions(
    Cycles cycles, Shortest shortest, boolean repartition, Set<String> disabled, boolean subgraph) {
  public static final QueryOptions DEFAULT = of(Cycles.ALL, Shortest.ANY);

  /** Whether paths keep each charge beside their sum, for the edges of a drawing. */
  public boolean listsCharges() {
    return subgraph && shortest.byCost();
  }

  /** The tuned plan, with paths for an answer. */
  public static QueryOptions of(Cycles cycles, Shortest shortest) {
    return new QueryOptions(cycles, shortest, false, Set.of(), false);
  }
}
