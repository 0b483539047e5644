package org.rdfpath.jobs.path.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.aggregate.Measure;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Arguments;
import org.rdfpath.parser.Charges;
import org.rdfpath.parser.Condition;
import org.rdfpath.parser.Grouping;
import org.rdfpath.parser.Query;
import org.rdfpath.parser.Ranking;
import org.rdfpath.parser.Result;
import org.rdfpath.store.Store;

/** Makes the logical plan of a whole-graph algorithm, over the paths that define its graph. */
record AnalysisTranslator(Query query, NameResolver names, Store store) {

  static Shape.Summaries shape(Result.Analysis analysis) {
    return switch (analysis.view()) {
      case VALUES -> Shape.Summaries.ofNodes(analysis.function());
      case SIZES ->
          new Shape.Summaries(
              AggregateFunction.COUNT,
              Grouping.START,
              List.of(analysis.function().column(), "size"));
      case COUNT -> new Shape.Summaries(AggregateFunction.COUNT, Grouping.NONE);
    };
  }

  PathNode rows(Result.Analysis analysis, PathNode paths) {
    // As in cost(), a path that is charged nothing costs its length.
    Measure cost = Charges.areIn(query) ? Measure.COST : Measure.LENGTH;
    Measure weight =
        analysis
            .arguments()
            .weight()
            .map(by -> by == Arguments.Weight.COST ? cost : Measure.LAST_NODE)
            .orElse(null);
    PathNode groups =
        new ResultNode.Analyze(
            new ResultNode.Pairs(paths, weight),
            starts(
                PathNodes.leaf(paths) instanceof ConstrainedPaths constrained
                    ? constrained.start()
                    : (PathNode.Start) PathNodes.leaf(paths)),
            Algorithms.of(analysis.function(), analysis.arguments(), names),
            analysis.function().value(),
            analysis.view());
    Ranking ranking = analysis.ranking();
    return Translator.limited(
        ranking == null
            ? groups
            : new ResultNode.SortGroups(
                groups, shape(analysis).function(), ranking, analysis.limit(), false),
        analysis.limit());
  }

  /**
   * The starts, which are nodes of the graph even if no path leaves them; null for a bare {@code
   * *}.
   */
  private @Nullable PathNode starts(PathNode.Start start) {
    List<Condition> tests =
        query.startConditions().stream().filter(each -> !(each instanceof Condition.Cost)).toList();
    if (start.nodes() == null && tests.isEmpty()) {
      return null;
    }
    List<Op> steps =
        new StepTranslator(query, names, store, start.nodes())
            .steps(
                new Query(
                    query.prefixes(), query.starts(), tests, List.of(), false, query.result()));
    PathNode origins =
        PathNode.Start.of(start.nodes(), start.names(), steps, Payload.wholePaths(Cycles.ALL));
    return new ResultNode.Ends(PathNodes.after(origins, steps), Measure.LAST_NODE, false);
  }
}
