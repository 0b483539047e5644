package org.rdfpath.tools.serve;

import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.tools.format.lines.FormulaGuard;

/**
 * The options of {@code serve} that a request may override, with the values that hold if it does
 * not.
 */
public record Defaults(FormulaGuard guard, NameOptions names) {}
