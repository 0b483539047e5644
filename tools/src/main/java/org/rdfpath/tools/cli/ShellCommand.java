package org.rdfpath.tools.cli;

import java.io.IOException;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.store.Store;
import org.rdfpath.tools.cli.options.FormulaGuardOption;
import org.rdfpath.tools.cli.options.GraphOptions;
import org.rdfpath.tools.cli.options.NamingOptions;
import org.rdfpath.tools.cli.options.PathOptions;
import org.rdfpath.tools.cli.options.RunOptions;
import org.rdfpath.tools.cli.run.Invocation;
import org.rdfpath.tools.cli.run.Subcommand;
import org.rdfpath.tools.console.Console;
import org.rdfpath.tools.console.ConsoleMonitor;
import org.rdfpath.tools.shell.Prompt;
import org.rdfpath.tools.shell.Settings;
import org.rdfpath.tools.shell.Shell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Reads queries from a terminal or a script. */
@Command(
    description = "Runs RDFPath and SPARQL queries from a prompt, or from standard input.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  rdfpath shell --store music",
      "  rdfpath shell --data friends.ttl < queries.txt"
    })
final class ShellCommand implements Subcommand {
  @Mixin GraphOptions graph;
  @Mixin PathOptions paths;
  @Mixin NamingOptions naming;

  @Mixin FormulaGuardOption formulas;
  @Mixin RunOptions running;

  @Override
  public void run(Invocation invocation) throws IOException {
    Console console = invocation.console();
    try (ConsoleMonitor monitor = new ConsoleMonitor(console);
        Engine engine = running.engine(invocation, "shell", monitor);
        Store store = graph.open(engine, running.execution, invocation)) {
      Shell shell =
          new Shell(
              store,
              console,
              (words, engines) ->
                  CommandLineRunner.run(words, new Invocation(invocation.conf(), console, engines)),
              new Settings(
                  paths.cycles,
                  paths.shortest,
                  running.execution,
                  formulas.guard,
                  naming.options(true),
                  graph.choice()));
      if (console.inIsTerminal()) {
        new Prompt(shell, store).converse();
      } else {
        shell.runScript();
      }
    }
  }
}
