package org.rdfpath.tools.serve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.sparql.syntax.BloomCall;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.tools.format.sparql.GraphSyntax;

/** What the endpoint says of itself, in the vocabulary of SPARQL 1.1 Service Description. */
final class ServiceDescription {
  /** Turtle comes first, since a browser shows text and only saves other types. */
  static final List<Representation<GraphSyntax>> OFFERS =
      SparqlOffers.OF_TRIPLES.stream()
          .sorted(Comparator.comparing(offer -> !offer.mediaType().equals("text/turtle")))
          .toList();

  private static final String SD = "http://www.w3.org/ns/sparql-service-description#";
  private static final List<String> RESULT_FORMATS =
      List.of(
          "SPARQL_Results_JSON",
          "SPARQL_Results_XML",
          "SPARQL_Results_CSV",
          "SPARQL_Results_TSV",
          "N-Triples",
          "Turtle",
          "RDF_XML",
          "JSON-LD");

  private ServiceDescription() {}

  static List<Row> triples(String endpoint) {
    List<Row> triples = new ArrayList<>();
    triples.add(ofService(RdfTerm.RDF + "type", SD + "Service"));
    triples.add(ofService(SD + "endpoint", endpoint));
    triples.add(ofService(SD + "supportedLanguage", SD + "SPARQL11Query"));
    triples.add(ofService(SD + "extensionFunction", BloomCall.IRI));
    for (String format : RESULT_FORMATS) {
      triples.add(ofService(SD + "resultFormat", "http://www.w3.org/ns/formats/" + format));
    }
    return triples;
  }

  private static Row ofService(String predicate, String object) {
    return new Row.OfPath(
        new RdfTerm[] {RdfTerm.blank("service"), RdfTerm.iri(object)},
        new RdfTerm[] {RdfTerm.iri(predicate)},
        new boolean[1]);
  }
}
