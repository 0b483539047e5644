package org.rdfpath.jobs.sparql.rules;

import org.rdfpath.jobs.sparql.plan.Bindings;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;

/**
 * Spares the shuffle before a merge join whose partitions fit in a task's memory. A shuffle gives
 * each task one range of the partition. Without it, each task sorts its own solutions in batches,
 * and may read any page.
 *
 * <pre>{@code
 * merge join (?b knows ?c)  =>  merge join (?b knows ?c)
 * merge join (?c knows ?d)      merge join (?c knows ?d), in place
 * }</pre>
 */
final class SeekInPlace implements SparqlRule {
  @Override
  public String effect() {
    return "solutions are not shuffled to meet a partition that fits in memory";
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    return node instanceof JoinNode.Seeking join
            && Bindings.order(join.input()) != join.key()
            && estimates.fitsInMemory(join.pattern())
        ? join.withoutShuffle()
        : node;
  }
}
