package org.rdfpath.jobs.sparql.functions;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.term.RdfTerm;

/**
 * How large a value a query may build, so that a short query cannot fill the heap by doubling a
 * string thirty times. Passing a limit ends the query. Making it an error of the one solution, as
 * SPARQL does with other errors, would silently change the answer.
 *
 * @param characters the most UTF-16 units in a string
 * @param digits the most digits in an integer or a decimal
 */
public record SizeLimits(int characters, int digits) implements Serializable {
  /** For the store's owner. */
  public static final SizeLimits TRUSTED = new SizeLimits(RdfTerm.MAX_BYTES, 1_000_000);

  /** For the clients of an endpoint, who share its heap and cannot stop in mid-arithmetic. */
  public static final SizeLimits UNTRUSTED = new SizeLimits(1 << 20, 10_000);

  /** How many strings of the greatest length one solution, or one expression, may hold at once. */
  private static final int STRINGS_AT_ONCE = 8;

  /** What a string of this length counts for. One of the store may be longer than the bound. */
  public long weight(long length) {
    return Math.min(length, characters);
  }

  /** Refuses to hold strings of this total {@link #weight}. */
  public void checkHeld(long weight) {
    if (weight > (long) STRINGS_AT_ONCE * characters) {
      throw new BadInputException(
          "the strings of one solution would pass the limit of "
              + (long) STRINGS_AT_ONCE * characters
              + " characters");
    }
  }

  /** Refuses a solution's sort keys or aggregates if they are too long together. */
  public void checkHeld(@Nullable NodeValue[] values) {
    long weight = 0;
    for (NodeValue value : values) {
      weight += weight(TermValues.length(value));
    }
    checkHeld(weight);
  }

  /** Refuses to read a literal with too long a number in it, which takes quadratic time. */
  public void checkLiteral(String function, String text, String datatype) {
    if (text.length() > digits
        && datatype.startsWith(RdfTerm.XSD)
        && !datatype.equals(RdfTerm.XSD + "string")) {
      int run = 0;
      for (int i = 0; i < text.length(); i++) {
        run = text.charAt(i) == '.' || Character.isDigit(text.charAt(i)) ? run + 1 : 0;
        checkDigits(function, run);
      }
    }
  }

  /** Refuses a function's result that is past a bound, and longer than what it was made from. */
  void checkResult(String function, NodeValue result, List<NodeValue> arguments) {
    if (result.isDecimal()) {
      BigDecimal number = result.getDecimal();
      checkDigits(
          function, Math.max(number.precision() - Math.min(0L, number.scale()), number.scale()));
    } else if (result.isDuration()) {
      checkDigits(function, TermValues.length(result));
    } else if (TermValues.length(result) > characters
        && arguments.stream().allMatch(one -> TermValues.length(one) < TermValues.length(result))) {
      checkLength(function, TermValues.length(result));
    }
  }

  /** Refuses a string of this length, which {@code function} is about to build. */
  public void checkLength(String function, long length) {
    if (length > characters) {
      throw new BadInputException(
          function
              + " would build a string longer than the limit of "
              + characters
              + " characters");
    }
  }

  private void checkDigits(String function, long count) {
    if (count > digits) {
      throw new BadInputException(
          function + " would build a number longer than the limit of " + digits + " digits");
    }
  }
}
