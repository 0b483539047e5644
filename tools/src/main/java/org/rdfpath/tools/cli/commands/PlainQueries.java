package org.rdfpath.tools.cli.commands;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.parser.Spelling;
import org.rdfpath.tools.cli.options.GraphOptions;
import org.rdfpath.tools.cli.options.QuerySource;
import org.rdfpath.tools.cli.options.RunOptions;
import org.rdfpath.tools.cli.run.Subcommand;
import org.rdfpath.tools.format.Format;

/**
 * A fast path for the commonest command lines, such as {@code query --store DIR QUERY}, which it
 * reads without picocli. That library first builds a model of the whole command by reflection,
 * which is slow beside a short query. Any other command line, and so every wrong one, is left to
 * picocli.
 */
public final class PlainQueries {
  private static final Set<String> FLAGS = Set.of("--terms", "--names");

  private PlainQueries() {}

  /** The command, if the words are one query and options that are known here. */
  public static Optional<Subcommand> parse(List<String> words) {
    Map<String, String> options = new HashMap<>();
    List<String> texts = new ArrayList<>();
    List<String> graphs = new ArrayList<>();
    for (int i = 1; i < words.size(); i++) {
      String word = words.get(i);
      if (!word.startsWith("-")) {
        texts.add(word);
      } else if (FLAGS.contains(word)) {
        if (options.put(word, "") != null) {
          return Optional.empty();
        }
      } else if (i + 1 == words.size() || words.get(i + 1).startsWith("-")) {
        return Optional.empty();
      } else if (word.equals("--graph")) {
        graphs.add(words.get(++i));
      } else if (options.put(word, words.get(++i)) != null) {
        return Optional.empty();
      }
    }
    try {
      Subcommand command =
          switch (words.isEmpty() ? "" : words.get(0)) {
            case "query" -> query(options, texts, graphs);
            case "sparql" -> sparql(options, texts, graphs);
            default -> null;
          };
      return options.isEmpty() ? Optional.ofNullable(command) : Optional.empty();
    } catch (NoSuchElementException wrongValue) {
      return Optional.empty();
    }
  }

  private static QueryCommand query(
      Map<String, String> options, List<String> texts, List<String> graphs) {
    QueryCommand command = new QueryCommand();
    command.graph.choose(graphs);
    take(options, texts, command.graph, command.query, command.running);
    command.output = options.remove("--output");
    command.format = take(options, "--format", List.of(Format.values()));
    command.terms = options.remove("--terms") != null;
    command.naming.shown = options.remove("--names") != null;
    return command;
  }

  private static SparqlCommand sparql(
      Map<String, String> options, List<String> texts, List<String> graphs) {
    SparqlCommand command = new SparqlCommand();
    command.graph.choose(graphs);
    take(options, texts, command.graph, command.query, command.running);
    command.output = options.remove("--output");
    command.format = take(options, "--format", List.of(SparqlCommand.FormatName.values()));
    command.naming.shown = options.remove("--names") != null;
    return command;
  }

  private static void take(
      Map<String, String> options,
      List<String> texts,
      GraphOptions graph,
      QuerySource query,
      RunOptions running) {
    graph.store = options.remove("--store");
    query.file = options.remove("--file");
    query.words = texts;
    running.execution =
        Objects.requireNonNullElse(
            take(options, "--execution", List.of(Execution.values())), running.execution);
  }

  /** Removes an option, and gives the constant that it names; null if it was not there. */
  private static <E extends Enum<E>> @Nullable E take(
      Map<String, String> options, String name, List<E> constants) {
    String value = options.remove(name);
    if (value == null) {
      return null;
    }
    for (E constant : constants) {
      if (Spelling.of(constant).equals(value)) {
        return constant;
      }
    }
    throw new NoSuchElementException();
  }
}
