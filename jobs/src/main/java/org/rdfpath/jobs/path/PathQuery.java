package org.rdfpath.jobs.path;

import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.display.DisplayNames;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.aggregate.Measure;
import org.rdfpath.jobs.library.decode.Decode;
import org.rdfpath.jobs.library.decode.DecodeMethod;
import org.rdfpath.jobs.library.decode.PathDecoding;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.jobs.path.physical.PhysicalPlanner;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.path.plan.Translator;
import org.rdfpath.jobs.path.rules.PathRules;
import org.rdfpath.jobs.plan.Optimizer;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.plan.Scan;
import org.rdfpath.jobs.rdf.Triples;
import org.rdfpath.parser.Result;
import org.rdfpath.store.Store;

/**
 * Plans RDFPath queries: text, syntax tree, logical plan, rules, physical plan. Nothing here runs a
 * stage.
 */
public record PathQuery(Store store, Configuration conf, NameOptions names) {
  /** A planner with the usual naming properties, whose rows have no display names. */
  public PathQuery(Store store, Configuration conf) {
    this(store, conf, NameOptions.DEFAULT);
  }

  /**
   * The plan for the rows of a query.
   *
   * @throws QueryException if the query is wrong, or names what the store lacks
   */
  public Plan<Row> plan(String text, QueryOptions options) {
    Translator.Translation query = Translator.translate(text, options, store, names);
    Optimizer.Optimized<PathNode> logical = optimize(query.decoded(), query.options());
    PhysicalPlanner planner = new PhysicalPlanner(store, conf, query.options());
    PhysicalNode<Row> rows =
        new DisplayNames(store, conf, names).addTo(planner.rows(logical.root()));
    return new Plan<>(rows, logical.and(planner.used()), query.hints());
  }

  /** The plan for the distinct nodes at which a query's paths end, unless it sums them up. */
  public Optional<Plan<EncodedPath>> planEnds(String text, QueryOptions options) {
    Translator.Translation query = Translator.translate(text, options, store, names);
    if (query.result() instanceof Result.Summary
        || query.result() instanceof Result.Table
        || query.result() instanceof Result.Diameter
        || query.result() instanceof Result.Longest
        || query.result() instanceof Result.Analysis
        || (query.result() instanceof Result.Nodes nodes && nodes.costs())) {
      return Optional.empty();
    }
    Optimizer.Optimized<PathNode> logical =
        optimize(new ResultNode.Ends(query.rows(), Measure.LAST_NODE, true), query.options());
    PhysicalPlanner planner = new PhysicalPlanner(store, conf, query.options());
    PhysicalNode<EncodedPath> ends = planner.paths(logical.root());
    return Optional.of(new Plan<>(ends, logical.and(planner.used()), List.of()));
  }

  /** The plan for every triple of the store. */
  public Plan<Row> planExport() {
    Payload whole = Payload.wholePaths(Cycles.ALL);
    Source<EncodedPath> triples =
        Triples.scan(
            store,
            Triples.forwardEdges(store),
            (edge, from, to) -> whole.extend(whole.origin(from), edge, to));
    PhysicalNode<Row> rows =
        new Decode<>(
            new Scan<>("scan every triple", whole.type(), triples).serving("export"),
            PathDecoding.WHOLE_PATH,
            new Shape.Graph(),
            DecodeMethod.cheapest(store, conf));
    return new Plan<>(rows, List.of(), List.of());
  }

  private Optimizer.Optimized<PathNode> optimize(PathNode plan, QueryOptions options) {
    return PathRules.ALL
        .without(options.disabled())
        .optimize(plan, new Estimates(store, conf, options));
  }
}
