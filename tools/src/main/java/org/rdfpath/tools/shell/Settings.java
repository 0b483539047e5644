package org.rdfpath.tools.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.load.view.GraphChoice;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.tools.format.Format;
import org.rdfpath.tools.format.lines.FormulaGuard;
import org.rdfpath.tools.format.sparql.GraphSyntax;
import org.rdfpath.tools.format.sparql.SparqlFormat;
import org.rdfpath.tools.language.Language;

/** What {@code .set} changes, and the options that this gives to each query. */
public final class Settings {
  static final String TIMING = "timing";

  static final String NAMES = "names";
  private static final String LANG = "lang";
  private static final String NAME_PROPERTY = "name-property";
  private static final String SHORTEST = "shortest";
  private static final String FORMAT = "format";
  private static final String FORMULA_GUARD = "formula-guard";
  private static final String GRAPH = "graph";
  private static final String DEFAULT_GRAPH = "default-graph";
  private static final String ON = "on";
  private static final String OFF = "off";
  private static final List<String> PATH_FORMATS =
      Stream.of(Format.values()).filter(format -> !format.isBinary()).map(Spelling::of).toList();
  private static final List<String> SPARQL_FORMATS = Spelling.all(SparqlFormat.class);
  private static final List<String> GRAPH_FORMATS = Spelling.all(GraphSyntax.class);

  /** Each setting's values; the first is its default. */
  static final Map<String, List<String>> CHOICES = choices();

  private static Map<String, List<String>> choices() {
    Map<String, List<String>> choices =
        new TreeMap<>(
            Map.of(
                "cycles",
                Spelling.all(Cycles.class),
                SHORTEST,
                Shortest.WORDS,
                "execution",
                Spelling.all(Execution.class),
                FORMAT,
                Stream.of(PATH_FORMATS, SPARQL_FORMATS, GRAPH_FORMATS)
                    .flatMap(List::stream)
                    .distinct()
                    .toList(),
                FORMULA_GUARD,
                Spelling.all(FormulaGuard.class),
                DEFAULT_GRAPH,
                Spelling.all(GraphChoice.Default.class)));
    List.of("terms", "keys", "flat", NAMES, "profile", TIMING)
        .forEach(name -> choices.put(name, List.of(OFF, ON)));
    return choices;
  }

  /** The names of those, and of the settings that take any words. */
  static final List<String> ALL =
      Stream.concat(CHOICES.keySet().stream(), Stream.of(GRAPH, LANG, NAME_PROPERTY))
          .sorted()
          .toList();

  private static final String LINE = "%-14s %-10s (%s)\n";

  private final Map<String, String> values = new TreeMap<>();
  private NameOptions names;
  private List<String> graphs;

  public Settings(
      Cycles cycles,
      Shortest shortest,
      Execution execution,
      FormulaGuard guard,
      NameOptions names,
      GraphChoice choice) {
    this.names = names;
    this.graphs = choice.graphs();
    CHOICES.forEach((name, choices) -> values.put(name, choices.get(0)));
    values.putAll(
        Map.of(
            "cycles",
            Spelling.of(cycles),
            SHORTEST,
            shortest.toString(),
            "execution",
            Spelling.of(execution),
            FORMULA_GUARD,
            Spelling.of(guard),
            DEFAULT_GRAPH,
            Spelling.of(
                choice.unnamedDefault() ? GraphChoice.Default.UNNAMED : GraphChoice.Default.UNION),
            NAMES,
            names.shown() ? ON : OFF));
  }

  /**
   * Without a value, {@code graph}, {@code lang} and {@code name-property} go back to their
   * defaults.
   */
  void set(String name, String value) {
    if (name.equals(LANG)) {
      List<String> tags =
          value.isEmpty() ? NameOptions.DEFAULT.languages() : List.of(value.split("[\\s,]+"));
      names = new NameOptions(names.properties(), tags, false);
    } else if (name.equals(NAME_PROPERTY)) {
      names = new NameOptions(List.of(StringUtils.split(value)), names.languages(), false);
    } else if (name.equals(GRAPH)) {
      graphs = List.of(StringUtils.split(value));
    } else if (name.equals(SHORTEST)) {
      values.put(name, Shortest.parse(value).toString());
    } else {
      choose(name, value.toLowerCase(Locale.ROOT));
    }
  }

  /** The naming properties and languages. */
  NameOptions names() {
    return names;
  }

  private void choose(String name, String value) {
    List<String> choices = CHOICES.get(name);
    if (choices == null) {
      throw new BadInputException(
          "there is no setting '" + name + "'; expected " + Spelling.oneOf(ALL));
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
            ? List.of("execution", "profile", "cycles", SHORTEST, "terms", "keys", "flat")
            : Language.givesGraph(query)
                ? List.of("execution", "profile")
                : List.of("execution", "profile", "keys", "flat")) {
      if (!OFF.equals(values.get(name))) {
        options.add("--" + name + (isOn(name) ? "" : "=" + values.get(name)));
      }
    }
    options.add("--" + FORMULA_GUARD + "=" + values.get(FORMULA_GUARD));
    options.add("--" + DEFAULT_GRAPH + "=" + values.get(DEFAULT_GRAPH));
    graphs.forEach(graph -> options.add("--" + GRAPH + "=" + graph));
    List<String> suited =
        paths ? PATH_FORMATS : Language.givesGraph(query) ? GRAPH_FORMATS : SPARQL_FORMATS;
    if (suited.contains(values.get(FORMAT))) {
      options.add("--format=" + values.get(FORMAT));
    }
    boolean table =
        !Language.givesGraph(query)
            && (!suited.contains(values.get(FORMAT)) || "table".equals(values.get(FORMAT)));
    if (isOn(NAMES) && (paths || (table && !isOn("terms")))) {
      options.add("--" + NAMES);
    }
    options.add("--" + LANG + "=" + String.join(",", names.languages()));
    names.properties().forEach(property -> options.add("--" + NAME_PROPERTY + "=" + property));
    return options;
  }

  /** A line for each setting: its value, and what else it can be. */
  String describe() {
    return CHOICES.entrySet().stream()
            .map(
                setting ->
                    String.format(
                        Locale.ROOT,
                        LINE,
                        setting.getKey(),
                        values.get(setting.getKey()),
                        String.join(" ", setting.getValue())
                            + (setting.getKey().equals(SHORTEST) ? ", or a number" : "")))
            .collect(Collectors.joining())
        + String.format(Locale.ROOT, LINE, GRAPH, String.join(" ", graphs), "named graphs")
        + String.format(
            Locale.ROOT, LINE, LANG, String.join(",", names.languages()), "language tags")
        + String.format(
            Locale.ROOT, LINE, NAME_PROPERTY, String.join(" ", names.properties()), "predicates");
  }
}
