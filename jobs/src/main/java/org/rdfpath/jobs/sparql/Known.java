package org.rdfpath.jobs.sparql;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.solutions.IdSolution;

/**
 * Solutions that some others will be joined with, so that a SERVICE need ask only for matches.
 *
 * @param bySlot for a slot, solutions that all bind it
 */
record Known(Map<Integer, Dataset<IdSolution>> bySlot) {
  static final Known NOTHING = new Known(Map.of());

  Known and(Dataset<IdSolution> rows, Set<Integer> certain) {
    Map<Integer, Dataset<IdSolution>> more = new HashMap<>(bySlot);
    certain.forEach(slot -> more.put(slot, rows));
    return new Known(more);
  }
}
