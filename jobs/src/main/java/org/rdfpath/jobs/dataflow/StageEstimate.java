package org.rdfpath.jobs.dataflow;

import java.util.ArrayList;
import java.util.List;

/**
 * What is known of a stage before it runs. The numbers are estimates.
 *
 * @param steps the steps of the query that it works on, which name it
 * @param actions what it does, in order; they name it if {@code steps} is empty
 * @param rows the records that leave it
 * @param work the records that all its operators handle
 */
public record StageEstimate(List<String> steps, List<String> actions, double rows, double work) {

  public String name() {
    return steps.isEmpty() ? String.join(", ", actions) : String.join(" + ", steps);
  }

  /** Its name while its task is in some round of a loop of its own; 0 stands for none. */
  public String name(long round) {
    return round == 0 ? name() : name() + " round " + round;
  }

  StageEstimate serving(String step) {
    return new StageEstimate(
        steps.contains(step) ? steps : joined(steps, List.of(step)), actions, rows, work);
  }

  StageEstimate doing(String action, double rowsOut, double moreWork) {
    return new StageEstimate(
        steps,
        action.isEmpty() ? actions : joined(actions, List.of(action)),
        rowsOut,
        work + moreWork);
  }

  StageEstimate beside(StageEstimate other) {
    return new StageEstimate(
        joined(steps, other.steps).stream().distinct().toList(),
        joined(actions, other.actions),
        rows + other.rows,
        work + other.work);
  }

  static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> joined = new ArrayList<>(first);
    joined.addAll(second);
    return joined;
  }
}
