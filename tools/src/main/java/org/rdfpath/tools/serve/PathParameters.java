package org.rdfpath.tools.serve;

import java.util.Arrays;
import java.util.List;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.path.plan.Join;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.path.rules.PathRules;
import org.rdfpath.parser.Spelling;

/**
 * Reads the options of the command {@code query} from the parameters of a request. Options that
 * name a file or an address are not among them, so a client cannot make the server open one.
 */
final class PathParameters {
  private static final String NAME_PROPERTY = "name-property";

  private static final List<String> KNOWN =
      List.of(
          "query",
          RequestedGraphs.GRAPH,
          RequestedGraphs.DEFAULT_GRAPH,
          "cycles",
          "shortest",
          "join",
          "names",
          "lang",
          NAME_PROPERTY,
          "format",
          "terms",
          "keys",
          "flat",
          "formula-guard",
          "explain",
          "disable-rule");

  private PathParameters() {}

  /** A misspelt option would otherwise change an answer unnoticed. */
  static void refuseUnknown(Request request) {
    for (String name : request.names()) {
      if (!KNOWN.contains(name)) {
        throw new Refusal(
            Refusal.BAD_REQUEST,
            "there is no parameter '" + name + "'; expected " + Spelling.oneOf(KNOWN));
      }
    }
  }

  static String query(Request request) {
    if (!request.bodyType().orElse(Request.FORM).equals(Request.FORM)) {
      throw new Refusal(Refusal.WRONG_MEDIA_TYPE, "a POST needs the Content-Type " + Request.FORM);
    }
    return request.one("query");
  }

  static QueryOptions options(Request request, boolean subgraph) {
    return new QueryOptions(
        request.option("cycles", Cycles.ALL),
        request.last("shortest").map(Shortest::parse).orElse(Shortest.ANY),
        request.option("join", Join.AUTO) == Join.REPARTITION,
        PathRules.ALL.checked(list(request, "disable-rule")),
        subgraph);
  }

  static NameOptions names(Request request, NameOptions otherwise, boolean shown) {
    List<String> properties = request.values(NAME_PROPERTY);
    List<String> languages = list(request, "lang");
    return new NameOptions(
        properties.isEmpty() ? otherwise.properties() : properties,
        languages.isEmpty() ? otherwise.languages() : languages,
        shown);
  }

  private static List<String> list(Request request, String name) {
    return request.values(name).stream()
        .flatMap(value -> Arrays.stream(value.split(",", -1)))
        .toList();
  }
}
