package org.rdfpath.jobs.load.table.cells;

import java.io.Serializable;
import java.util.function.Consumer;
import org.rdfpath.store.term.RdfTerm;

/** How a column's cells become terms. Equal meanings give equal terms for equal texts. */
public interface Meaning extends Serializable {
  /** The term of a cell that has a value. */
  RdfTerm term(String cell, Consumer<Doubt> doubts);

  /** Whether a cell has no value, and so gives no triple. */
  default boolean lacksValue(Cells cells, int column) {
    return cells.isEmpty(column);
  }

  /** Whether the empty text is a value, as it is in a typed column of strings. */
  default boolean takesEmptyText() {
    return false;
  }

  /** Whether the terms are nodes, whose cells are often small numbers that come many times. */
  default boolean isOfNodes() {
    return false;
  }
}
