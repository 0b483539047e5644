package org.rdfpath.jobs.functions;

import java.io.Serializable;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.term.RdfTerm;

/**
 * How large a value a query may build. Passing a bound ends the query, since an error of the one
 * solution would silently change the answer.
 *
 * @param characters the most UTF-16 units in a string
 * @param digits the most digits in an integer or a decimal
 */
public record Bounds(int characters, int digits) implements Serializable {
  /** For the store's owner. */
  public static final Bounds TRUSTED = new Bounds(RdfTerm.MAX_BYTES, 1_000_000);

  /** For the clients of an endpoint, who share its heap and cannot stop in mid-arithmetic. */
  public static final Bounds UNTRUSTED = new Bounds(1 << 20, 10_000);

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

  void checkDigits(String function, long count) {
    if (count > digits) {
      throw new BadInputException(
          function + " would build a number longer than the limit of " + digits + " digits");
    }
  }
}
