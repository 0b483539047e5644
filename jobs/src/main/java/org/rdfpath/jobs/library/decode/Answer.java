package org.rdfpath.jobs.library.decode;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Runner;
import org.rdfpath.jobs.dataflow.Source;

/** The result of a command, which is computed as it is consumed, once. */
public final class Answer {
  private final Shape shape;
  private final Flow<Row> rows;
  private final @Nullable List<Row> known;

  private Answer(Shape shape, Flow<Row> rows, @Nullable List<Row> known) {
    this.shape = shape;
    this.rows = rows;
    this.known = known;
  }

  public static Answer pending(Shape shape, Flow<Row> rows) {
    return new Answer(shape, rows, null);
  }

  /** A few rows that the client has already, so that printing them takes no stage. */
  public static Answer known(Runner runner, Shape shape, List<Row> rows) {
    return new Answer(shape, Flow.from(runner, "", shape, Source.of(rows)), rows);
  }

  public Shape shape() {
    return shape;
  }

  /** The rows, for a last stage to format or write. */
  public Flow<Row> rows() {
    return rows;
  }

  /** The rows, if the client has them already. */
  public Optional<List<Row>> known() {
    return Optional.ofNullable(known);
  }
}
