package org.rdfpath.jobs.display;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.library.decode.CellOrder;
import org.rdfpath.jobs.library.decode.ValueCell;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * Gives each record the ids of its terms' names, which the decoding after it then looks up with the
 * terms. The records keep their order.
 *
 * @param labels those of the naming properties, for the plan's text
 */
record FindNames<T>(
    PhysicalNode<T> input,
    NameSteps<T> steps,
    WithNameValues.Type<T> type,
    Method method,
    List<String> labels)
    implements PhysicalNode.Unary<T, WithNameValues<T>> {

  /** So few records seek in place even if no page can stay in memory. */
  private static final int FEW_RECORDS = 5_000;

  private static final int TYPICAL_TERMS = 5;

  /** How a record meets the naming properties. */
  enum Method {
    /** The dictionary fits in memory too, so of several values only the best goes on. */
    CHOOSING("and choose them in place"),
    IN_PLACE("in place"),
    BY_COUNT("in place if the rows turn out few, else by two shuffles"),
    BY_SHUFFLE("by two shuffles");

    private final String manner;

    Method(String manner) {
      this.manner = manner;
    }
  }

  @Override
  public String text() {
    return labels.isEmpty()
        ? "take labels as names"
        : "find names (" + String.join(", ", labels) + ") " + method.manner;
  }

  @Override
  public double rows() {
    return input.rows();
  }

  @Override
  public Boundary boundary() {
    return method == Method.CHOOSING || method == Method.IN_PLACE
        ? Boundary.NONE
        : Boundary.SHUFFLE;
  }

  @Override
  public Flow<WithNameValues<T>> apply(Flow<T> records, Executor executor) throws IOException {
    return switch (method) {
      case CHOOSING, IN_PLACE -> inPlace(records);
      case BY_SHUFFLE -> byShuffle(records);
      case BY_COUNT -> {
        Flow<T> counted = records.stored();
        yield counted.rows() <= FEW_RECORDS ? inPlace(counted) : byShuffle(counted);
      }
    };
  }

  private Flow<WithNameValues<T>> inPlace(Flow<T> records) {
    return records.apply(
        "find names", type, new NameSteps.Seek<>(steps, method == Method.CHOOSING), records.rows());
  }

  private Flow<WithNameValues<T>> byShuffle(Flow<T> records) throws IOException {
    return records
        .unshuffled()
        .serving("names")
        .apply(
            "split into ids",
            ValueCell.Type.INSTANCE,
            new NameSteps.Split<>(steps.decoding(), input.type()),
            records.rows() * TYPICAL_TERMS)
        .shuffle("shuffle by id", CellOrder.<ValueCell>byId())
        .serving("names")
        .apply("find names", new NameSteps.Merge(steps.properties()))
        .shuffle("shuffle by row", CellOrder.<ValueCell>byRow())
        .serving("names")
        .apply("assemble rows", type, new NameSteps.Assemble<>(input.type()), records.rows());
  }
}
