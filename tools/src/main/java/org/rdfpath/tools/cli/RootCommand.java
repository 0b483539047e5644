package org.rdfpath.tools.cli;

import java.util.List;
import java.util.Objects;
import org.rdfpath.tools.cli.commands.ExportCommand;
import org.rdfpath.tools.cli.commands.GenerateCommand;
import org.rdfpath.tools.cli.commands.IdentityCommand;
import org.rdfpath.tools.cli.commands.InfoCommand;
import org.rdfpath.tools.cli.commands.LoadCommand;
import org.rdfpath.tools.cli.commands.QueryCommand;
import org.rdfpath.tools.cli.commands.ServeCommand;
import org.rdfpath.tools.cli.commands.SparqlCommand;
import org.rdfpath.tools.cli.commands.UpdateCommand;
import org.rdfpath.tools.cli.commands.VerifyCommand;
import org.rdfpath.tools.cli.run.Subcommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The word {@code rdfpath} itself, and the options that every command has. */
@Command(
    name = "rdfpath",
    description = "Answers path queries over RDF graphs, as Hadoop MapReduce jobs.",
    footer = {
      "",
      "Example:",
      "  rdfpath query --data friends.ttl 'Chris :: knows(*3) > country'",
      "",
      "Hadoop's generic options (-D, -conf, -fs, -libjars) work with every command.",
      "Exit codes: 0 done, 1 the run failed, 2 the command, query or input is wrong."
    })
final class RootCommand {
  private static final List<String> NAMES =
      List.of(
          "load",
          "query",
          "sparql",
          "update",
          "shell",
          "info",
          "export",
          "verify",
          "identity",
          "serve",
          "generate",
          "completion");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(
      names = "--verbose",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show Hadoop's log, and stack traces.")
  boolean verbose;

  /** A parser for these words. Describing a command takes time, so only the one named is known. */
  static CommandLine parser(List<String> words) {
    CommandLine parser = new CommandLine(new RootCommand());
    for (String name :
        !words.isEmpty() && NAMES.contains(words.get(0)) ? words.subList(0, 1) : NAMES) {
      parser.addSubcommand(name, command(name));
    }
    return parser
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(28);
  }

  private static Subcommand command(String name) {
    return switch (name) {
      case "load" -> new LoadCommand();
      case "query" -> new QueryCommand();
      case "sparql" -> new SparqlCommand();
      case "update" -> new UpdateCommand();
      case "shell" -> new ShellCommand();
      case "identity" -> new IdentityCommand();
      case "serve" -> new ServeCommand();
      case "info" -> new InfoCommand();
      case "export" -> new ExportCommand();
      case "verify" -> new VerifyCommand();
      case "generate" -> new GenerateCommand();
      case "completion" -> new CompletionCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  static String version() {
    return Objects.requireNonNullElse(
        RootCommand.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
