package org.rdfpath.jobs.rdf;

import org.rdfpath.store.term.RdfTerm;

/** The predicates that tie a statement to the edge whose properties it has. */
public final class Reification {
  public static final RdfTerm SUBJECT = RdfTerm.iri(RdfTerm.RDF + "subject");
  public static final RdfTerm PREDICATE = RdfTerm.iri(RdfTerm.RDF + "predicate");
  public static final RdfTerm OBJECT = RdfTerm.iri(RdfTerm.RDF + "object");

  /** What ties a reifier to its triple in RDF 1.2. */
  public static final RdfTerm REIFIES = RdfTerm.iri(RdfTerm.RDF + "reifies");

  private Reification() {}
}
