package org.rdfpath.tools.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.rdfpath.store.Manifest;
import org.rdfpath.tools.cli.commands.PlainQueries;
import org.rdfpath.tools.cli.run.Invocation;
import org.rdfpath.tools.cli.run.Subcommand;
import org.rdfpath.tools.console.Console;
import org.rdfpath.tools.console.Exit;
import org.rdfpath.tools.console.Logging;
import picocli.CommandLine;

/** Runs one command line to its exit code. */
public final class CommandLineRunner {
  /** Prepares what a command runs with. Help and wrong options need none of it. */
  private interface Setup {
    Invocation invocation(Arguments arguments) throws IOException;
  }

  private CommandLineRunner() {}

  public static int run(List<String> words, Console console) {
    return run(
        words,
        console,
        arguments -> {
          Logging.configure(words.contains("--verbose"));
          return new Invocation(arguments.configuration(), console, engine -> {});
        });
  }

  /** Runs a command line within another command, whose configuration and logging it shares. */
  static int run(List<String> words, Invocation invocation) {
    return run(words, invocation.console(), arguments -> invocation);
  }

  private static int run(List<String> words, Console console, Setup setup) {
    try {
      Arguments arguments = Arguments.split(words);
      Optional<Subcommand> plain = PlainQueries.parse(arguments.own());
      if (plain.isEmpty()) {
        return execute(arguments, console, setup);
      }
      plain.get().run(setup.invocation(arguments));
      return Exit.DONE;
    } catch (CommandLine.ParameterException e) {
      console.err().println("rdfpath: " + e.getMessage());
      CommandLine.UnmatchedArgumentException.printSuggestions(e, console.err());
      console
          .err()
          .println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return Exit.WRONG;
    } catch (IOException | RuntimeException | Error e) {
      return Exit.after(e, console, words.contains("--verbose"));
    }
  }

  private static int execute(Arguments arguments, Console console, Setup setup) throws IOException {
    CommandLine parser = RootCommand.parser(arguments.own());
    List<CommandLine> commands =
        parser.parseArgs(arguments.own().toArray(new String[0])).asCommandLineList();
    CommandLine last = commands.get(commands.size() - 1);
    if (commands.stream().anyMatch(CommandLine::isVersionHelpRequested)) {
      console.print(
          "rdfpath " + RootCommand.version() + " (store format " + Manifest.FORMAT + ")\n");
    } else if (commands.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      console.print(last.getUsageMessage(CommandLine.Help.Ansi.OFF));
    } else if (last.getCommand() instanceof Subcommand command) {
      command.run(setup.invocation(arguments));
    } else {
      console.err().print(last.getUsageMessage(CommandLine.Help.Ansi.OFF));
      return Exit.WRONG;
    }
    return Exit.DONE;
  }
}
