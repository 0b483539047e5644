package org.rdfpath.jobs.change;

import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.library.decode.Decode;
import org.rdfpath.jobs.library.decode.DecodeMethod;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.steps.FetchTerms;
import org.rdfpath.store.Store;

/** Plans how an operator that makes edits gets at the terms of its solutions. */
public final class TermFetch {
  private TermFetch() {}

  /**
   * Solutions whose terms in some slots can be read cheaply: from the dictionary if it fits in a
   * task's memory, and otherwise because they have been fetched by ranges.
   */
  public static PhysicalNode<EncodedSolution> of(
      PhysicalNode<EncodedSolution> rows, int[] slots, Store store, Configuration conf) {
    DecodeMethod method = DecodeMethod.cheapest(store, conf);
    return slots.length == 0 || method == DecodeMethod.IN_PLACE
        ? rows
        : new Decode<>(
            rows, "fetch the terms to check", new FetchTerms(slots), rows.type(), method);
  }
}
