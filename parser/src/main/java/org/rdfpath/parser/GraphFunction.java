package org.rdfpath.parser;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** The whole-graph algorithms, as a query writes them. */
public enum GraphFunction {
  COMPONENTS("components", "", "component", Value.NODE),
  STRONG_COMPONENTS("components", "strong", "component", Value.NODE),
  PAGERANK("pagerank", "", "rank", Value.REAL),
  COMMUNITIES("communities", "", "community", Value.NODE),
  PROPAGATION("communities", "propagation", "community", Value.NODE),
  TRIANGLES("triangles", "", "triangles", Value.WHOLE),
  CLUSTERING("clustering", "", "clustering", Value.REAL),
  BETWEENNESS("betweenness", "", "betweenness", Value.REAL);

  /** What a function gives for each node. */
  public enum Value {
    /** The node that names its component or community. */
    NODE,
    WHOLE,
    REAL
  }

  private final String word;
  private final String variant;
  private final String column;
  private final Value value;

  GraphFunction(String word, String variant, String column, Value value) {
    this.word = word;
    this.variant = variant;
    this.column = column;
    this.value = value;
  }

  /** The functions that are called by a word: the plain one first, and then its variants. */
  public static List<GraphFunction> named(String word) {
    return Arrays.stream(values()).filter(each -> each.word.equalsIgnoreCase(word)).toList();
  }

  static boolean isName(String word) {
    return !named(word).isEmpty();
  }

  /** The first argument that chooses it, such as {@code strong}; empty for a plain function. */
  public String variant() {
    return variant;
  }

  /** The name of its values in a table's header. */
  public String column() {
    return column;
  }

  public Value value() {
    return value;
  }

  public List<Parameter> parameters() {
    return switch (this) {
      case PAGERANK ->
          List.of(
              Parameter.DAMPING,
              Parameter.TOLERANCE,
              Parameter.ITERATIONS,
              Parameter.FROM,
              Parameter.WEIGHT);
      case COMMUNITIES -> List.of(Parameter.RESOLUTION, Parameter.WEIGHT);
      case PROPAGATION -> List.of(Parameter.ITERATIONS);
      case BETWEENNESS -> List.of(Parameter.SAMPLES);
      case COMPONENTS, STRONG_COMPONENTS, TRIANGLES, CLUSTERING -> List.of();
    };
  }

  /** Its call with some arguments, as a query writes it. */
  public String call(Arguments arguments) {
    StringJoiner call = new StringJoiner(", ", word + "(", ")");
    if (!variant.isEmpty()) {
      call.add(variant);
    }
    parameters().stream().filter(arguments::has).map(arguments::text).forEach(call::add);
    return call.toString();
  }
}
