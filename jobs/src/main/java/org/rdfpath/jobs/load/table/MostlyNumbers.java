package org.rdfpath.jobs.load.table;

import java.util.function.Consumer;
import org.rdfpath.jobs.load.table.cells.Doubt;
import org.rdfpath.jobs.load.table.cells.Meaning;
import org.rdfpath.store.term.RdfTerm;

/**
 * The meaning of an undeclared column of numbers. It warns of a cell such as {@code (3.5)}, which
 * stays text and would be missing from every sum.
 *
 * @param column what an option calls the column
 */
record MostlyNumbers(Values values, String column) implements Meaning {
  @Override
  public RdfTerm term(String cell, Consumer<Doubt> doubts) {
    RdfTerm term = values.term(cell, doubts);
    if (term.datatype().isEmpty()) {
      String plain = Declared.withoutDress(cell);
      if (!plain.equals(cell) && Values.looksNumeric(plain)) {
        doubts.accept(
            new Doubt(
                Doubt.Kind.TYPE,
                cell
                    + " is text among numbers; --column-type "
                    + column
                    + "=decimal reads it as "
                    + plain));
      }
    }
    return term;
  }
}
