package org.rdfpath.jobs.sparql.rules;

import org.rdfpath.jobs.library.decode.DecodeMethod;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;

/**
 * Spares the two shuffles of decoding, if a task can hold the dictionary or sweep it, or the rows
 * turn out few.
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
