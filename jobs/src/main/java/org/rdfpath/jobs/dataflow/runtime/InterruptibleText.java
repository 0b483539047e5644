package org.rdfpath.jobs.dataflow.runtime;

/**
 * A text that calls {@code tick} for each character that is read. Java cannot interrupt the match
 * of a regular expression, which may take exponential time; but a match on this text ends when
 * {@code tick} throws.
 */
public record InterruptibleText(String text, Runnable tick) implements CharSequence {
  @Override
  public int length() {
    return text.length();
  }

  @Override
  public char charAt(int index) {
    tick.run();
    return text.charAt(index);
  }

  @Override
  public CharSequence subSequence(int from, int to) {
    return text.subSequence(from, to);
  }

  @Override
  public String toString() {
    return text;
  }
}
