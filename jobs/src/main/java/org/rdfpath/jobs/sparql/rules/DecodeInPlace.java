package org.rdfpath.jobs.sparql.rules;

import java.util.List;
import org.rdfpath.jobs.library.decode.DecodeMethod;
import org.rdfpath.jobs.library.join.IdSet;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.store.Store;

/**
 * Spares the two shuffles of decoding, if the dictionary fits in a task's memory or the rows turn
 * out few.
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
    Store store = estimates.store();
    DecodeMethod method =
        DecodeMethod.cheapest(
            store, IdSet.of(List.of(store.dictionary().all())), estimates.scope().conf());
    return new Modifier.Decode(decode.input(), decode.slots(), decode.shape(), method);
  }
}
