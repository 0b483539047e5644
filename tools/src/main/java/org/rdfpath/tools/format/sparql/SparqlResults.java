package org.rdfpath.tools.format.sparql;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.jena.atlas.iterator.Iter;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.RowStream;
import org.rdfpath.jobs.display.Keys;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.sparql.SparqlQuery;
import org.rdfpath.jobs.sparql.plan.SparqlOptions;
import org.rdfpath.jobs.sparql.service.HintLinks;
import org.rdfpath.jobs.sparql.service.IdentityHint;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.tools.format.lines.FormulaGuard;

/** The result of a SELECT or ASK, which is written as its last stage makes it. */
public final class SparqlResults implements AutoCloseable {
  private final PreparedQuery prepared;
  private final Engine engine;
  private final SparqlFormat format;
  private final @Nullable Dataset<Row> hints;
  private final RowStream<Row> rows;
  private boolean showsCells;

  private SparqlResults(
      PreparedQuery prepared,
      Engine engine,
      SparqlFormat format,
      Answer answer,
      @Nullable Dataset<Row> hints) {
    this.prepared = prepared;
    this.engine = engine;
    this.format = format;
    this.hints = hints;
    this.rows = RowStream.of(engine, answer.rows(), answer.shape());
  }

  /** Runs a query up to its first row, so that most failures come before any output. */
  public static SparqlResults start(
      PreparedQuery prepared,
      SparqlOptions options,
      NameOptions names,
      Engine engine,
      Meter meter,
      SparqlFormat format)
      throws IOException {
    SparqlQuery query = new SparqlQuery(prepared, options, engine.store(), engine.conf());
    SparqlResults results;
    if (format == SparqlFormat.XML
        && prepared.query().isSelectType()
        && !prepared.bloomCalls().isEmpty()) {
      SparqlQuery.Hinted hinted = query.hinted(engine, meter);
      results = new SparqlResults(prepared, engine, format, hinted.answer(), hinted.hints());
    } else {
      results =
          new SparqlResults(
              prepared, engine, format, Answer.of(query.plan(names), engine, meter), null);
    }
    try {
      results.rows.await();
    } catch (RuntimeException e) {
      results.close();
      throw e;
    }
    return results;
  }

  /** Has a table's node such as {@code :New%20York} shown as the text of its cell, for people. */
  public void showCells() {
    showsCells = true;
  }

  private static Row withCells(Row row) {
    @Nullable RdfTerm[] terms = ((Row.OfSolution) row).terms().clone();
    for (int i = 0; i < terms.length && row.names().isEmpty(); i++) {
      RdfTerm term = terms[i];
      if (term != null && Keys.isEncoded(term)) {
        terms[i] = RdfTerm.literal(Keys.labelOrCell(term), "", "");
      }
    }
    return new Row.OfSolution(terms, row.names());
  }

  /** Writes and flushes the result. */
  public void writeTo(OutputStream out, FormulaGuard guard) throws IOException {
    if (hints == null) {
      format.write(
          prepared.query(),
          showsCells ? Iter.map(rows, SparqlResults::withCells) : rows,
          guard,
          out);
    } else {
      try (DatasetCursor<Row> cursor = new DatasetCursor<>(hints, engine.conf())) {
        format.write(
            prepared.query(),
            rows,
            guard,
            HintLinks.insertInto(out, Iter.map(cursor.iterator(), SparqlResults::hint)));
      }
    }
    // An ASK leaves its row unread, and its stage counts only once it has ended.
    rows.forEachRemaining(row -> {});
    out.flush();
  }

  private static IdentityHint hint(Row row) {
    @Nullable RdfTerm[] terms = ((Row.OfSolution) row).terms();
    return new IdentityHint(requireNonNull(terms[0]).toString(), requireNonNull(terms[1]).value());
  }

  @Override
  public void close() {
    rows.close();
  }
}
