package org.rdfpath.parser;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads the call of a whole-graph algorithm, and those after it, as in {@code
 * .components(strong).sizes().top(5)}.
 */
record AnalysisChain(ResultChain chain) {

  static List<String> allowedAfter(Result.Analysis analysis) {
    if (analysis.limit() != Result.NO_LIMIT || analysis.view() == Result.View.COUNT) {
      return List.of();
    }
    return analysis.givesNumbers()
        ? List.of("top", "bottom", "limit")
        : List.of("sizes", "count", "limit");
  }

  /** The call of the algorithm itself. */
  Result first(Call call) {
    List<GraphFunction> variants = GraphFunction.named(call.name());
    GraphFunction function = variants.get(0);
    List<List<Name>> settings = new ArrayList<>();
    for (List<Name> argument : call.arguments()) {
      Optional<GraphFunction> chosen =
          variants.stream()
              .skip(1)
              .filter(
                  each ->
                      argument.size() == 1
                          && each.variant().equalsIgnoreCase(argument.get(0).text()))
              .findFirst();
      if (chosen.isPresent()) {
        function = chosen.get();
      } else {
        settings.add(argument);
      }
    }
    Map<Parameter, List<Name>> given = new EnumMap<>(Parameter.class);
    for (List<Name> setting : settings) {
      Name key = setting.get(0);
      Parameter parameter = Spelling.constant(Parameter.class, key.text()).orElse(null);
      if (parameter == null || !function.parameters().contains(parameter)) {
        throw error(key, unknown(key, function, variants));
      } else if (given.put(parameter, values(parameter, setting)) != null) {
        throw error(key, Spelling.of(parameter) + " is given twice");
      }
    }
    return new Result.Analysis(
        function, new Arguments(given), Result.View.VALUES, null, Result.NO_LIMIT);
  }

  /** The values in {@code key = value}; see {@link Call#setting}. */
  private List<Name> values(Parameter parameter, List<Name> setting) {
    String name = Spelling.of(parameter);
    if (setting.size() < 3) {
      throw error(setting.get(0), "expected " + name + " = and then " + parameter.expected());
    }
    List<Name> values = setting.subList(2, setting.size());
    if (!parameter.accepts(values)) {
      throw error(
          values.get(0),
          name + " must be " + parameter.expected() + ", not " + Arguments.text(values));
    }
    return values;
  }

  private static String unknown(Name key, GraphFunction function, List<GraphFunction> variants) {
    List<String> choices = new ArrayList<>();
    if (function.variant().isEmpty()) {
      variants.stream().skip(1).forEach(each -> choices.add(each.variant()));
    }
    function.parameters().forEach(each -> choices.add(Spelling.of(each) + " = …"));
    return function.call(Arguments.NONE)
        + " does not take '"
        + key.text()
        + "'; expected "
        + (choices.isEmpty() ? "')'" : Spelling.oneOf(choices));
  }

  /** An analysis after one more call, which is among those that are {@link #allowedAfter} it. */
  Result after(Result.Analysis before, Call call) {
    Optional<Result.View> view = Spelling.constant(Result.View.class, call.name());
    if (view.isPresent()) {
      return chain.withoutArguments(
          call,
          new Result.Analysis(
              before.function(), before.arguments(), view.get(), null, Result.NO_LIMIT));
    }
    return new Result.Analysis(
        before.function(),
        before.arguments(),
        before.view(),
        call.name().equals("limit") ? null : new Ranking(call.name().equals("top"), false),
        chain.trees().wholeNumber(chain.argument(call, "a number"), 0, Long.MAX_VALUE));
  }

  private QueryException error(Name at, String problem) {
    return chain.trees().query().error(at.offset(), problem);
  }
}
