package org.rdfpath.jobs.plan;

import java.util.Locale;
import org.rdfpath.jobs.dataflow.engine.Engine;

/** What {@code --explain} prints: a plan with its estimates, and the rules that fired. */
public final class Explain {
  private static final String LAYOUT = "%14s  %-8s  %s\n";

  private Explain() {}

  /**
   * Runs nothing. If {@code printed}, the result streams to the client and is not written by tasks.
   */
  public static String of(Plan<?> plan, Engine engine, boolean printed) {
    Placement placement = new Placement(plan.root(), engine, printed);
    StringBuilder text =
        new StringBuilder(String.format(LAYOUT, "expected rows", "runs in", "Plan:"));
    for (PlanText.Line line : PlanText.lines(plan.root())) {
      text.append(
          line.node() instanceof PhysicalNode<?> node
              ? String.format(
                  LAYOUT,
                  rows(node.rows()),
                  placement.isInClient(node) ? "[client]" : "[job]",
                  line.text())
              : String.format(LAYOUT, "", "", line.text()));
    }
    text.append(plan.rules().isEmpty() ? "Rules: none\n" : "Rules:\n");
    plan.rules().forEach(rule -> text.append("  " + rule.label() + ": " + rule.effect() + "\n"));
    return text + engine.whereJobsRun() + "\n";
  }

  static String rows(double rows) {
    return String.format(Locale.ROOT, rows < 1e11 ? "%,.0f" : "%.1e", Math.ceil(rows));
  }
}
