package org.rdfpath.tools.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.path.PathQuery;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.plan.Explain;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.parser.Spelling;
import org.rdfpath.tools.format.Format;
import org.rdfpath.tools.format.Printing;
import org.rdfpath.tools.format.Style;
import org.rdfpath.tools.language.Language;

/** Answers an RDFPath query as the command {@code query} does. */
record PathRoute(QueryRunner runner, Defaults defaults) implements Route {
  static final String PATH = "/path";

  /** The first is the default. */
  private static final List<Representation<Format>> OFFERS =
      List.of(
          new Representation<>(Response.JSON_LINES, Format.JSONL),
          new Representation<>("text/csv", Format.CSV),
          new Representation<>("text/plain", Format.TEXT),
          new Representation<>("text/vnd.graphviz", Format.DOT),
          new Representation<>("text/tab-separated-values", Format.TSV),
          new Representation<>("application/n-triples", Format.NT),
          new Representation<>("application/jsonl", Format.JSONL));

  @Override
  public void answer(Request request, Response response) throws IOException {
    PathParameters.refuseUnknown(request);
    String query = PathParameters.query(request);
    if (Language.RDFPATH.isPlainlyNot(query)) {
      throw new Refusal(
          Refusal.BAD_REQUEST, "this is a SPARQL query; send it to " + SparqlRoute.PATH);
    }
    Representation<Format> chosen = representation(request);
    boolean named = request.flag("names", defaults.names().shown());
    Style style =
        new Style(
                chosen.format(),
                request.flag("terms", false),
                request.option("formula-guard", defaults.guard()))
            .keyed(request.flag("keys", false), request.flag("flat", false), named);
    boolean explain = request.flag("explain", false);
    QueryOptions options = PathParameters.options(request, style.format().showsSubgraph());
    NameOptions names =
        PathParameters.names(request, defaults.names(), named && style.showsNames());
    runner.run(
        query,
        response,
        (engine, version) -> {
          Plan<Row> plan =
              new PathQuery(RequestedGraphs.ofPath(request, engine), engine.conf(), names)
                  .plan(query, options);
          if (explain) {
            byte[] text = Explain.of(plan, engine, true).getBytes(UTF_8);
            response.send("text/plain", body -> body.write(text));
          } else {
            Answer answer = Answer.of(plan, engine, Meter.NONE);
            response.send(
                chosen.mediaType(),
                body -> Printing.print(answer, style, names.shown(), engine, body::write));
          }
        });
  }

  private static Representation<Format> representation(Request request) {
    Optional<String> format = request.last("format");
    if (format.isEmpty()) {
      return request.accept().rank(OFFERS).get(0);
    }
    return OFFERS.stream()
        .filter(offer -> Spelling.of(offer.format()).equalsIgnoreCase(format.get()))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    Refusal.BAD_REQUEST,
                    "format can be "
                        + Spelling.oneOf(
                            OFFERS.stream()
                                .map(offer -> Spelling.of(offer.format()))
                                .distinct()
                                .toList())));
  }
}
