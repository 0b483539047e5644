package org.rdfpath.jobs.path;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Charges;
import org.rdfpath.parser.Grouping;
import org.rdfpath.parser.Query;
import org.rdfpath.parser.QueryParser;
import org.rdfpath.parser.Ranking;
import org.rdfpath.parser.Result;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;

/** The rows that a query should give, made from the paths that {@link BruteForce} lists. */
record Expected(
    BruteForce brute,
    Query query,
    Shortest kept,
    Set<BruteForce.Walked> paths,
    ConstrainedWalks constrained) {
  static Expected of(Set<List<RdfTerm>> graph, String text, Cycles cycles, Shortest shortest) {
    Query query = QueryParser.parse(text);
    Shortest kept = new Shortest(shortest.count(), Charges.areIn(query));
    BruteForce brute = new BruteForce(graph, cycles, kept);
    ConstrainedWalks constrained = new ConstrainedWalks(brute, query, cycles, kept);
    return new Expected(brute, query, kept, constrained.paths(), constrained);
  }

  /** Whether an error is the refusal of a cycle that the query's searches do meet. */
  boolean allows(Exception e) {
    return kept.isAll()
        && brute.metFreeCycle
        && e instanceof BadInputException
        && e.getMessage().contains("a cycle of cost 0");
  }

  void check(List<Row> rows, String description) {
    Result result = query.result();
    if (result instanceof Result.Table table) {
      new ExpectedTable(this, table).check(rows, description);
      return;
    }
    List<String> actual = rows.stream().map(Expected::show).toList();
    if (result instanceof Result.Summary summary && summary.ranking() != null) {
      assertThat(actual).as(description).containsExactlyElementsOf(summaries(summary));
    } else if (result instanceof Result.Summary summary) {
      assertThat(actual).as(description).containsExactlyInAnyOrderElementsOf(summaries(summary));
    } else if (result instanceof Result.Diameter) {
      Set<BruteForce.Walked> shortest =
          BestWalks.shortestOf(paths, new Shortest(Shortest.ALL.count(), kept.byCost()));
      shortest.removeIf(path -> path.start() == path.end());
      BigDecimal longest =
          shortest.stream().map(this::cost).max(Comparator.naturalOrder()).orElse(null);
      checkSome(
          actual,
          shortest.stream().filter(path -> cost(path).equals(longest)).map(this::show).toList(),
          1,
          description);
    } else if (result instanceof Result.Nodes nodes) {
      checkSome(
          actual,
          ends(paths, nodes.costs(), nodes.distinct()).stream().map(RdfTerm::toString).toList(),
          nodes.limit(),
          description);
    } else if (result instanceof Result.Distance distance) {
      List<String> best =
          paths.stream()
              .filter(path -> brute.terms.get(path.end()).label().equals(distance.target().text()))
              .sorted(
                  Comparator.comparing(
                          (BruteForce.Walked path) ->
                              new BruteForce.Walked(
                                  path.items().subList(1, path.items().size()), path.cost()),
                          BestWalks.MERIT)
                      .thenComparing(BruteForce.Walked::start))
              .map(this::show)
              .toList();
      checkSome(actual, best, distance.limit(), description);
      if (kept.isSeveral()) {
        assertThat(actual).as(description).isEqualTo(best.subList(0, actual.size()));
      }
    } else {
      checkSome(
          actual,
          paths.stream().map(this::show).toList(),
          ((Result.Paths) result).limit(),
          description);
    }
  }

  static void checkSome(List<String> actual, List<String> all, long limit, String description) {
    Map<String, Long> left =
        all.stream().collect(Collectors.groupingBy(row -> row, Collectors.counting()));
    actual.forEach(
        row ->
            assertThat(left.merge(row, -1L, Long::sum))
                .as("%s gave %s", description, row)
                .isNotNegative());
    assertThat(actual.size()).as(description).isEqualTo(Math.min(limit, all.size()));
  }

  BigDecimal cost(BruteForce.Walked path) {
    return kept.byCost() ? path.cost() : BigDecimal.valueOf(path.length());
  }

  private List<RdfTerm> ends(Collection<BruteForce.Walked> of, boolean costs, boolean distinct) {
    Stream<RdfTerm> ends =
        of.stream()
            .map(
                path ->
                    costs
                        ? RdfTerm.literal(Numbers.print(cost(path)), RdfTerm.XSD + "decimal", "")
                        : brute.terms.get(path.end()));
    return (distinct ? ends.distinct() : ends).toList();
  }

  private List<String> summaries(Result.Summary summary) {
    Grouping grouping = summary.grouping();
    Map<List<Integer>, List<BruteForce.Walked>> groups =
        new TreeMap<>(
            Comparator.comparing(key -> key.stream().mapToInt(i -> i).toArray(), Arrays::compare));
    if (grouping == Grouping.NONE) {
      groups.put(List.of(), new ArrayList<>());
    }
    for (BruteForce.Walked path : paths) {
      List<Integer> key =
          switch (grouping) {
            case NONE -> List.of();
            case START -> List.of(path.start());
            case END -> List.of(path.end());
            case LENGTH -> List.of(path.length());
            case START_AND_END -> path.ends();
          };
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(path);
    }
    List<Row.OfSummary> rows = new ArrayList<>();
    groups.forEach(
        (key, group) -> {
          Map<AggregateFunction, BigDecimal> values = new EnumMap<>(AggregateFunction.class);
          for (AggregateFunction column :
              new Shape.Summaries(summary.function(), grouping).columns()) {
            values.compute(
                column,
                (unused, none) ->
                    Definitions.aggregate(
                        column, ends(group, summary.costs(), summary.distinctNodes())));
          }
          boolean byLength = grouping == Grouping.LENGTH;
          rows.add(
              new Row.OfSummary(
                  byLength ? List.of() : key.stream().map(brute.terms::get).toList(),
                  byLength ? key.get(0) : null,
                  values));
        });
    rows.removeIf(row -> row.values().isEmpty());
    Ranking ranking = summary.ranking();
    Map<Object, List<Row.OfSummary>> ranked = new LinkedHashMap<>();
    rows.forEach(
        row ->
            ranked
                .computeIfAbsent(
                    ranking != null && ranking.perStart() ? row.nodes().get(0) : "",
                    unused -> new ArrayList<>())
                .add(row));
    Comparator<Row.OfSummary> byValue =
        Comparator.comparing(row -> row.values().get(summary.function()));
    return ranked.values().stream()
        .flatMap(
            some ->
                (ranking == null
                        ? some.stream()
                        : some.stream()
                            .sorted(ranking.largestFirst() ? byValue.reversed() : byValue))
                    .limit(summary.limit()))
        .map(Expected::show)
        .toList();
  }

  String show(BruteForce.Walked path) {
    StringBuilder text = new StringBuilder(brute.terms.get(path.start()).toString());
    for (int at = 1; at < path.items().size(); at += 2) {
      int edge = path.items().get(at);
      text.append(edge % 2 == 1 ? " ^" : " ")
          .append(brute.terms.get(edge / 2))
          .append(' ')
          .append(brute.terms.get(path.items().get(at + 1)));
    }
    return text + (kept.byCost() ? " for " + Numbers.print(path.cost()) : "");
  }

  static String show(Row row) {
    if (row instanceof Row.OfPath path) {
      return path.nodes()[0]
          + IntStream.range(0, path.length())
              .mapToObj(
                  i ->
                      (path.backward()[i] ? " ^" : " ")
                          + path.predicates()[i]
                          + " "
                          + path.nodes()[i + 1])
              .collect(joining())
          + (path.cost() == null ? "" : " for " + Numbers.print(path.cost()));
    } else if (row instanceof Row.OfSummary summary) {
      return summary.nodes()
          + " "
          + summary.length()
          + " "
          + summary.values().entrySet().stream()
              .map(value -> value.getKey() + "=" + Numbers.print(value.getValue()))
              .toList();
    }
    return ((Row.OfNode) row).node().toString();
  }
}
