package org.rdfpath.jobs.load.table;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.rdfpath.jobs.load.table.cells.Doubt;
import org.rdfpath.jobs.load.table.cells.Meaning;
import org.rdfpath.store.term.RdfTerm;

/**
 * The meaning of a column of nodes that are whole numbers. Different texts are different nodes, but
 * pandas writes {@code 1.0} in a column that once had a gap, and R writes 100000 as {@code 1e+05}.
 *
 * @param declared whether the user said that they are numbers, so that all spellings are one node
 * @param advice the options that say so
 */
record NumberedNames(Names names, boolean declared, String advice) implements Meaning {
  private static final Pattern AS_FRACTION =
      Pattern.compile("\\d++\\.0++|\\d(\\.\\d++)?[eE]\\+\\d\\d");

  /** Whether a cell is a whole number, perhaps written as a fraction. */
  static boolean fits(String cell) {
    return isPlain(cell) || AS_FRACTION.matcher(cell).matches();
  }

  private static boolean isPlain(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  @Override
  public RdfTerm term(String cell, Consumer<Doubt> doubts) {
    String whole = isPlain(cell) && !declared ? cell : Declared.wholeNumber(cell);
    if (declared && whole != null) {
      return names.iri(whole);
    } else if (Column.isMissing(cell)) {
      doubts.accept(
          Doubt.ofLayout(
              cell
                  + " seems to mark a missing node, but is one node for all such rows; leave them out"));
    } else if (declared) {
      doubts.accept(new Doubt(Doubt.Kind.TYPE, cell + " is no integer"));
    } else if (whole != null && !isPlain(cell) && fits(cell)) {
      doubts.accept(
          Doubt.ofLayout(cell + " is another node than " + whole + ", unless you give " + advice));
    }
    return names.iri(cell);
  }

  @Override
  public boolean isOfNodes() {
    return true;
  }
}
