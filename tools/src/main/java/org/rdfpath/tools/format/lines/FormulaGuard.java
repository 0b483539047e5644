package org.rdfpath.tools.format.lines;

/** Whether CSV and TSV disarm the cells that a spreadsheet would run. */
public enum FormulaGuard {
  ON,
  OFF
}
