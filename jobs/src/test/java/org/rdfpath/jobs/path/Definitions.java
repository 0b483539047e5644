package org.rdfpath.jobs.path;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Condition;
import org.rdfpath.parser.Name;
import org.rdfpath.store.term.RdfTerm;

/** What tests, aggregates and rules on cycles mean, for {@link BruteForce}. */
final class Definitions {
  private Definitions() {}

  static boolean passes(Condition.Test test, RdfTerm term) {
    if (test.values().size() > 1) {
      return test.apart().stream().anyMatch(each -> passes(each, term));
    }
    String value = test.value().text();
    BigDecimal own = term.number();
    return switch (test.function()) {
      case EQUALS ->
          term.label().equals(value)
              || (own != null
                  && value.matches("\\d+")
                  && test.value().form() == Name.Form.WORD
                  && own.compareTo(new BigDecimal(value)) == 0);
      case PREFIX -> term.label().startsWith(value);
      case SUFFIX -> term.label().endsWith(value);
      case CONTAINS -> term.label().contains(value);
      case MATCHES -> Pattern.compile(value).matcher(term.label()).find();
      case LANG -> term.language().equals(value);
      case MIN ->
          value.startsWith("2013")
              ? term.label().startsWith("2013") && term.label().compareTo(value) >= 0
              : own != null && own.compareTo(new BigDecimal(value)) >= 0;
      case MAX -> own != null && own.compareTo(new BigDecimal(value)) <= 0;
    };
  }

  /** What an order compares: a number, or the seconds of a date; else null. */
  static BigDecimal value(RdfTerm term) {
    String text = term.value();
    if (!text.startsWith("2013-")) {
      return term.number();
    }
    String zoned = text.length() == 10 ? text + "T00:00Z" : text.length() == 19 ? text + "Z" : text;
    return BigDecimal.valueOf(OffsetDateTime.parse(zoned).toEpochSecond());
  }

  static BigDecimal aggregate(AggregateFunction function, List<RdfTerm> nodes) {
    List<BigDecimal> numbers =
        nodes.stream().map(RdfTerm::number).filter(Objects::nonNull).toList();
    BigDecimal sum = numbers.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    return function == AggregateFunction.COUNT
        ? BigDecimal.valueOf(nodes.size())
        : numbers.isEmpty()
            ? null
            : switch (function) {
              case SUM -> sum;
              case AVG -> sum.divide(BigDecimal.valueOf(numbers.size()), MathContext.DECIMAL64);
              case MIN -> Collections.min(numbers);
              default -> Collections.max(numbers);
            };
  }

  static boolean lastHopIsAllowed(List<Integer> items, Cycles cycles) {
    int last = items.size() - 1;
    if (cycles == Cycles.TRAIL) {
      Set<List<Integer>> used = new HashSet<>();
      return IntStream.range(0, last / 2)
          .map(hop -> 2 * hop + 1)
          .allMatch(
              at -> {
                int way = items.get(at) % 2 == 0 ? 1 : -1;
                return used.add(
                    List.of(items.get(at - way), items.get(at) / 2, items.get(at + way)));
              });
    }
    Set<Integer> loop = new HashSet<>();
    for (int at = last - 2; at >= 0 && cycles != Cycles.ALL; at -= 2) {
      loop.add(items.get(at + 1));
      if (items.get(at).equals(items.get(last))) {
        return cycles == Cycles.EDGES && loop.size() > 1;
      }
    }
    return true;
  }
}
