package org.rdfpath.jobs.sparql.functions;

import java.math.BigDecimal;
import java.util.List;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.term.RdfTerm;

/** Rounding and casts, where Jena's depart from XPath's. */
final class NumericFunctions {
  private NumericFunctions() {}

  /** The nearest whole number, and of two the greater. It keeps NaN, infinities and the sign. */
  static double round(double value) {
    double floor = Math.floor(value);
    return Math.copySign(value - floor >= 0.5 ? floor + 1 : floor, value);
  }

  static NodeValue round(NodeValue value) {
    if (value.isDecimal() || !value.isNumber()) {
      return XSDFuncOp.round(value);
    }
    return value.isFloat()
        ? NodeValue.makeFloat((float) round(value.getFloat()))
        : NodeValue.makeDouble(round(value.getDouble()));
  }

  /** Casts to a type of XML Schema, with {@code jena} for the cases that it gets right. */
  static @Nullable NodeValue cast(
      NodeValue value, String type, Functions.Call jena, SizeLimits limits) {
    boolean toString = type.equals(RdfTerm.XSD + "string");
    if (value.isNumber() && toString) {
      return NodeValue.makeString(canonical(value));
    } else if (value.isNumber() && type.equals(RdfTerm.XSD + "boolean")) {
      return XSDFuncOp.effectiveBooleanValueAsNodeValue(value);
    } else if (toString || !value.isLiteral()) {
      return jena.apply(List.of(value));
    }
    String text = value.asNode().getLiteralLexicalForm();
    limits.checkLiteral("a cast", text, type);
    NodeValue source = value.isString() ? NodeValue.makeString(text.trim()) : value;
    if (value.isString() && DateFunctions.isTemporal(type)) {
      NodeValue parsed = TermValues.of(RdfTerm.literal(source.getString(), type, ""));
      return parsed.hasDateTime() ? parsed : null;
    }
    return value.hasDateTime() && type.equals(value.getDatatypeURI())
        ? value
        : jena.apply(List.of(source));
  }

  /** A number as XPath writes it: with an exponent only below a millionth and from a million. */
  private static String canonical(NodeValue number) {
    if (number.isDecimal()) {
      return number.getDecimal().stripTrailingZeros().toPlainString();
    }
    double value = number.getDouble();
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "INF" : "-INF";
    } else if (value == 0) {
      return 1 / value > 0 ? "0" : "-0";
    }
    String shortest = number.isFloat() ? Float.toString(number.getFloat()) : Double.toString(value);
    BigDecimal decimal = new BigDecimal(shortest).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    if (exponent >= -6 && exponent < 6) {
      return decimal.toPlainString();
    }
    String mantissa = decimal.scaleByPowerOfTen(-exponent).toPlainString();
    return mantissa + (mantissa.contains(".") ? "E" : ".0E") + exponent;
  }
}
