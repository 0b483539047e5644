package org.rdfpath.parser;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The values that a query gives to the parameters of a {@link GraphFunction}. All are in range. */
public record Arguments(Map<Parameter, List<Name>> given) {
  public static final Arguments NONE = new Arguments(Map.of());

  /** What an edge's weight adds up over the paths between its two nodes. */
  public enum Weight {
    COST,
    PATHS
  }

  public boolean has(Parameter parameter) {
    return given.containsKey(parameter);
  }

  public double number(Parameter parameter, double otherwise) {
    return has(parameter) ? Double.parseDouble(names(parameter).get(0).text()) : otherwise;
  }

  public int whole(Parameter parameter, int otherwise) {
    return (int) number(parameter, otherwise);
  }

  /** A parameter's values; none if it is not given. */
  public List<Name> names(Parameter parameter) {
    return given.getOrDefault(parameter, List.of());
  }

  public Optional<Weight> weight() {
    return names(Parameter.WEIGHT).stream()
        .findFirst()
        .flatMap(word -> Spelling.constant(Weight.class, word.text()));
  }

  String text(Parameter parameter) {
    return Spelling.of(parameter) + " = " + text(names(parameter));
  }

  static String text(List<Name> values) {
    String text = values.stream().map(QueryPrinter::print).collect(joining(", "));
    return values.size() == 1 ? text : "{" + text + "}";
  }
}
