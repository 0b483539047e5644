package org.rdfpath.parser;

import java.util.List;

/**
 * A location step.
 *
 * @param everyEdge the conditions in braces
 * @param everyHop those in square brackets before the parentheses
 * @param lastHop those after them
 */
public record Step(
    Move move,
    List<Condition> everyEdge,
    List<Condition> everyHop,
    Repeat repeat,
    List<Condition> lastHop) {
  /** Whether a path can pass it without taking an edge. */
  public boolean canBeEmpty() {
    return (repeat instanceof Repeat.Times times && times.min() == 0)
        || (repeat instanceof Repeat.Search search && search.optional())
        || moveCanBeEmpty();
  }

  boolean moveCanBeEmpty() {
    return move instanceof Move.Group group
        && group.alternatives().stream().anyMatch(path -> path.stream().allMatch(Step::canBeEmpty));
  }

  Step along(List<Condition> more) {
    return new Step(move, Trees.concat(everyEdge, more), everyHop, repeat, lastHop);
  }

  Step reaching(List<Condition> more) {
    return new Step(move, everyEdge, Trees.concat(everyHop, more), repeat, lastHop);
  }

  Step repeated(Repeat other, List<Condition> last) {
    return new Step(move, everyEdge, everyHop, other, last);
  }
}
