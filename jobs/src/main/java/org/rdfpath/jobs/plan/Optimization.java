package org.rdfpath.jobs.plan;

/** A way to make a plan faster. {@code --explain} names it, and a user can switch it off. */
public interface Optimization {
  /** The name that {@code --disable-rule} takes. */
  String label();

  /** What it does, for {@code --explain}. */
  String effect();
}
