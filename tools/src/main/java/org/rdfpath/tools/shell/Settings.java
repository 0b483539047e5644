package org.rdfpath.tools.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rdfpath.jobs.library.bfs.Shortest;
import org.rdfpath.jobs.library.join.Cycles;
import org.rdfpath.jobs.run.Execution;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.tools.format.Format;
import org.rdfpath.tools.format.SparqlFormat;

/** What {@code .set} changes, and the options that this gives to each query. */
public final class Settings {
  static final String TIMING = "timing";

  private static final String FORMAT = "format";
  private static final String ON = "on";
  private static final String OFF = "off";
  private static final List<String> PATH_FORMATS =
      Arrays.stream(Format.values())
          .filter(format -> !format.isBinary())
          .map(Spelling::of)
          .toList();
  private static final List<String> SPARQL_FORMATS = Spelling.all(SparqlFormat.class);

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
              Stream.concat(PATH_FORMATS.stream(), SPARQL_FORMATS.stream()).distinct().toList(),
              "terms",
              List.of(OFF, ON),
              "profile",
              List.of(OFF, ON),
              TIMING,
              List.of(OFF, ON)));

  private final Map<String, String> values = new TreeMap<>();

  public Settings(Cycles cycles, Shortest shortest, Execution execution) {
    CHOICES.forEach((name, choices) -> values.put(name, choices.get(0)));
    values.putAll(
        Map.of(
            "cycles",
            Spelling.of(cycles),
            "shortest",
            Spelling.of(shortest),
            "execution",
            Spelling.of(execution)));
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

  /** The options of a query. A format that its language lacks leaves it the default. */
  List<String> options(Language language) {
    boolean paths = language == Language.RDFPATH;
    List<String> options = new ArrayList<>();
    for (String name :
        paths
            ? List.of("execution", "profile", "cycles", "shortest", "terms")
            : List.of("execution", "profile")) {
      if (!OFF.equals(values.get(name))) {
        options.add("--" + name + (isOn(name) ? "" : "=" + values.get(name)));
      }
    }
    if ((paths ? PATH_FORMATS : SPARQL_FORMATS).contains(values.get(FORMAT))) {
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
                    "%-10s %-10s (%s)\n",
                    setting.getKey(),
                    values.get(setting.getKey()),
                    String.join(" ", setting.getValue())))
        .collect(Collectors.joining());
  }
}
