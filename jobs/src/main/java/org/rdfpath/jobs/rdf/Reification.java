package org.rdfpath.jobs.rdf;

import java.util.List;
import org.rdfpath.store.term.RdfTerm;

/** The predicates that tie a statement to the edge whose properties it has. */
public final class Reification {
  public static final RdfTerm SUBJECT = RdfTerm.iri(RdfTerm.RDF + "subject");
  public static final RdfTerm PREDICATE = RdfTerm.iri(RdfTerm.RDF + "predicate");
  public static final RdfTerm OBJECT = RdfTerm.iri(RdfTerm.RDF + "object");

  /** All three, in the order of a triple. */
  public static final List<RdfTerm> TIES = List.of(SUBJECT, PREDICATE, OBJECT);

  /** What ties a reifier to its triple in RDF 1.2. */
  public static final RdfTerm REIFIES = RdfTerm.iri(RdfTerm.RDF + "reifies");

  private Reification() {}
}
