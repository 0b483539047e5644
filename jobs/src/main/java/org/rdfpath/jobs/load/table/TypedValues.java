package org.rdfpath.jobs.load.table;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.rdfpath.jobs.load.table.cells.Cells;
import org.rdfpath.jobs.load.table.cells.Doubt;
import org.rdfpath.jobs.load.table.cells.Meaning;
import org.rdfpath.jobs.load.table.typed.Field;
import org.rdfpath.jobs.rdf.IsoDate;
import org.rdfpath.store.term.RdfTerm;

/** The meaning of a column of a typed table: each value is a literal of the column's type. */
record TypedValues(Field.Type type) implements Meaning {
  private static final Pattern INTEGER = Pattern.compile("-?\\d{1,18}");

  @Override
  public boolean lacksValue(Cells cells, int column) {
    return cells.isNull(column);
  }

  @Override
  public boolean takesEmptyText() {
    return true;
  }

  @Override
  public RdfTerm term(String cell, Consumer<Doubt> doubts) {
    return type == Field.Type.FOLDER ? ofFolder(cell) : RdfTerm.literal(cell, type.datatype(), "");
  }

  /** A folder's name has no type, so it goes by its text. {@code month=01} is the number 1. */
  private static RdfTerm ofFolder(String text) {
    if (INTEGER.matcher(text).matches()) {
      return RdfTerm.literal(
          Long.toString(Long.parseLong(text)), Field.Type.INTEGER.datatype(), "");
    }
    if (text.equals("true") || text.equals("false")) {
      return RdfTerm.literal(text, Field.Type.BOOLEAN.datatype(), "");
    }
    return IsoDate.parse(text).map(IsoDate::term).orElseGet(() -> RdfTerm.literal(text, "", ""));
  }
}
