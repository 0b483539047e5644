package org.rdfpath.jobs.sparql.expr;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.AggGroupConcat;
import org.apache.jena.sparql.expr.aggregate.AggGroupConcatDistinct;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.apache.jena.sparql.expr.nodevalue.NodeFunctions;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.apache.jena.sys.JenaSystem;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.sparql.functions.Concatenation;
import org.rdfpath.jobs.sparql.functions.SizeLimits;
import org.rdfpath.jobs.sparql.functions.TermValues;
import org.rdfpath.jobs.sparql.solution.AnnotatedSolution;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.Weights;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.error.BadInputException;

/**
 * One aggregate of a SPARQL query. Its state is a count and a value, and two states merge, so that
 * tasks can sum up their shares. A count of -1 marks a sum that met something other than a number,
 * or a GROUP_CONCAT that met a blank node.
 *
 * @param argument the slot of its argument, or -1 for {@code *}
 * @param target the slot of its result
 */
public record SetFunction(Name name, int argument, boolean distinct, String separator, int target)
    implements Serializable {
  static {
    JenaSystem.init(); // In a task, this class may be the first way into Jena.
  }

  private static final long FAILED = -1;

  /** The standard aggregates. */
  public enum Name {
    COUNT,
    SUM,
    AVG,
    MIN,
    MAX,
    SAMPLE,
    GROUP_CONCAT
  }

  /** Jena's aggregate, over the values in a slot. */
  public static SetFunction of(Aggregator aggregator, int argument, int target) {
    Name known =
        Arrays.stream(Name.values())
            .filter(standard -> standard.name().equals(aggregator.getName()))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "the aggregate " + aggregator + " is not one of SPARQL 1.1"));
    // Jena has a class for each DISTINCT form, and no method that tells.
    boolean distinct = aggregator.getClass().getSimpleName().endsWith("Distinct");
    return new SetFunction(known, argument, distinct, separator(aggregator), target);
  }

  private static String separator(Aggregator aggregator) {
    String given =
        aggregator instanceof AggGroupConcat plain
            ? plain.getSeparator()
            : aggregator instanceof AggGroupConcatDistinct distinct
                ? distinct.getSeparator()
                : null;
    return given == null ? " " : given;
  }

  public String text() {
    return Spelling.of(name) + (distinct ? " distinct" : "");
  }

  /** Writes the state of one solution at {@code index}. */
  public void start(
      EncodedSolution row, Expressions expressions, AnnotatedSolution state, int index) {
    if (name == Name.COUNT) {
      state.counts()[index] = argument < 0 || row.id(argument) != EncodedSolution.UNBOUND ? 1 : 0;
      return;
    }
    NodeValue value = expressions.valueOfSlot(argument, row);
    if ((name == Name.SUM || name == Name.AVG)
        ? value == null || !value.isNumber()
        : name == Name.GROUP_CONCAT && value != null && value.isBlank()) {
      state.counts()[index] = FAILED;
    } else if (value != null) {
      state.counts()[index] = 1;
      state.values()[index] = name == Name.GROUP_CONCAT ? NodeFunctions.str(value) : value;
    }
  }

  /** Turns the state of one solution into that of so many equal ones; not for GROUP_CONCAT. */
  public void repeat(AnnotatedSolution state, int index, long times) {
    if (times == 1 || state.counts()[index] != 1) {
      return;
    }
    state.counts()[index] = times;
    NodeValue value = state.values()[index];
    if (value != null && (name == Name.SUM || name == Name.AVG)) {
      state.values()[index] = XSDFuncOp.numMultiply(value, NodeValue.makeInteger(times));
    }
  }

  /** Adds the state at {@code index} of {@code other} to that of {@code state}. */
  public void add(AnnotatedSolution state, AnnotatedSolution other, int index, SizeLimits limits) {
    boolean failed = state.counts()[index] == FAILED || other.counts()[index] == FAILED;
    state.counts()[index] =
        failed ? FAILED : Weights.plus(state.counts()[index], other.counts()[index]);
    NodeValue left = state.values()[index];
    NodeValue right = other.values()[index];
    state.values()[index] =
        left == null ? right : right == null ? left : merged(left, right, limits);
  }

  private NodeValue merged(NodeValue left, NodeValue right, SizeLimits limits) {
    return switch (name) {
      case SUM, AVG -> XSDFuncOp.numAdd(left, right);
      // The least is as good a sample as any, and the same on every run.
      case COUNT, MIN, SAMPLE -> TermValues.compare(left, right) <= 0 ? left : right;
      case MAX -> TermValues.compare(left, right) >= 0 ? left : right;
      case GROUP_CONCAT -> Concatenation.of(left, separator, right, limits);
    };
  }

  /** The result of the state at {@code index}, or null if it has none. */
  public @Nullable NodeValue result(AnnotatedSolution state, int index) {
    long count = state.counts()[index];
    NodeValue value = state.values()[index];
    return count == FAILED
        ? null
        : switch (name) {
          case COUNT -> NodeValue.makeInteger(count);
          case SUM -> value == null ? NodeValue.nvZERO : value;
          case AVG ->
              value == null
                  ? NodeValue.nvZERO
                  : XSDFuncOp.numDivide(value, NodeValue.makeInteger(count));
          case MIN, MAX, SAMPLE -> value;
          case GROUP_CONCAT -> value == null ? NodeValue.makeString("") : value;
        };
  }
}
