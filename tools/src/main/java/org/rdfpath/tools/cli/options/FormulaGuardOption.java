package org.rdfpath.tools.cli.options;

import org.rdfpath.tools.format.lines.FormulaGuard;
import picocli.CommandLine.Option;

/** Whether tables are made safe for spreadsheets, or hold exact values for programs. */
public final class FormulaGuardOption {
  @Option(
      names = "--formula-guard",
      paramLabel = "on|off",
      description =
          "Disarm the cells of csv and tsv that a spreadsheet would run (default), or give exact"
              + " values.")
  public FormulaGuard guard = FormulaGuard.ON;
}
