package org.rdfpath.jobs.sparql.functions;

import java.util.function.IntPredicate;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.ValueSpace;
import org.apache.jena.sparql.expr.nodevalue.NodeValueNode;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.rdfpath.jobs.rdf.JenaTerms;

/** The operators {@code =} and {@code <}, and what counts as true. */
final class Comparisons {
  private Comparisons() {}

  /** The effective boolean value. That of a malformed number or boolean is false. */
  static boolean truth(NodeValue value) {
    if (value instanceof NodeValueNode
        && value.isLiteral()
        && JenaTerms.datatype(value.getDatatypeURI()) instanceof XSDDatatype type
        && (type.equals(XSDDatatype.XSDboolean) || XSDFuncOp.isNumericDatatype(type))) {
      return false;
    }
    return XSDFuncOp.effectiveBooleanValue(value);
  }

  static boolean equal(NodeValue left, NodeValue right) {
    if (left.isNumber() && right.isNumber()) {
      return !isNaN(left) && !isNaN(right) && numbers(left, right) == 0;
    }
    return areLongDurations(left, right)
        ? byLength(left, right) == 0
        : NodeValue.sameValueAs(left, right);
  }

  /** Whether the sign of a comparison is wanted. NaN is neither less, equal nor greater. */
  static NodeValue test(NodeValue left, NodeValue right, IntPredicate wanted) {
    if (left.isNumber() && right.isNumber()) {
      return NodeValue.booleanReturn(
          !isNaN(left) && !isNaN(right) && wanted.test(numbers(left, right)));
    } else if (StringFunctions.isText(left)
        && StringFunctions.isText(right)
        && StringFunctions.language(left).equalsIgnoreCase(StringFunctions.language(right))) {
      return NodeValue.booleanReturn(wanted.test(codePoints(left.getString(), right.getString())));
    } else if (!left.isLiteral() || left.getValueSpace() == ValueSpace.VSPACE_UNKNOWN) {
      throw new ExprEvalException("these terms have no order");
    }
    return NodeValue.booleanReturn(
        wanted.test(
            areLongDurations(left, right)
                ? byLength(left, right)
                : NodeValue.compare(left, right)));
  }

  /** Jena compares durations by adding them to dates, which takes too long for these. */
  private static boolean areLongDurations(NodeValue left, NodeValue right) {
    return left.isDuration()
        && right.isDuration()
        && (DateFunctions.overflows(left) || DateFunctions.overflows(right));
  }

  private static int byLength(NodeValue left, NodeValue right) {
    return DateFunctions.seconds(left.getDuration())
        .compareTo(DateFunctions.seconds(right.getDuration()));
  }

  private static boolean isNaN(NodeValue number) {
    return !number.isDecimal() && Double.isNaN(number.getDouble());
  }

  /**
   * Compares in the wider of the two types. Unlike Jena, it takes -0 for 0. A decimal becomes a
   * float by way of a double, as in {@link TermValues#hash}.
   */
  private static int numbers(NodeValue left, NodeValue right) {
    return switch (XSDFuncOp.classifyNumeric("compare", left, right)) {
      case OP_FLOAT -> Float.compare((float) left.getDouble() + 0f, (float) right.getDouble() + 0f);
      case OP_DOUBLE -> Double.compare(left.getDouble() + 0d, right.getDouble() + 0d);
      default -> XSDFuncOp.compareNumeric(left, right);
    };
  }

  /** Compares by code points. Java's own order puts those above U+FFFF before U+E000. */
  static int codePoints(String left, String right) {
    int shared = Math.min(left.length(), right.length());
    for (int i = 0; i < shared; i++) {
      if (left.charAt(i) != right.charAt(i)) {
        return Integer.compare(rank(left.charAt(i)), rank(right.charAt(i)));
      }
    }
    return Integer.compare(left.length(), right.length());
  }

  private static int rank(char unit) {
    return Character.isSurrogate(unit) ? unit + Character.MIN_SUPPLEMENTARY_CODE_POINT : unit;
  }
}
