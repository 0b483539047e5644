package org.rdfpath.jobs.search;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.library.aggregate.AggregateStep;
import org.rdfpath.jobs.library.cost.ChargeNodes;
import org.rdfpath.jobs.library.cost.ChargedJoin;
import org.rdfpath.jobs.library.cost.EdgePlan;
import org.rdfpath.jobs.library.cost.EdgeStatements;
import org.rdfpath.jobs.library.cost.LeastNumbersPlan;
import org.rdfpath.jobs.library.decode.DecodeMethod;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.library.order.HopTable;
import org.rdfpath.jobs.library.order.OrderedEdges;
import org.rdfpath.jobs.library.order.OrderedJoin;
import org.rdfpath.jobs.library.order.StatementRows;
import org.rdfpath.jobs.pattern.Conds;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;

/** Plans what the steps of one query ask of edges' statements, and where they find their costs. */
final class ChargePlanner {
  private final Store store;
  private final Configuration conf;
  private final ConditionPlanner conditions;
  private final boolean listsCharges;

  /** A repeated step has one operation at several hops, whose tables are then worked out once. */
  private final IdentityHashMap<Op.FollowWhere, EdgePlan> tables = new IdentityHashMap<>();

  private final IdentityHashMap<List<Op>, LeastNumbersPlan> prices = new IdentityHashMap<>();

  private final IdentityHashMap<Op.FollowWhere, OrderedEdges> ordered = new IdentityHashMap<>();

  ChargePlanner(
      Store store, Configuration conf, ConditionPlanner conditions, boolean listsCharges) {
    this.conf = conf;
    this.store = store;
    this.conditions = conditions;
    this.listsCharges = listsCharges;
  }

  /** A hop with an order, which reads the statements of all its edges. */
  Traversal<EncodedPath> followInOrder(
      Traversal<EncodedPath> paths, Op.FollowWhere where, boolean inSearch) {
    OrderedEdges table =
        ordered.computeIfAbsent(
            where,
            same ->
                ordered(
                    where, inSearch, EdgeStatements.in(store).of(where.follow().edges()), true));
    return OrderedJoin.of(paths, table, where.follow().step(), listsCharges);
  }

  /** Likewise, but it reads only the statements of the edges that leave some nodes. */
  Traversal<EncodedPath> followInOrderFrom(
      PhysicalNode<EncodedPath> nodes,
      Traversal<EncodedPath> paths,
      Op.FollowWhere where,
      boolean inSearch) {
    Op.Follow follow = where.follow();
    return OrderedJoin.of(
        paths,
        ordered(
            where,
            inSearch,
            EdgeStatements.in(store).leaving(nodes, follow.edges(), follow.step()),
            false),
        follow.step(),
        listsCharges);
  }

  private OrderedEdges ordered(
      Op.FollowWhere where,
      boolean inSearch,
      PhysicalNode<EncodedPath> statements,
      boolean lasting) {
    List<IdRange> values =
        where.order().properties().stream()
            .map(edge -> store.adjacency(EdgeIds.reversed(edge)).span())
            .toList();
    return OrderedEdges.of(
        rows(where, inSearch),
        statements,
        DecodeMethod.cheapest(store, IdSet.of(values), conf),
        lasting);
  }

  private StatementRows.Plan rows(Op.FollowWhere where, boolean inSearch) {
    return new StatementRows.Plan(
        where.follow().edges(), terms(where, inSearch), where.order(), EdgeStatements.in(store));
  }

  /**
   * How a task reads a hop into arrays. It does not if the hop is to read only a few statements, or
   * can take an edge that has none.
   */
  Optional<HopTable.Plan> inArrays(Op hop) {
    if (hop instanceof Op.Follow follow) {
      return Optional.of(new HopTable.Plan(follow.edges(), null, follow.edges().count(store)));
    }
    EdgeStatements statements = EdgeStatements.in(store);
    if (!(hop instanceof Op.FollowWhere where)
        || where.local()
        || !statements.exist()
        || (where.order().isNone()
            && where.charges().isEmpty()
            && terms(where, false).passesWithout())) {
      return Optional.empty();
    }
    Edges edges = where.follow().edges();
    return Optional.of(new HopTable.Plan(edges, rows(where, false), statements.count(edges)));
  }

  /** What a single hop asks of its statements; nothing, if it has no braces. */
  EdgePlan.Terms terms(Op hop) {
    return hop instanceof Op.FollowWhere where
        ? terms(where, false)
        : new EdgePlan.Terms(NodeFilter.always(), true, List.of(), false, "");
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
