package org.rdfpath.jobs.load.table.typed;

import java.io.Serializable;
import java.util.Locale;
import org.rdfpath.store.term.RdfTerm;

/**
 * A column of a typed table. A struct gives one for each of its fields, such as {@code
 * address.city}.
 *
 * @param list whether a row may have several values, since the field is in a list
 * @param stored what the file calls the type, for messages
 */
public record Field(String name, Type type, boolean list, String stored) implements Serializable {
  /** What the values are. */
  public enum Type {
    STRING("string"),
    INTEGER("integer"),
    DECIMAL("decimal"),
    FLOAT("float"),
    DOUBLE("double"),
    BOOLEAN("boolean"),
    DATE("date"),
    TIME("time"),
    DATETIME("dateTime"),
    /** Text from the name of a folder, as in {@code day=2026-01-03}. */
    FOLDER("string"),
    /** Only nulls, for which some programs have a type of their own. */
    NULL("string"),
    /** Bytes, which are read only if the user declares what text they hold. */
    BYTES("string"),
    /** A type that has no term, such as a map. */
    OTHER("string");

    private final String datatype;

    Type(String name) {
      this.datatype = RdfTerm.XSD + name;
    }

    public String datatype() {
      return datatype;
    }

    /** Whether a whole number of this type may be written with a fraction, as 7.0 is. */
    public boolean hasFractions() {
      return this == DECIMAL || this == FLOAT || this == DOUBLE;
    }
  }

  /** A column whose type needs no other name than ours. */
  static Field of(String name, Type type, boolean list) {
    return new Field(name, type, list, type.name().toLowerCase(Locale.ROOT));
  }

  public static Field ofFolder(String name) {
    return new Field(name, Type.FOLDER, false, "a folder's name");
  }

  /** The name of a field within a struct, or at the top if that has no name. */
  static String within(String struct, String name) {
    return struct.isEmpty() ? name : struct + "." + name;
  }

  /** Whether two parts of a table may have these for the same column. */
  public boolean agreesWith(Field other) {
    return type == Type.NULL
        || other.type == Type.NULL
        || (type == other.type && list == other.list);
  }

  public String describe() {
    return list ? "a list of " + stored : stored;
  }
}
