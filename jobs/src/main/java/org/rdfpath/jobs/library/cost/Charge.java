package org.rdfpath.jobs.library.cost;

import java.io.Serializable;
import java.math.BigDecimal;

/**
 * What a hop costs, or why it is not taken. Of two, the lesser is the one that a path would choose.
 *
 * @param rounded the amount as a double, for comparisons that are not close
 */
public record Charge(Kind kind, BigDecimal amount, double rounded)
    implements Comparable<Charge>, Serializable {
  public static final Charge FREE = of(BigDecimal.ZERO);
  static final Charge NO_NUMBER = new Charge(Kind.NO_NUMBER, BigDecimal.ZERO, 0);
  public static final Charge FAILS_CHECK = new Charge(Kind.FAILS_CHECK, BigDecimal.ZERO, 0);

  /** Whether there is an amount, and if not, why. */
  public enum Kind {
    AMOUNT,
    NO_NUMBER,
    FAILS_CHECK
  }

  public static Charge of(BigDecimal amount) {
    return new Charge(Kind.AMOUNT, amount, amount.doubleValue());
  }

  public Charge plus(Charge other) {
    if (kind != Kind.AMOUNT || other.kind != Kind.AMOUNT) {
      return kind.compareTo(other.kind) >= 0 ? this : other;
    }
    return other.amount.signum() == 0
        ? this
        : amount.signum() == 0 ? other : of(amount.add(other.amount));
  }

  /** Both charges; but a negative one stays as it is, so that a search can refuse it. */
  Charge plusOrNegative(Charge other) {
    boolean hides =
        kind == Kind.AMOUNT
            && other.kind == Kind.AMOUNT
            && Math.min(amount.signum(), other.amount.signum()) < 0;
    return !hides ? plus(other) : amount.signum() < 0 ? this : other;
  }

  @Override
  public int compareTo(Charge other) {
    return kind != other.kind ? kind.compareTo(other.kind) : amount.compareTo(other.amount);
  }

  String toAvro() {
    return kind == Kind.AMOUNT ? amount.toString() : kind.name();
  }

  static Charge fromAvro(String text) {
    return switch (text) {
      case "NO_NUMBER" -> NO_NUMBER;
      case "FAILS_CHECK" -> FAILS_CHECK;
      default -> of(new BigDecimal(text));
    };
  }
}
