package org.rdfpath.jobs.path.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.rdfpath.jobs.display.NameIndex;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.aggregate.Measure;
import org.rdfpath.jobs.library.columns.Selection;
import org.rdfpath.jobs.library.decode.DecodeMethod;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Charges;
import org.rdfpath.parser.Name;
import org.rdfpath.parser.Query;
import org.rdfpath.parser.QueryParser;
import org.rdfpath.parser.QueryPrinter;
import org.rdfpath.parser.QueryText;
import org.rdfpath.parser.Ranking;
import org.rdfpath.parser.Result;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.BadInputException;

/** Turns a query into its logical plan, as it is written: left to right, with whole paths. */
public final class Translator {
  /**
   * A query's plan before any rule.
   *
   * @param rows its paths, nodes or groups as ids
   * @param options those under which it is planned, which may be narrower than those asked for
   * @param hints why its answer will be empty, if that comes of what a label means
   */
  public record Translation(
      PathNode rows, Result result, QueryOptions options, List<String> hints) {
    /** The plan that ends in the rows of the result, with their terms. */
    public PathNode decoded() {
      if (options.subgraph()) {
        return new ResultNode.Decode(
            new ResultNode.Subgraph(rows),
            // A triple has no place for its cost, and a path of one edge has.
            options.shortest().byCost() ? new Shape.Paths(false, true) : new Shape.Graph(),
            DecodeMethod.BY_SHUFFLE);
      }
      if (rows instanceof ResultNode.Select select) {
        return new ResultNode.Decode(rows, select.selection().shape(), DecodeMethod.BY_SHUFFLE);
      } else if (result instanceof Result.Analysis analysis) {
        return new ResultNode.Decode(
            rows, AnalysisTranslator.shape(analysis), DecodeMethod.BY_SHUFFLE);
      }
      Shape shape =
          result instanceof Result.Summary summary
              ? new Shape.Summaries(summary.function(), summary.grouping())
              : result instanceof Result.Nodes nodes
                  ? new Shape.Nodes(nodes.costs())
                  : new Shape.Paths(!(result instanceof Result.Paths), options.shortest().byCost());
      return new ResultNode.Decode(rows, shape, DecodeMethod.BY_SHUFFLE);
    }
  }

  private Translator() {}

  /**
   * Parses a query, and resolves its names in a store.
   *
   * @throws QueryException if the query is wrong, or names what the store lacks
   */
  public static Translation translate(
      String text, QueryOptions asked, Store store, NameOptions naming) {
    Query query = QueryParser.parse(text);
    Map<String, String> declared = new HashMap<>();
    for (Query.Prefix prefix : query.prefixes()) {
      declared.put(prefix.name(), prefix.iri());
    }
    NameIndex index = new NameIndex(store, naming);
    NameResolver names =
        new NameResolver(new QueryText(text), Prefixes.of(store).with(declared), store, index);
    List<IdRange> starts = new ArrayList<>();
    StringJoiner startText = new StringJoiner(", ").setEmptyValue("every node");
    for (Name start : query.starts()) {
      starts.addAll(names.nodes(start));
      startText.add(QueryPrinter.print(start));
    }
    IdSet.Ranges named = query.starts().isEmpty() ? null : IdSet.of(starts);
    StepTranslator translator = new StepTranslator(query, names, store, named);
    List<Op> steps = translator.steps(query);
    QueryOptions options = narrowed(asked, query);
    PathNode.Start start =
        PathNode.Start.of(named, startText.toString(), steps, Payload.wholePaths(options.cycles()));
    PathNode paths = ConstrainedPaths.of(start, steps, query.rings(), options.shortest());
    PathNode rows;
    if (query.result() instanceof Result.Analysis analysis) {
      rows = new AnalysisTranslator(query, names, store).rows(analysis, paths);
    } else if (query.result() instanceof Result.Longest longest) {
      if (query.rings() || Ops.hasOrder(steps)) {
        throw new QueryText(text)
            .error(
                longest.offset(),
                "longest() cannot follow cycles() or an order; bound the steps, as in edge(1..10), and rank by select(path, length).top(1, by length)");
      }
      rows =
          new LongestTranslator(new QueryText(text), longest.offset())
              .plan(start, steps, options.shortest());
    } else if (query.result() instanceof Result.Table table) {
      rows = table(table, translator, paths, options.shortest());
    } else {
      rows = result(query.result(), paths, options.shortest());
    }
    return new Translation(
        rows,
        query.result(),
        options,
        Stream.concat(
                new EmptyAnswerHints(store, names, index).of(query).stream(),
                RingHint.of(query, start, steps).stream())
            .toList());
  }

