package org.rdfpath.jobs.load.table.rows;

import org.rdfpath.store.term.RdfTerm;

/**
 * Which reading of a row to remove a statement comes from. Release 1.1.0 read some rows otherwise,
 * such as a date as text, and a store does not say who loaded a row. So such a row is looked for in
 * both versions, and the label of the statement's blank node tells them apart.
 */
public enum RowVersion {
  CURRENT,
  EARLIER,
  /** The earlier reading is an edge without properties, and the statement only carries it. */
  EARLIER_EDGE;

  /** A statement of this version, with a label that no other has. */
  public RdfTerm statement(String label) {
    return RdfTerm.blank(this == CURRENT ? label : name() + "." + label);
  }

  public static RowVersion of(RdfTerm statement) {
    int end = statement.kind() == RdfTerm.Kind.BLANK ? statement.value().indexOf('.') : -1;
    return end < 0 ? CURRENT : valueOf(statement.value().substring(0, end));
  }
}
