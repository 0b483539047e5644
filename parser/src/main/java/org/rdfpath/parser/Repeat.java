package org.rdfpath.parser;

/** How often a step hops. */
public sealed interface Repeat {

  /** A step without parentheses. */
  record Once() implements Repeat {}

  /** Every path of {@code min} to {@code max} hops. */
  record Times(int min, int max) implements Repeat {}

  /** The shortest paths of at most {@code maxHops} hops; if {@code optional}, of none too. */
  record Search(boolean optional, int maxHops) implements Repeat {
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    /** As a query writes it. */
    public String text() {
      return (optional ? "(0..*" : "(*")
          + (maxHops == UNBOUNDED ? "" : Integer.toString(maxHops))
          + ")";
    }
  }
}
