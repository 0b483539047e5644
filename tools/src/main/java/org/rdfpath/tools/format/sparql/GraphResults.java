package org.rdfpath.tools.format.sparql;

import com.google.common.collect.Iterators;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.RowStream;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.sparql.SparqlQuery;
import org.rdfpath.jobs.sparql.plan.SparqlOptions;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.error.BadInputException;

/** The triples of a CONSTRUCT or DESCRIBE, which are written as its last stage makes them. */
public final class GraphResults implements AutoCloseable {
  /** So much of the result is looked at before any is written. */
  private static final int AHEAD_BYTES = 1 << 20;

  private final RowStream<Row> rows;
  private final List<Row> ahead = new ArrayList<>();

  private GraphResults(RowStream<Row> rows) {
    this.rows = rows;
  }

  /** Runs a query up to its first triples, so that most failures come before any output. */
  public static GraphResults start(
      PreparedQuery prepared, SparqlOptions options, Engine engine, Meter meter)
      throws IOException {
    Answer answer =
        Answer.of(
            new SparqlQuery(prepared, options, engine.store(), engine.conf()).plan(),
            engine,
            meter);
    GraphResults results = new GraphResults(RowStream.of(engine, answer.rows(), answer.shape()));
    try {
      for (long bytes = 0; bytes < AHEAD_BYTES && results.rows.hasNext(); ) {
        Row triple = results.rows.next();
        results.ahead.add(triple);
        bytes += answer.shape().bytes(triple);
      }
    } catch (RuntimeException e) {
      results.close();
      throw e;
    }
    return results;
  }

  /** Why a syntax cannot hold the first triples, if it cannot. It may yet fail on a later one. */
  public Optional<String> objection(GraphSyntax syntax) {
    return ahead.stream().flatMap(triple -> syntax.objection(triple).stream()).findFirst();
  }

  /** Writes and flushes the result. */
  public void writeTo(OutputStream out, GraphSyntax syntax) throws IOException {
    Optional<String> objection = objection(syntax);
    if (objection.isPresent()) {
      throw new BadInputException(objection.get());
    }
    syntax.write(Iterators.concat(ahead.iterator(), rows), out);
    out.flush();
  }

  @Override
  public void close() {
    rows.close();
  }
}
