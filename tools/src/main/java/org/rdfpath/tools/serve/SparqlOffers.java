package org.rdfpath.tools.serve;

import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.tools.format.sparql.GraphSyntax;
import org.rdfpath.tools.format.sparql.SparqlFormat;

/** The media types of SPARQL's results. The first of a list is the default. */
final class SparqlOffers {
  /** N-Triples is also Turtle, N3 and N-Quads. */
  static final List<Representation<GraphSyntax>> OF_TRIPLES =
      List.of(
          new Representation<>("application/n-triples", GraphSyntax.NT),
          new Representation<>("text/turtle", GraphSyntax.NT),
          new Representation<>("text/plain", GraphSyntax.NT),
          new Representation<>("application/rdf+xml", GraphSyntax.RDFXML),
          new Representation<>("application/ld+json", GraphSyntax.JSONLD),
          new Representation<>("application/n-quads", GraphSyntax.NT),
          new Representation<>("application/x-turtle", GraphSyntax.NT),
          new Representation<>("text/n3", GraphSyntax.NT),
          new Representation<>("application/xml", GraphSyntax.RDFXML),
          new Representation<>("application/json", GraphSyntax.JSONLD));

  private static final Representation<SparqlFormat> XML =
      new Representation<>("application/sparql-results+xml", SparqlFormat.XML);
  private static final List<Representation<SparqlFormat>> OF_BINDINGS =
      List.of(
          new Representation<>("application/sparql-results+json", SparqlFormat.JSON),
          XML,
          new Representation<>("text/tab-separated-values", SparqlFormat.TSV),
          new Representation<>("text/csv", SparqlFormat.CSV),
          new Representation<>("application/json", SparqlFormat.JSON),
          new Representation<>("application/xml", SparqlFormat.XML),
          new Representation<>("text/plain", SparqlFormat.TABLE),
          new Representation<>("text/xml", SparqlFormat.XML));

  private SparqlOffers() {}

  static List<Representation<SparqlFormat>> ofBindings(PreparedQuery prepared) {
    List<Representation<SparqlFormat>> offers = new ArrayList<>(OF_BINDINGS);
    // Only XML has a place for identity hints.
    if (!prepared.bloomCalls().isEmpty()) {
      offers.remove(XML);
      offers.add(0, XML);
    }
    return offers;
  }
}
