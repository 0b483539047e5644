package org.rdfpath.parser;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads the arguments of {@code increasing(depart, arrive, min = 300)} for the grammar. */
record OrderArguments(QueryText query) {
  /** Each argument is a property alone, or a word and a value. */
  Condition.Order read(Token function, List<List<Name>> arguments) {
    List<Name> properties = new ArrayList<>();
    Map<String, BigDecimal> bounds = new HashMap<>();
    for (List<Name> argument : arguments) {
      Name first = argument.get(0);
      String word = first.text().toLowerCase(Locale.ROOT);
      if (argument.size() == 1 && properties.size() < 2 && bounds.isEmpty()) {
        properties.add(first);
      } else if (argument.size() == 1 || properties.isEmpty()) {
        throw query.error(
            first.offset(),
            "expected one or two properties and then any bounds, as in "
                + function.text()
                + "(depart, arrive, min = 300)");
      } else if (!List.of("min", "max").contains(word) || bounds.containsKey(word)) {
        throw query.error(first.offset(), "expected min = … or max = …, each at most once");
      } else {
        bounds.put(word, number(argument.get(1)));
      }
    }
    BigDecimal min = bounds.get("min");
    BigDecimal max = bounds.get("max");
    if (max != null && (min == null ? max.signum() <= 0 : max.compareTo(min) < 0)) {
      throw query.error(
          function.offset(),
          min == null
              ? "without min the difference must be above 0, so max must be too; min = 0 lets equal values pass"
              : "no difference is at least " + min + " and at most " + max);
    }
    return new Condition.Order(
        function.text().equalsIgnoreCase("increasing"),
        properties.get(0),
        properties.get(properties.size() - 1),
        min,
        max,
        function.offset());
  }

  private BigDecimal number(Name value) {
    if (!value
        .text()
        .matches("[-+]?([0-9]{1,40}(\\.[0-9]{0,40})?|\\.[0-9]{1,40})([eE][-+]?[0-9]{1,2})?")) {
      throw query.error(
          value.offset(),
          "expected a number, but found '"
              + value.text()
              + "'; between times it counts seconds, so a day is 86400");
    }
    return new BigDecimal(value.text());
  }
}
