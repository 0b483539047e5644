package org.rdfpath.tools.serve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.jobs.sparql.plan.SparqlOptions;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.tools.format.lines.FormulaGuard;
import org.rdfpath.tools.format.sparql.GraphResults;
import org.rdfpath.tools.format.sparql.GraphSyntax;
import org.rdfpath.tools.format.sparql.SparqlFormat;
import org.rdfpath.tools.format.sparql.SparqlResults;

/**
 * The query operation of the SPARQL 1.1 protocol.
 *
 * @param address this route's own, which is the base of a query's relative IRIs
 * @param guard for the requests that do not choose
 */
record SparqlRoute(String address, QueryRunner runner, FormulaGuard guard) implements Route {
  static final String PATH = "/sparql";

  private static final String DIRECT = "application/sparql-query";
  private static final String UPDATE = "application/sparql-update";

  @Override
  public void answer(Request request, Response response) throws IOException {
    if (request.isBare()) {
      describe(request, response);
      return;
    }
    String query = query(request);
    FormulaGuard chosenGuard = request.option("formula-guard", guard);
    runner.run(
        query,
        response,
        (engine, version) -> {
          PreparedQuery prepared =
              PreparedQuery.parseUntrusted(query, address, Prefixes.of(version.store()));
          RequestedGraphs.ofSparql(request, prepared, engine);
          SparqlOptions options = SparqlOptions.with(any -> version.names());
          if (prepared.givesGraph()) {
            sendTriples(prepared, options, engine, request.accept(), response);
            return;
          }
          Representation<SparqlFormat> chosen =
              request.accept().rank(SparqlOffers.ofBindings(prepared)).get(0);
          try (SparqlResults results =
              SparqlResults.start(
                  prepared, options, NameOptions.DEFAULT, engine, Meter.NONE, chosen.format())) {
            response.send(chosen.mediaType(), body -> results.writeTo(body, chosenGuard));
          }
        });
  }

  /** The query, in any of the protocol's three forms. */
  private static String query(Request request) {
    List<String> queries = new ArrayList<>(request.values("query"));
    String type = request.bodyType().orElse(Request.FORM);
    if (type.equals(UPDATE) || !request.values("update").isEmpty()) {
      throw new Refusal(Refusal.BAD_REQUEST, "updates are refused: this endpoint is read-only");
    } else if (type.equals(DIRECT)) {
      queries.add(request.bodyText());
    } else if (!type.equals(Request.FORM)) {
      throw new Refusal(
          Refusal.WRONG_MEDIA_TYPE,
          "a POST needs the Content-Type " + Request.FORM + " or " + DIRECT);
    }
    if (queries.size() != 1) {
      throw new Refusal(Refusal.BAD_REQUEST, "send exactly one query, as the parameter 'query'");
    }
    return queries.get(0);
  }

  /** Sends them in the client's best syntax that can hold the first of them. */
  private static void sendTriples(
      PreparedQuery prepared,
      SparqlOptions options,
      Engine engine,
      Accept accept,
      Response response)
      throws IOException {
    List<Representation<GraphSyntax>> ranked = accept.rank(SparqlOffers.OF_TRIPLES);
    try (GraphResults results = GraphResults.start(prepared, options, engine, Meter.NONE)) {
      Optional<String> objection = Optional.empty();
      for (Representation<GraphSyntax> offer : ranked) {
        objection = results.objection(offer.format());
        if (objection.isEmpty()) {
          boolean ascii = offer.mediaType().equals("text/plain");
          response.send(
              offer.mediaType(),
              body -> results.writeTo(ascii ? new AsciiEscapes(body) : body, offer.format()));
          return;
        }
      }
      throw new Refusal(Refusal.NOT_ACCEPTABLE, objection.orElseThrow());
    }
  }

  private void describe(Request request, Response response) throws IOException {
    // The address that we listen on may be 0.0.0.0, by which no client knows us.
    String endpoint =
        request
            .header("Host")
            .filter(host -> host.matches("[\\w.:\\[\\]-]+"))
            .map(host -> "http://" + host + PATH)
            .orElse(address);
    Representation<GraphSyntax> chosen = request.accept().rank(ServiceDescription.OFFERS).get(0);
    response.send(
        chosen.mediaType(),
        body -> chosen.format().write(ServiceDescription.triples(endpoint).iterator(), body));
  }
}
