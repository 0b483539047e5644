package org.rdfpath.jobs.sparql.syntax;

import org.apache.jena.sparql.expr.E_Function;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.term.RdfTerm;

/** What a query from a remote client may do: reach nothing beyond the store. */
final class Untrusted {
  private Untrusted() {}

  /** Refuses a query that would do more. */
  static void check(AlgebraIndex contents) {
    if (!contents.services().isEmpty()) {
      throw new BadInputException("SERVICE is refused: this endpoint opens no other address");
    }
    // Jena would look for a class, or a script, of any other name.
    for (E_Function call : contents.calls()) {
      String iri = call.getFunctionIRI();
      if (!iri.startsWith(RdfTerm.XSD) && !iri.equals(BloomCall.IRI)) {
        throw new BadInputException(
            "the function <"
                + iri
                + "> is refused: this endpoint has only those of SPARQL 1.1, and k:bloom");
      }
    }
  }
}