  private static QueryOptions narrowed(QueryOptions options, Query query) {
    if (options.subgraph()
        && (query.result() instanceof Result.Nodes
            || query.result() instanceof Result.Summary
            || query.result() instanceof Result.Table
            || query.result() instanceof Result.Analysis)) {
      throw new BadInputException(
          "this format shows paths, and the query ends in "
              + QueryPrinter.print(query.result())
              + "; leave that out, or choose another --format");
    }
    // For a diameter, one shortest path is as long as any other.
    boolean oneWillDo =
        query.result() instanceof Result.Diameter
            && (query.steps().size() == 1
                || (options.cycles() == Cycles.ALL
                    && query.steps().stream().noneMatch(Charges::hasOrder)));
    Shortest shortest =
        new Shortest(oneWillDo ? 1 : options.shortest().count(), Charges.areIn(query));
    return new QueryOptions(
        options.cycles(), shortest, options.repartition(), options.disabled(), options.subgraph());
  }

  private static PathNode table(
      Result.Table table, StepTranslator translator, PathNode all, Shortest shortest) {
    PathNode paths = result(table.of(), all, shortest);
    boolean anyPathsWillDo = !table.distinct() && table.rank() == null;
    return new ResultNode.Select(
        anyPathsWillDo ? limited(paths, table.limit()) : paths,
        new Selection(
            table.columns().stream().map(Selection.Field::of).toList(), shortest.byCost()),
        table.columns().stream().map(translator::steps).toList(),
        table.distinct(),
        table.rank(),
        anyPathsWillDo ? Result.NO_LIMIT : table.limit());
  }

  private static PathNode result(Result result, PathNode paths, Shortest shortest) {
    Measure cost = shortest.byCost() ? Measure.COST : Measure.LENGTH;
    if (result instanceof Result.Summary summary) {
      boolean costs = summary.costs();
      PathNode groups =
          summary.distinctNodes()
              ? new ResultNode.Aggregate(
                  new ResultNode.Ends(paths, costs ? cost : Measure.LAST_NODE, true),
                  summary.function(),
                  costs ? Measure.COST : Measure.LAST_NODE,
                  summary.grouping())
              : new ResultNode.Aggregate(
                  paths,
                  summary.function(),
                  costs && summary.function() != AggregateFunction.COUNT ? cost : Measure.LAST_NODE,
                  summary.grouping());
      Ranking ranking = summary.ranking();
      if (ranking == null) {
        return limited(groups, summary.limit());
      }
      PathNode sorted =
          new ResultNode.SortGroups(groups, summary.function(), ranking, summary.limit(), false);
      return ranking.perStart() ? sorted : limited(sorted, summary.limit());
    } else if (result instanceof Result.Nodes nodes) {
      return limited(
          new ResultNode.Ends(paths, nodes.costs() ? cost : Measure.LAST_NODE, nodes.distinct()),
          nodes.limit());
    } else if (result instanceof Result.Distance distance) {
      return limited(
          shortest.isSeveral() ? new ResultNode.SortPaths(paths) : paths, distance.limit());
    }
    return result instanceof Result.Paths all
        ? limited(paths, all.limit())
        : new ResultNode.Longest(paths);
  }

  static PathNode limited(PathNode rows, long limit) {
    return limit == Result.NO_LIMIT ? rows : new ResultNode.Limit(rows, limit, List.of());
  }
}
