package org.rdfpath.jobs.library.algorithms;

import java.math.BigDecimal;
import java.math.MathContext;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.library.aggregate.PartialAggregate;
import org.rdfpath.parser.GraphFunction;

/**
 * Makes a group of a node and its value, which can then be ranked, decoded and printed as any group
 * is.
 */
public record ValueToGroup(GraphFunction.Value value)
    implements MapOperator<NodeValue, PartialAggregate> {
  /**
   * The last digits of a double depend on the order in which tasks added. Without them, nodes whose
   * values are equal in theory nearly always tie, and are then ranked in the dictionary's order.
   */
  private static final int DIGITS = 12;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS =
      java.util.stream.DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

  @Override
  public PartialAggregate map(NodeValue node) {
    BigDecimal zero = BigDecimal.ZERO;
    return switch (value) {
      case NODE -> new PartialAggregate(node.node(), node.label(), 1, 0, zero, zero, zero);
      case WHOLE -> PartialAggregate.ofCount(node.node(), (long) node.number());
      case REAL -> new PartialAggregate(node.node(), 0, 1, 1, rounded(node.number()), zero, zero);
    };
  }

  static BigDecimal rounded(double number) {
    if (number == 0) {
      return BigDecimal.ZERO;
    }
    int scale = DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(number)));
    return scale >= 0 && scale < POWERS.length
        ? BigDecimal.valueOf(Math.round(number * POWERS[scale]), scale)
        : new BigDecimal(number, new MathContext(DIGITS));
  }
}
