package org.rdfpath.jobs.library.cost;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.PlanNode;
import org.rdfpath.store.Store;

/**
 * What stands in a step's braces, in a physical plan. It becomes an {@link EdgeTable} in one stage.
 *
 * @param lasting whether the table is the same throughout the query, so that its plan runs once
 */
public record EdgePlan(
    Edges edges,
    PhysicalNode<EdgeBlock> blocks,
    Charge otherwise,
    String cost,
    boolean inSearch,
    boolean lasting) {
  /**
   * What a hop asks of an edge's statement.
   *
   * @param passesWithout whether the check holds for an edge that has no statement
   * @param inSearch whether a negative charge is an error
   */
  public record Terms(
      NodeFilter check,
      boolean passesWithout,
      List<LeastNumbersPlan> prices,
      boolean inSearch,
      String text) {
    /** The paths of its costs, in words. */
    public String cost() {
      return prices.stream().map(LeastNumbersPlan::text).collect(joining(") and cost("));
    }

    /** The plans that must run first. */
    public List<PlanNode.Branch> sets() {
      return Stream.concat(
              check.sets().stream(), prices.stream().flatMap(price -> price.sets().stream()))
          .toList();
    }

    /** Runs those, so that tasks can read the statements of some edges. */
    public StatementReader.Terms prepare(Edges edges, EdgeStatements source, Executor executor)
        throws IOException {
      List<LeastNumbers> prepared = new ArrayList<>();
      for (LeastNumbersPlan price : prices) {
        prepared.add(price.prepare(executor));
      }
      return new StatementReader.Terms(
          edges,
          source.subject(),
          source.predicate(),
          source.object(),
          check.prepare(executor),
          prepared,
          inSearch,
          executor.engine().notices().counterOf(SharedStatement.NOTICE));
    }
  }

  /** The plan for some {@link EdgeStatements}. */
  public static EdgePlan of(
      Edges edges,
      Terms terms,
      EdgeStatements source,
      PhysicalNode<EncodedPath> statements,
      boolean lasting) {
    double directions =
        (double) edges.ids().size() / Math.max(1, EdgeStatements.predicates(edges).size());
    PhysicalNode<EdgeBlock> blocks =
        new Read(statements, edges, source, terms, statements.rows() * directions)
            .serving("prepare " + terms.text())
            .shuffle(
                "shuffle by edge", ChargedEdge.Type.INSTANCE, () -> sample(edges, source.store()))
            .then(
                "keep each edge's least charge, in blocks",
                EdgeBlock.Type.INSTANCE,
                new EdgeBlock.Pack(),
                Growth.times(1.0 / EdgeBlock.MAX_EDGES));
    Charge otherwise =
        !terms.passesWithout()
            ? Charge.FAILS_CHECK
            : terms.prices().isEmpty() ? Charge.FREE : Charge.NO_NUMBER;
    return new EdgePlan(edges, blocks, otherwise, terms.cost(), terms.inSearch(), lasting);
  }

  private static List<ChargedEdge> sample(Edges edges, Store store) {
    List<ChargedEdge> sample = new ArrayList<>();
    for (int i = 0; i < edges.ids().size(); i++) {
      long key = ChargedEdge.key(i, 0);
      store
          .adjacency(edges.ids().get(i))
          .sample()
          .forEach(from -> sample.add(new ChargedEdge(key + from, 0, Charge.FREE)));
    }
    return sample;
  }

  public PlanNode.Branch branch() {
    return new PlanNode.Branch(
        "the edges that have statements" + (lasting ? ", prepared once" : ""), blocks);
  }

  public EdgeTable prepare(Executor executor) throws IOException {
    return lasting ? executor.once(this, this::compute) : compute(executor);
  }

  private EdgeTable compute(Executor executor) throws IOException {
    int notice =
        executor
            .engine()
            .notices()
            .counterOf(
                "hops of "
                    + edges.text()
                    + " that have no number for cost("
                    + cost
                    + ") are not taken");
    return new EdgeTable(
        edges, executor.flow(blocks).materialize(), otherwise, cost, inSearch, notice);
  }

  private record Read(
      PhysicalNode<EncodedPath> input, Edges edges, EdgeStatements source, Terms terms, double rows)
      implements PhysicalNode.Unary<EncodedPath, ChargedEdge> {
    @Override
    public String text() {
      return "merge with their subjects, objects and " + terms.text();
    }

    @Override
    public RecordType<ChargedEdge> type() {
      return ChargedEdge.Type.INSTANCE;
    }

    @Override
    public List<Branch> branches() {
      return terms.sets();
    }

    @Override
    public Flow<ChargedEdge> apply(Flow<EncodedPath> statements, Executor executor)
        throws IOException {

      return statements.apply(
          text(),
          type(),
          new ReadStatements(terms.prepare(edges, source, executor)),
          Growth.between(input.rows(), rows).of(statements.rows()));
    }
  }
}
