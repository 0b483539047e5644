package org.rdfpath.tools.format;

/** Whether CSV and TSV disarm the cells that a spreadsheet would run. */
public enum FormulaGuard {
  ON,
  OFF
}
