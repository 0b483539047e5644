package org.rdfpath.jobs.load.table.cells;

import java.io.Serializable;

/**
 * A reading that may be wrong, and that the user is warned of.
 *
 * @param detail what was read how, and which option reads it otherwise
 */
public record Doubt(Kind kind, String detail) implements Serializable {
  /** What is in doubt. */
  public enum Kind {
    /** The meaning of the columns, or where rows end. */
    LAYOUT,
    NUMBER,
    DATE,
    /** A column has a type that no term has. */
    COLUMN,
    /** A cell is not of the type that its column declares. */
    TYPE
  }

  public static Doubt ofLayout(String detail) {
    return new Doubt(Kind.LAYOUT, detail);
  }
}
