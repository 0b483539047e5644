package org.rdfpath.tools.serve;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.RowStream;
import org.rdfpath.jobs.dataflow.runtime.Failures;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.path.PathQuery;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.plan.Explain;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.jobs.sparql.DatasetClauses;
import org.rdfpath.jobs.sparql.SparqlQuery;
import org.rdfpath.jobs.sparql.plan.SparqlOptions;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.parser.QueryParser;
import org.rdfpath.parser.Ranking;
import org.rdfpath.parser.Result;
import org.rdfpath.parser.Spelling;
import org.rdfpath.tools.explore.FirstRows;
import org.rdfpath.tools.language.Language;

/**
 * Runs a query in either language for the page. The reply is a line of JSON for each event: the
 * plan, progress a few times a second, notices, and then the first rows or an error. Java's server
 * learns that a client has gone only by writing to it, so the progress is also what stops the query
 * when the page cancels it or is closed.
 *
 * @param base of a SPARQL query's relative IRIs
 */
record PageQueryRoute(QueryRunner runner, Defaults defaults, String base) implements Route {
  private static final long PROGRESS_MILLIS = 200;

  /** It is {@code ranked} if its rows are the largest groups, in order. */
  private record Planned(Language language, Plan<Row> plan, boolean asks, boolean ranked) {}

  private record Progress(String stage, double done) {}

  /** Keeps what the query's threads report, until the request's thread sends it. */
  private static final class Reports implements Monitor {
    private final Queue<String> notices = new ConcurrentLinkedQueue<>();
    private volatile Progress latest = new Progress("", 0);

    @Override
    public void progress(String stage, double done) {
      latest = new Progress(stage, Double.isFinite(done) ? done : 0);
    }

    @Override
    public void notice(String message) {
      notices.add(message);
    }
  }

  @Override
  public void answer(Request request, Response response) throws IOException {
    String query = PathParameters.query(request);
    Reports reports = new Reports();
    runner.run(
        query,
        response,
        reports,
        (engine, version) -> {
          Planned planned = plan(query, request, engine, version);
          String explained = Explain.of(planned.plan(), engine, true);
          response.sendLive(
              Response.JSON_LINES,
              body -> {
                body.write(
                    Json.line(
                        Map.of("plan", explained, "language", Spelling.of(planned.language()))));
                runAndReport(planned, engine, reports, body);
              });
        });
  }

  /** A limit goes on a line of its own, so an error's place stays as it is in the page's editor. */
  private Planned plan(String query, Request request, Engine engine, ServedStore.Version version)
      throws IOException {
    NameOptions names = PathParameters.names(request, defaults.names(), true);
    int limit = FirstRows.MAX_ROWS + 1;
    if (!Language.RDFPATH.isPlainlyNot(query)) {
      QueryOptions options = PathParameters.options(request, false);
      Result result = QueryParser.parse(query).result();
      boolean unlimited =
          result.equals(new Result.Paths(Result.NO_LIMIT))
              || (result instanceof Result.Distance to
                  && to.limit() == Result.NO_LIMIT
                  && options.shortest().isAll())
              || (result instanceof Result.Nodes nodes && nodes.limit() == Result.NO_LIMIT);
      PathQuery planner =
          new PathQuery(RequestedGraphs.ofPath(request, engine), engine.conf(), names);
      boolean ranked =
          result instanceof Result.Summary summary && Ranking.TOP.equals(summary.ranking());
      String limited = unlimited ? query + "\n.limit(" + limit + ")" : query;
      // Groups come in no order, so the first of them need not include the largest.
      if (result instanceof Result.Summary summary
          && summary.limit() == Result.NO_LIMIT
          && (summary.grouping().hasStart() || summary.grouping().hasEnd())) {
        limited = query + "\n.top(" + limit + ")";
        ranked = true;
      } else if (result instanceof Result.Analysis analysis) {
        boolean whole = analysis.limit() == Result.NO_LIMIT && analysis.givesNumbers();
        limited = whole ? query + "\n.top(" + limit + ")" : query;
        ranked = whole || Ranking.TOP.equals(analysis.ranking());
      }
      return new Planned(Language.RDFPATH, planner.plan(limited, options), false, ranked);
    }
    Prefixes prefixes = Prefixes.of(RequestedGraphs.ofPath(request, engine));
    PreparedQuery prepared = PreparedQuery.parseUntrusted(query, base, prefixes);
    if (prepared.query().isSelectType()
        && !prepared.query().hasLimit()
        && !prepared.query().hasValues()) {
      prepared = PreparedQuery.parseUntrusted(query + "\nLIMIT " + limit, base, prefixes);
    }
    SparqlOptions options = SparqlOptions.with(any -> version.names());
    return new Planned(
        Language.SPARQL,
        new SparqlQuery(prepared, options, DatasetClauses.use(prepared, engine), engine.conf())
            .plan(names),
        prepared.query().isAskType(),
        false);
  }

  private static void runAndReport(
      Planned planned, Engine engine, Reports reports, OutputStream body) throws IOException {
    FutureTask<FirstRows> work = new FutureTask<>(() -> firstRows(planned, engine));
    Thread worker = new Thread(work, "rdfpath-page-query");
    worker.start();
    try {
      Map<String, Object> last = outcome(work, reports, body);
      for (String notice : reports.notices) {
        body.write(Json.line(Map.of("notice", notice)));
      }
      body.write(Json.line(last));
    } finally {
      engine.cancel();
      Uninterruptibles.joinUninterruptibly(worker);
    }
  }

  private static Map<String, Object> outcome(
      Future<FirstRows> work, Reports reports, OutputStream body) throws IOException {
    while (true) {
      try {
        return Map.of(
            "answer",
            Uninterruptibles.getUninterruptibly(work, Duration.ofMillis(PROGRESS_MILLIS)));
      } catch (TimeoutException notYet) {
        body.write(Json.line(Map.of("progress", reports.latest)));
      } catch (ExecutionException e) {
        Throwable failure = requireNonNull(e.getCause());
        if (failure instanceof CancellationException stopped) {
          throw stopped;
        }
        return Map.of("error", Failures.cause(failure));
      }
    }
  }

  private static FirstRows firstRows(Planned planned, Engine engine) throws IOException {
    Answer answer = Answer.of(planned.plan(), engine, Meter.NONE);
    try (RowStream<Row> rows = RowStream.of(engine, answer.rows(), answer.shape())) {
      return planned.asks()
          ? FirstRows.of(rows.hasNext())
          : FirstRows.of(answer.shape(), rows, planned.ranked());
    }
  }
}
