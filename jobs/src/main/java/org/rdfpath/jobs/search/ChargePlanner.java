package org.rdfpath.jobs.search;

import java.util.IdentityHashMap;
import java.util.List;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.aggregate.AggregateStep;
import org.rdfpath.jobs.library.cost.ChargeNodes;
import org.rdfpath.jobs.library.cost.ChargedJoin;
import org.rdfpath.jobs.library.cost.EdgePlan;
import org.rdfpath.jobs.library.cost.EdgeStatements;
import org.rdfpath.jobs.library.cost.LeastNumbersPlan;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.pattern.Conds;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.store.Store;

/** Plans what the steps of one query ask of edges' statements, and where they find their costs. */
final class ChargePlanner {
  private final Store store;
  private final ConditionPlanner conditions;
  private final boolean listsCharges;

  /** A repeated step has one operation at several hops, whose tables are then worked out once. */
  private final IdentityHashMap<Op.FollowWhere, EdgePlan> tables = new IdentityHashMap<>();

  private final IdentityHashMap<List<Op>, LeastNumbersPlan> prices = new IdentityHashMap<>();

  ChargePlanner(Store store, ConditionPlanner conditions, boolean listsCharges) {
    this.store = store;
    this.conditions = conditions;
    this.listsCharges = listsCharges;
  }

  /** A hop that reads the table of all its edges. */
  <T> Traversal<T> follow(Traversal<T> records, Op.FollowWhere where, boolean inSearch) {
    return follow(records, where, table(where, inSearch));
  }

  /**
   * A hop that reads the statements of the edges which leave some nodes, given once each and in
   * order.
   */
  <T> Traversal<T> followFrom(
      PhysicalNode<EncodedPath> nodes,
      Traversal<T> records,
      Op.FollowWhere where,
      boolean inSearch) {
    EdgeStatements statements = EdgeStatements.in(store);
    Edges edges = where.follow().edges();
    return follow(
        records,
        where,
        EdgePlan.of(
            edges,
            terms(where, inSearch),
            statements,
            statements.leaving(nodes, edges, where.follow().step()),
            false));
  }

  private <T> Traversal<T> follow(Traversal<T> records, Op.FollowWhere where, EdgePlan table) {
    return ChargedJoin.of(
        records,
        table,
        table.edges().text() + " " + OpText.braces(where),
        where.follow().step(),
        listsCharges);
  }

  Traversal<EncodedPath> charge(Traversal<EncodedPath> paths, Op.Charge charge, boolean inSearch) {
    Traversal<EncodedPath> sorted = paths.inNodeOrder();
    return sorted.with(
        new ChargeNodes(
            sorted.node(), price(charge.path()), inSearch, listsCharges, sorted.node().rows()));
  }

  EdgePlan table(Op.FollowWhere where, boolean inSearch) {
    EdgePlan table = tables.get(where);
    if (table == null) {
      EdgeStatements statements = EdgeStatements.in(store);
      Edges edges = where.follow().edges();
      table = EdgePlan.of(edges, terms(where, inSearch), statements, statements.of(edges), true);
      tables.put(where, table);
    }
    return table;
  }

  private EdgePlan.Terms terms(Op.FollowWhere where, boolean inSearch) {
    return new EdgePlan.Terms(
        conditions.all(where.checks()),
        where.checks().stream().allMatch(Conds::holdsWithoutEdges),
        where.charges().stream().map(this::price).toList(),
        inSearch,
        OpText.braces(where));
  }

  LeastNumbersPlan price(List<Op> path) {
    LeastNumbersPlan price = prices.get(path);
    if (price == null) {
      price =
          path.size() == 1
                  && path.get(0) instanceof Op.Follow follow
                  && AggregateStep.numbersFit(store)
              ? new LeastNumbersPlan.OfEdge(follow.edges())
              : new LeastNumbersPlan.Computed(OpText.of(path), conditions.leastNumbers(path));
      prices.put(path, price);
    }
    return price;
  }
}
