package org.rdfpath.jobs.library.bfs.level;

/** How a search sees to the rule on cycles, and so which paths of one start and end it compares. */
public enum CycleCheck {
  /** Its best paths cannot break the rule. */
  NEEDLESS,
  /** It ignores the rule, and gives up if a path that it keeps breaks it. */
  OPTIMISTIC,
  /**
   * It obeys the rule, and compares only paths that grow from one incoming path; see {@link
   * Scopes}.
   */
  BY_ORIGIN,
  /** It obeys the rule, and compares only paths to which the rule forbids the same hops. */
  BY_FORBIDDEN_HOPS;

  public boolean obeys() {
    return this == BY_ORIGIN || this == BY_FORBIDDEN_HOPS;
  }
}
