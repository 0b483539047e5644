package org.rdfpath.tools.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.library.bfs.Shortest;
import org.rdfpath.jobs.library.join.Cycles;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.tools.format.Format;
import org.rdfpath.tools.format.FormulaGuard;
import org.rdfpath.tools.format.GraphSyntax;
import org.rdfpath.tools.format.SparqlFormat;

/** What {@code .set} changes, and the options that this gives to each query. */
public final class Settings {
  static final String TIMING = "timing";

  private static final String FORMAT = "format";
  private static final String FORMULA_GUARD = "formula-guard";
  private static final String ON = "on";
  private static final String OFF = "off";
  private static final List<String> PATH_FORMATS =
      Format.named().stream().filter(format -> !format.isBinary()).map(Spelling::of).toList();
  private static final List<String> SPARQL_FORMATS = Spelling.all(SparqlFormat.class);
  private static final List<String> GRAPH_FORMATS = Spelling.all(GraphSyntax.class);

  /** Each setting's values; the first is its default. */
  static final Map<String, List<String>> CHOICES =
      new TreeMap<>(
          Map.of(
              "cycles",
              Spelling.all(Cycles.class),
              "shortest",
              Spelling.all(Shortest.class),
              "execution",
              Spelling.all(Execution.class),
              FORMAT,
              Stream.of(PATH_FORMATS, SPARQL_FORMATS, GRAPH_FORMATS)
                  .flatMap(List::stream)
                  .distinct()
                  .toList(),
              FORMULA_GUARD,
              Spelling.all(FormulaGuard.class),
              "terms",
              List.of(OFF, ON),
              "profile",
              List.of(OFF, ON),
              TIMING,
              List.of(OFF, ON)));

  private final Map<String, String> values = new TreeMap<>();

  public Settings(Cycles cycles, Shortest shortest, Execution execution, FormulaGuard guard) {
    CHOICES.forEach((name, choices) -> values.put(name, choices.get(0)));
    values.putAll(
        Map.of(
            "cycles",
            Spelling.of(cycles),
            "shortest",
            Spelling.of(shortest),
            "execution",
            Spelling.of(execution),
            FORMULA_GUARD,
            Spelling.of(guard)));
  }

  void set(String name, String value) {
    List<String> choices = CHOICES.get(name);
    if (choices == null) {
      throw new BadInputException(
          "there is no setting '"
              + name
              + "'; expected "
              + Spelling.oneOf(List.copyOf(CHOICES.keySet())));
    } else if (!choices.contains(value)) {
      throw new BadInputException(name + " can be " + Spelling.oneOf(choices));
    }
    values.put(name, value);
  }

  boolean isOn(String name) {
    return ON.equals(values.get(name));
  }

  /** The options of a query. A format that does not suit it leaves it the default. */
  List<String> options(String query) {
    boolean paths = Language.of(query) == Language.RDFPATH;
    List<String> options = new ArrayList<>();
    for (String name :
        paths
            ? List.of("execution", "profile", "cycles", "shortest", "terms")
            : List.of("execution", "profile")) {
      if (!OFF.equals(values.get(name))) {
        options.add("--" + name + (isOn(name) ? "" : "=" + values.get(name)));
      }
    }
    options.add("--" + FORMULA_GUARD + "=" + values.get(FORMULA_GUARD));
    List<String> suited =
        paths ? PATH_FORMATS : Language.givesGraph(query) ? GRAPH_FORMATS : SPARQL_FORMATS;
    if (suited.contains(values.get(FORMAT))) {
      options.add("--format=" + values.get(FORMAT));
    }
    return options;
  }

  /** A line for each setting: its value, and what else it can be. */
  String describe() {
    return CHOICES.entrySet().stream()
        .map(
            setting ->
                String.format(
                    Locale.ROOT,
                    "%-14s %-10s (%s)\n",
                    setting.getKey(),
                    values.get(setting.getKey()),
                    String.join(" ", setting.getValue())))
        .collect(Collectors.joining());
  }
}
