package org.rdfpath.tools.cli;

import java.util.List;
import org.rdfpath.tools.cli.run.Invocation;
import org.rdfpath.tools.cli.run.Subcommand;
import picocli.CommandLine.Command;

/** Prints a script that completes commands and options. */
@Command(
    description = "Prints a completion script for bash or zsh.",
    footer = {"", "Example:", "  source <(rdfpath completion)"})
final class CompletionCommand implements Subcommand {

  @Override
  public void run(Invocation invocation) {
    invocation.console().print(picocli.AutoComplete.bash("rdfpath", RootCommand.parser(List.of())));
  }
}
