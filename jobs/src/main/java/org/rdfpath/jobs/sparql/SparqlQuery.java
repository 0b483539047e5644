package org.rdfpath.jobs.sparql;

import java.io.IOException;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.display.DisplayNames;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.plan.Optimizer;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.sparql.hints.SparqlHints;
import org.rdfpath.jobs.sparql.physical.SparqlPlanner;
import org.rdfpath.jobs.sparql.physical.WithNames;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.QueryTranslator;
import org.rdfpath.jobs.sparql.plan.Scope;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.plan.SparqlOptions;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.rules.SparqlRules;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.jobs.sparql.syntax.SyntaxErrors;
import org.rdfpath.store.Store;

/** Plans a SPARQL query: text, Jena's algebra, logical plan, rules, physical plan. */
public final class SparqlQuery {
  private final Scope scope;
  private final SparqlPlanner planner;

  /** An answer, and rows of a term and a name of it that passed a filter of {@code k:bloom}. */
  public record Hinted(Answer answer, Dataset<Row> hints) {}

  /** The store must be the one that {@link DatasetClauses} gives for the query. */
  public SparqlQuery(
      PreparedQuery prepared, SparqlOptions options, Store store, Configuration conf) {
    this.scope = new Scope(prepared, store, conf, options);
    this.planner = new SparqlPlanner(scope);
  }

  /**
   * The plan for the rows of a SELECT, the triples of a CONSTRUCT or DESCRIBE, or for an ASK one
   * row or none. It runs nothing.
   */
  public Plan<Row> plan() {
    return plan(NameOptions.DEFAULT);
  }

  /** That plan, with display names if the options ask for them. */
  public Plan<Row> plan(NameOptions names) {
    try {
      QueryTranslator translator = new QueryTranslator(scope);
      Optimizer.Optimized<SparqlNode> logical = optimize(translator.result(translator.solutions()));
      PhysicalNode<Row> rows = planner.rows(logical.root());
      return plan(new DisplayNames(scope.store(), scope.conf(), names).addTo(rows), logical);
    } catch (StackOverflowError e) {
      throw SyntaxErrors.tooDeep();
    }
  }

  /** The plan for the solutions of a SELECT as ids, each variable in its slot. It runs nothing. */
  public Plan<EncodedSolution> solutions() {
    try {
      QueryTranslator translator = new QueryTranslator(scope);
      Optimizer.Optimized<SparqlNode> logical = optimize(translator.result(translator.solutions()));
      return plan(planner.solutions(((Modifier.Decode) logical.root()).input()), logical);
    } catch (StackOverflowError e) {
      throw SyntaxErrors.tooDeep();
    }
  }

  /** Runs a SELECT, with hints for the selected variables that {@code k:bloom} tests. */
  public Hinted hinted(Engine engine, Meter meter) throws IOException {
    QueryTranslator translator = new QueryTranslator(scope);

    Optimizer.Optimized<SparqlNode> logical = optimize(translator.solutions());
    Table.Stored stored = scope.store(logical.root());
    PhysicalNode<Row> hints = planner.rows(optimize(translator.hints(stored)).root());
    PhysicalNode<Row> rows = planner.rows(optimize(translator.result(stored)).root());
    Dataset<EncodedSolution> solutions =
        plan(planner.solutions(logical.root()), logical).run(engine, meter).materialize();
    Executor executor = new Executor(engine, meter).with(stored.name(), solutions);
    Dataset<Row> found = executor.flow(hints).materialize();
    return new Hinted(
        new Answer((Shape) rows.type(), executor.flow(rows).releasing(solutions)), found);
  }

  private Optimizer.Optimized<SparqlNode> optimize(SparqlNode plan) {
    return SparqlRules.ALL
        .without(scope.options().disabled())
        .optimize(plan, new SparqlEstimates(scope));
  }

  private <T> Plan<T> plan(PhysicalNode<T> root, Optimizer.Optimized<SparqlNode> logical) {
    PreparedQuery prepared = scope.prepared();
    boolean needsNames = prepared.hasService() || !prepared.bloomCalls().isEmpty();
    return new Plan<>(
        needsNames ? new WithNames<>(prepared, scope.options().names(), root) : root,
        logical.and(planner.patterns().used()),
        Stream.concat(
                prepared.warnings().stream(),
                SparqlHints.of(prepared, scope.store().whole()).stream())
            .toList());
  }
}
