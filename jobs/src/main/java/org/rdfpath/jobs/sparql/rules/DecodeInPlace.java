package org.rdfpath.jobs.sparql.rules;

import org.rdfpath.jobs.library.decode.DecodeMethod;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;

/**
 * Looks terms up in the task that has the solutions. Without this, ids are shuffled to meet the
 * dictionary, and their terms are shuffled back.
 *
 * <pre>{@code
 * select (?a age ?n)      =>  select (?a age ?n)
 * decode by two shuffles      decode in place
 * }</pre>
 *
 * <p>That needs the dictionary to fit in a task's memory, or few solutions. Otherwise a task reads
 * the dictionary one range at a time.
 */
final class DecodeInPlace implements SparqlRule {
  @Override
  public String effect() {
    return "terms are looked up where the rows are, if they fit in memory";
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    if (!(node instanceof Modifier.Decode decode)) {
      return node;
    }
    DecodeMethod method = DecodeMethod.cheapest(estimates.store(), estimates.scope().conf());
    return new Modifier.Decode(decode.input(), decode.slots(), decode.shape(), method);
  }
}
