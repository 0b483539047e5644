package org.rdfpath.jobs.pattern;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.parser.AggregateFunction;

/** A condition on a node, with its names resolved. */
public sealed interface Cond extends Serializable {

  /** The nodes that meet it, if they are a few ranges of ids that are known before any job. */
  default Optional<IdSet.Ranges> ranges() {
    if (this instanceof Among among && among.nodes() instanceof IdSet.Ranges ranges) {
      return Optional.of(ranges);
    } else if (this instanceof Or or
        && or.operands().stream().allMatch(each -> each.ranges().isPresent())) {
      return Optional.of(
          IdSet.of(
              or.operands().stream()
                  .flatMap(each -> each.ranges().orElseThrow().ranges().stream())
                  .toList()));
    }
    return this instanceof Passes passes && passes.test().isExact()
        ? Optional.of(passes.test().certain())
        : Optional.empty();
  }

  /** The node passes a test of its term. */
  record Passes(TermTest test) implements Cond {}

  /** The node is in a set that is known already. */
  record Among(IdSet nodes, String text) implements Cond {}

  /** The search that this is a part of has not reached the node yet, as far as its bitmap tells. */
  record Unvisited() implements Cond {}

  /** The node is the start of the query's own path. */
  record IsStart() implements Cond {}

  /** Some path leads on from the node. */
  record Reaches(List<Op> path) implements Cond {}

  /** As the operand, but worked out beforehand for all nodes, so that it needs no shuffle. */
  record Precomputed(Reaches operand) implements Cond {}

  /** As the operand, but worked out for just the nodes that the paths have reached. */
  record Local(Cond operand) implements Cond {}

  /** An aggregate over the paths from the node passes a test. */
  record Aggregated(List<Op> path, AggregateFunction function, TermTest test) implements Cond {}

  /** The operand does not hold. */
  record Not(Cond operand) implements Cond {}

  /** Some operand holds. */
  record Or(List<Cond> operands) implements Cond {}

  /** Every operand holds. */
  record And(List<Cond> operands) implements Cond {}
}
