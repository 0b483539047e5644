package org.rdfpath.jobs.pattern;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.store.term.RdfTerm;

/** What can be done with a condition whatever it says. */
public final class Conds {
  private Conds() {}

  /**
   * The same condition, made of sets that are worked out beforehand, so that checking a node reads
   * no partition.
   */
  public static Cond asSet(Cond condition) {
    return condition instanceof Cond.Reaches reaches
        ? new Cond.Precomputed(reaches)
        : mapOperands(condition, Conds::asSet);
  }

  /** The operands of {@code not}, {@code and} or {@code or}; none for any other condition. */
  public static List<Cond> operands(Cond condition) {
    if (condition instanceof Cond.Not not) {
      return List.of(not.operand());
    }
    return condition instanceof Cond.And and
        ? and.operands()
        : condition instanceof Cond.Or or ? or.operands() : List.of();
  }

  /** A condition with each of its {@link #operands} replaced. */
  public static Cond mapOperands(Cond condition, UnaryOperator<Cond> replace) {
    List<Cond> operands = operands(condition).stream().map(replace).toList();
    if (condition instanceof Cond.Not) {
      return new Cond.Not(operands.get(0));
    }
    return condition instanceof Cond.And
        ? new Cond.And(operands)
        : condition instanceof Cond.Or ? new Cond.Or(operands) : condition;
  }

  /** Whether {@code start()} stands anywhere in a condition. */
  public static boolean usesStart(Cond condition) {
    return condition instanceof Cond.IsStart || inside(condition).anyMatch(Conds::usesStart);
  }

  /** The largest parts of a condition in which {@code start()} does not stand. */
  public static Stream<Cond> partsWithoutStart(Cond condition) {
    return usesStart(condition)
        ? inside(condition).flatMap(Conds::partsWithoutStart)
        : Stream.of(condition);
  }

  /** The steps of those paths within a condition in which {@code start()} stands. */
  public static Stream<Op> stepsWithStart(Cond condition) {
    return usesStart(condition)
        ? Stream.concat(path(condition).stream(), inside(condition).flatMap(Conds::stepsWithStart))
        : Stream.empty();
  }

  /** The path of a condition that has one; otherwise no step. */
  public static List<Op> path(Cond condition) {
    return condition instanceof Cond.Reaches reaches
        ? reaches.path()
        : condition instanceof Cond.Aggregated aggregated ? aggregated.path() : List.of();
  }

  /** The operands of a condition, or those on the nodes of its path. */
  private static Stream<Cond> inside(Cond condition) {
    Stream<Cond> onPath =
        Ops.everyOp(path(condition))
            .flatMap(
                op ->
                    op instanceof Op.Keep keep
                        ? Stream.of(keep.condition())
                        : op instanceof Op.Searches searches
                            ? searches.run().stream().flatMap(search -> search.last().stream())
                            : Stream.empty());
    return Stream.concat(operands(condition).stream(), onPath);
  }

  /** Whether a condition holds for a node that has no edge and no label. */
  public static boolean holdsWithoutEdges(Cond condition) {
    if (condition instanceof Cond.Reaches reaches) {
      return Ops.canBeEmpty(reaches.path()) && inside(condition).allMatch(Conds::holdsWithoutEdges);
    } else if (condition instanceof Cond.Aggregated aggregated) {
      return aggregated.function() == AggregateFunction.COUNT
          && aggregated.test().check().test(RdfTerm.literal("0", "", ""));
    } else if (condition instanceof Cond.Not not) {
      return !holdsWithoutEdges(not.operand());
    } else if (condition instanceof Cond.And and) {
      return and.operands().stream().allMatch(Conds::holdsWithoutEdges);
    }
    return operands(condition).stream().anyMatch(Conds::holdsWithoutEdges);
  }
}
