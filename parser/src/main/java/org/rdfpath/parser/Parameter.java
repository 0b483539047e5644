package org.rdfpath.parser;

import java.util.List;

/** What can be set in the call of a {@link GraphFunction}, as in {@code damping = 0.9}. */
public enum Parameter {
  DAMPING("a number from 0 up to, but not including, 1"),
  TOLERANCE("a number above 0"),
  ITERATIONS("a whole number from 0 to 1000000"),
  FROM("a node, or several in braces"),
  WEIGHT("cost or paths"),
  RESOLUTION("a number from 0 to 1000000"),
  SAMPLES("a whole number from 1 to 1000000000");

  private static final String NUMBER = "[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]{1,3})?";

  private final String expected;

  Parameter(String expected) {
    this.expected = expected;
  }

  /** What its value may be, in words. */
  String expected() {
    return expected;
  }

  boolean accepts(List<Name> values) {
    String word =
        values.size() == 1 && values.get(0).form() == Name.Form.WORD ? values.get(0).text() : "";
    // Every comparison with NaN is false.
    double number = word.matches(NUMBER) ? Double.parseDouble(word) : Double.NaN;
    boolean whole = number == Math.rint(number);
    return switch (this) {
      case DAMPING -> number >= 0 && number < 1;
      case TOLERANCE -> number > 0 && Double.isFinite(number);
      case ITERATIONS -> whole && number >= 0 && number <= 1e6;
      case FROM -> true;
      case WEIGHT -> Spelling.constant(Arguments.Weight.class, word).isPresent();
      case RESOLUTION -> number >= 0 && number <= 1e6;
      case SAMPLES -> whole && number >= 1 && number <= 1e9;
    };
  }
}
