package org.rdfpath.tools.language;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rdfpath.parser.Arguments;
import org.rdfpath.parser.GraphFunction;
import org.rdfpath.parser.Spelling;

/** What completion offers between the parentheses of a whole-graph algorithm. */
final class ArgumentCompletion {
  /**
   * A call that is still open, outside the braces of a set of nodes: its name and its arguments so
   * far.
   */
  private static final Pattern OPEN_CALL =
      Pattern.compile("\\.\\s*(\\w+)\\s*\\(((?:[^(){}]++|\\{[^{}]*+\\})*+)\\z");

  private ArgumentCompletion() {}

  /** The words that can follow some text, if that ends within such a call. */
  static Optional<Stream<String>> after(String query) {
    Matcher call = OPEN_CALL.matcher(query.toLowerCase(Locale.ROOT));
    List<GraphFunction> variants = call.find() ? GraphFunction.named(call.group(1)) : List.of();
    if (variants.isEmpty()) {
      return Optional.empty();
    }
    String given = call.group(2).strip();
    if (given.endsWith("=")) {
      return Optional.of(
          given.matches("(?s).*weight\\s*=")
              ? Spelling.all(Arguments.Weight.class).stream()
              : Stream.empty());
    }
    GraphFunction function =
        variants.stream()
            .skip(1)
            .filter(each -> given.startsWith(each.variant()))
            .findFirst()
            .orElse(variants.get(0));
    return Optional.of(
        Stream.concat(
            given.isEmpty()
                ? variants.stream().skip(1).map(GraphFunction::variant)
                : Stream.empty(),
            function.parameters().stream()
                .map(Spelling::of)
                .filter(name -> !given.contains(name))));
  }
}
