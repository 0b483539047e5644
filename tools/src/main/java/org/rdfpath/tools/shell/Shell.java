package org.rdfpath.tools.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.load.text.Texts;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.tools.console.Console;
import org.rdfpath.tools.console.Exit;
import org.rdfpath.tools.language.Language;

/** Runs statements: each query as the command line that it stands for, and the dot commands. */
public final class Shell {
  /** Runs a command line, and returns its exit code. */
  public interface Commands {
    int run(List<String> words, Consumer<Engine> engines);
  }

  static final List<String> DIRECTIVES =
      List.of(".explain", ".help", ".info", ".quit", ".set", ".timing");

  private static final String HELP =
      """
      Type an RDFPath or SPARQL query. It runs when it is whole; until then, Enter starts another line.
      SPARQL of several lines ends with ; or an empty line.

        Chris :: knows(*3) > country
        SELECT * { ?who ?property ?value } LIMIT 5

      .set              show the settings
      .set NAME VALUE   change one, as in .set cycles none
      .timing on|off    show how long each query takes
      .explain QUERY    show a query's plan, and run nothing
      .info             show the store's prefixes, predicates and graphs
      .quit             leave, as Ctrl-D does

      Tab completes edges, prefixes, functions and named(…). Ctrl-C cancels a query.
      """;

  private final String location;
  private final Console console;
  private final Commands commands;
  private final Settings settings;
  private final Statements statements;
  private volatile @Nullable Engine running;
  private volatile boolean cancelled;
  private boolean ended;

  public Shell(Store store, Console console, Commands commands, Settings settings) {
    this.location = FileSystems.display(store.location()).replaceFirst("^/", "file:/");
    this.console = console;
    this.commands = commands;
    this.settings = settings;
    this.statements = new Statements(Prefixes.of(store));
  }

  /** Runs standard input to its end, past any errors; and then fails if there were some. */
  public void runScript() throws IOException {
    List<Integer> failedLines = new ArrayList<>();
    Set<Integer> exits = new HashSet<>();
    statements.split(
        Texts.lines(console.in(), "standard input")
            .map(line -> StringUtils.stripEnd(line, "\r\n"))
            .iterator(),
        statement -> {
          int exit = execute(statement.text());
          if (exit != Exit.DONE) {
            failedLines.add(statement.line());
            exits.add(exit);
          }
        },
        () -> ended);
    if (!failedLines.isEmpty()) {
      String message =
          "the script failed at line"
              + (failedLines.size() == 1 ? " " : "s ")
              + StringUtils.join(failedLines, ", ");
      throw exits.equals(Set.of(Exit.WRONG))
          ? new BadInputException(message)
          : new RunFailedException(message);
    }
  }

  /** Runs what was typed or pasted, until one of its statements is cancelled. */
  void runTyped(String text) {
    cancelled = false;
    statements.split(
        text.lines().iterator(), statement -> execute(statement.text()), () -> cancelled || ended);
  }

  /** Stops the running query. Any thread may call it. */
  void cancel() {
    cancelled = true;
    Engine engine = running;
    if (engine != null) {
      engine.cancel();
    }
  }

  boolean hasEnded() {
    return ended;
  }

  Settings settings() {
    return settings;
  }

  Statements statements() {
    return statements;
  }

  private int execute(String statement) {
    String text = Statements.withoutTerminator(statement).strip();
    try {
      return Statements.isDirective(text) ? direct(text) : query(text, List.of());
    } catch (BadInputException e) {
      return Exit.after(e, console, false);
    }
  }

  private int direct(String text) {
    String[] words = Arrays.copyOf(text.split("\\s+", 2), 2);
    String rest = Objects.requireNonNullElse(words[1], "");
    switch (words[0]) {
      case ".explain" -> {
        return query(rest, List.of("--explain"));
      }
      case ".info" -> {
        return commands.run(List.of("info", "--store", location), engine -> {});
      }
      case ".set" -> set(rest);
      case ".timing" -> settings.set(Settings.TIMING, rest);
      case ".help" -> console.print(HELP);
      case ".quit", ".exit" -> ended = true;
      default ->
          throw new BadInputException(
              "there is no command " + words[0] + "; expected " + Spelling.oneOf(DIRECTIVES));
    }
    return Exit.DONE;
  }

  private void set(String nameAndValue) {
    if (nameAndValue.isEmpty()) {
      console.print(settings.describe());
    } else {
      String[] words = nameAndValue.split("[\\s=]+", 2);
      settings.set(words[0].toLowerCase(Locale.ROOT), words.length == 2 ? words[1] : "");
    }
  }

  private int query(String text, List<String> options) {
    Language language = Language.of(text);
    List<String> words = new ArrayList<>(List.of(language.command(), "--store", location));
    words.addAll(settings.options(text));
    words.addAll(options);
    words.addAll(List.of("--", text));
    long start = System.nanoTime();
    int exit =
        commands.run(
            words,
            engine -> {
              running = engine;
              if (cancelled) {
                engine.cancel();
              }
            });
    running = null;
    if (exit == Exit.DONE && settings.isOn(Settings.TIMING)) {
      console.err().printf(Locale.ROOT, "(%.2f s)%n", (System.nanoTime() - start) / 1e9);
    }
    return exit;
  }
}
