package org.rdfpath.tools.serve;

import java.util.Map;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.parser.QueryException;
import org.rdfpath.parser.QueryParser;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.tools.explore.Completions;
import org.rdfpath.tools.explore.NodeDetails;
import org.rdfpath.tools.explore.NodeSearch;
import org.rdfpath.tools.explore.Overview;
import org.rdfpath.tools.explore.StoreTerms;
import org.rdfpath.tools.language.Language;

/**
 * The routes by which the page looks things up, within the limits of a query.
 *
 * @param base of a SPARQL query's relative IRIs
 */
record PageLookUps(QueryRunner runner, Defaults defaults, Limits limits, String base) {

  /** Gives what becomes a reply's JSON. */
  private interface LookUp {
    Object in(Store store, NameOptions names, Request request);
  }

  Map<String, Route> routes() {
    return Map.of(
        "/page/overview", route(this::overview),
        "/page/check", route(this::check),
        "/page/complete",
            route((store, names, request) -> Completions.of(store, names, request.one("text"))),
        "/page/find",
            route(
                (store, names, request) ->
                    new NodeSearch(new StoreTerms(store, names)).find(request.one("text"))),
        "/page/node", route(PageLookUps::node));
  }

  private Route route(LookUp lookUp) {
    return (request, response) ->
        runner.run(
            "look-up",
            response,
            (engine, version) -> {
              NameOptions names = PathParameters.names(request, defaults.names(), true);
              byte[] json = Json.line(lookUp.in(version.store(), names, request));
              response.send("application/json", body -> body.write(json));
            });
  }

  private Object overview(Store store, NameOptions names, Request request) {
    return Map.of("graph", Overview.of(store, names), "timeout", limits.seconds());
  }

  /** What is wrong with a query's syntax, or empty text. One that is only unfinished passes. */
  private Object check(Store store, NameOptions names, Request request) {
    String query = request.one("query");
    try {
      if (Language.RDFPATH.isPlainlyNot(query)) {
        PreparedQuery.parseUntrusted(query, base, Prefixes.of(store));
      } else if (!Language.afterPrologue(query).isEmpty()) {
        QueryParser.parse(query);
      }
      return "";
    } catch (QueryException | BadInputException e) {
      return Language.isUnfinished(query, e) ? "" : String.valueOf(e.getMessage());
    }
  }

  private static NodeDetails node(Store store, NameOptions names, Request request) {
    RdfTerm term =
        new RdfTerm(
            request.option("kind", RdfTerm.Kind.IRI),
            request.one("value"),
            request.last("datatype").orElse(""),
            request.last("language").orElse(""));
    return NodeDetails.of(new StoreTerms(store, names), term)
        .orElseThrow(() -> new Refusal(Refusal.NOT_FOUND, "this term is not in the graph"));
  }
}
