package org.rdfpath.jobs.library.algorithms;

import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.aggregate.Measure;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.error.BadInputException;

/**
 * Makes the edge from a path's start to its end.
 *
 * @param weight what each path adds to the weight: a measure of it, or with {@code LAST_NODE} 1;
 *     null if edges have no weights
 */
public record PathToEdge(@Nullable Measure weight) implements Operator<EncodedPath, Message> {
  /** Sums of weights, and the products of two sums, then stay within the range of a double. */
  private static final double MAX_WEIGHT = 1e100;

  @Override
  public Sink<EncodedPath> open(Task task, Sink<Message> out) {
    return path -> out.accept(new Message(path.start(), 0, path.end(), weigh(path, task)));
  }

  private double weigh(EncodedPath path, Task task) {
    if (weight == null) {
      return 0;
    }
    double each = weight == Measure.LAST_NODE ? 1 : weight.of(path).doubleValue();
    if (each < 0 || each > MAX_WEIGHT) {
      Dictionary terms = task.store().dictionary();
      throw new BadInputException(
          "a weight must be from 0 to 1e100, but a path from "
              + terms.term(path.start()).label()
              + " to "
              + terms.term(path.end()).label()
              + " costs "
              + weight.of(path).stripTrailingZeros().toEngineeringString());
    }
    return each * (double) path.weight();
  }
}
