package org.rdfpath.tools.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rdfpath.jobs.plan.Optimizer;
import picocli.CommandLine.Option;

/** The options that show a query's plan, or change how it is made. */
public final class PlanOptions {
  @Option(names = "--explain", description = "Print the plan with its estimates, and run nothing.")
  public boolean explain;

  @Option(
      names = "--disable-rule",
      paramLabel = "RULE",
      split = ",",
      description = "Switch off a planner rule that --explain names, or all.")
  List<String> disabledRules = new ArrayList<>();

  /**
   * The names of the rules to switch off. A wrong one is refused now, so that it need not wait for
   * a load.
   */
  public Set<String> disabled(Optimizer<?, ?> rules) {
    return rules.checked(disabledRules);
  }
}
