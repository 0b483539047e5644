package org.rdfpath.jobs.load.table.cells;

import static java.util.Objects.requireNonNull;

/** A row, or the start of a table, that has no clear reading. */
public final class BadTable extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadTable(String problem) {
    super(problem, null, false, false);
  }

  public String problem() {
    return requireNonNull(getMessage());
  }
}
