package org.rdfpath.jobs.path.physical;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOperators;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.aggregate.AggregateStep;
import org.rdfpath.jobs.library.aggregate.PartialAggregate;
import org.rdfpath.jobs.library.bfs.bitwise.BitSearch;
import org.rdfpath.jobs.library.bfs.bitwise.ReachedFromAnother;
import org.rdfpath.jobs.library.bfs.bitwise.ReachedNode;
import org.rdfpath.jobs.library.bfs.level.LevelPlan;
import org.rdfpath.jobs.library.bfs.level.Stop;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.library.join.SmallestStart;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Conds;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.TermTest;
import org.rdfpath.jobs.plan.BoundInput;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Scan;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;
import org.rdfpath.store.Store;

/**
 * Plans the conditions of one query. A test, or one edge to a test, is checked where the paths are.
 * Anything deeper is first worked out for the whole graph, as a set of nodes.
 */
final class Conditions {
  private final Store store;
  private final long bitmapRows;
  private final QueryOptions options;

  /** A repeated step has one condition at several hops, whose sets are then worked out once. */
  private final IdentityHashMap<Cond, NodeFilter> planned = new IdentityHashMap<>();

  private final ChargePlanner charges;

  Conditions(Store store, Configuration conf, QueryOptions asked) {
    this.store = store;
    this.charges = new ChargePlanner(store, this, asked.listsCharges());
    this.bitmapRows = NodeFilter.bitmapRows(store, conf);
    // No option on cycles or searches affects the paths within conditions.
    this.options = new QueryOptions(Cycles.ALL, Shortest.ANY, asked.repartition(), Set.of(), false);
  }

  long bitmapRows() {
    return bitmapRows;
  }

  ChargePlanner charges() {
    return charges;
  }

  /**
   * For each node from which a path leads on, in order, an aggregate that has the least number at
   * its ends.
   */
  PhysicalNode<PartialAggregate> leastNumbers(List<Op> path) {
    Payload payload =
        PathNodes.leastPayload(
            path, new Payload(Payload.Detail.PRESENCE, true, false, Cycles.ALL), Shortest.ANY);
    PhysicalNode<EncodedPath> starts = Starts.every(Ops.firstEdges(path), payload, store);
    Traversal<EncodedPath> paths = paths(starts, path, payload);
    return new AggregateStep(AggregateFunction.MIN, Grouping.START)
        .of((AggregateStep.numbersFit(store) ? paths : paths.inNodeOrder()).node(), starts.rows());
  }

  NodeFilter filter(Cond condition) {
    NodeFilter filter = planned.get(condition);
    if (filter == null) {
      filter = plan(condition);
      planned.put(condition, filter);
    }
    return filter;
  }

  NodeFilter all(List<Cond> conditions) {
    return NodeFilter.all(filters(conditions));
  }

  /**
   * A filter that is right for some nodes, which come once each and in order, and is worked out
   * from those alone.
   */
  NodeFilter among(PhysicalNode<EncodedPath> nodes, Cond condition) {
    List<NodeFilter> operands =
        Conds.operands(condition).stream().map(operand -> among(nodes, operand)).toList();
    if (condition instanceof Cond.Passes passes && !passes.test().isExact()) {
      return new NodeFilter.Computed(checked(nodes, passes.test()), bitmapRows, false);
    } else if (condition instanceof Cond.Reaches reaches) {
      return new NodeFilter.Computed(
          forwards(payload -> origins(nodes, payload), reaches.path()), bitmapRows, false);
    } else if (condition instanceof Cond.Aggregated aggregated) {
      return aggregated(aggregated, payload -> origins(nodes, payload), false);
    } else if (operands.isEmpty()) {
      return filter(condition);
    }
    return condition instanceof Cond.Not
        ? new NodeFilter.Not(operands.get(0))
        : condition instanceof Cond.And ? NodeFilter.all(operands) : NodeFilter.any(operands);
  }

  private static PhysicalNode<EncodedPath> origins(
      PhysicalNode<EncodedPath> nodes, Payload payload) {
    return nodes.then("start there, with " + payload.text(), new PathOperators.Origin(payload));
  }

  private List<NodeFilter> filters(List<Cond> conditions) {
    return conditions.stream().map(this::filter).toList();
  }

  private NodeFilter plan(Cond condition) {
    if (condition instanceof Cond.Among among) {
      return new NodeFilter.In(among.nodes());
    } else if (condition instanceof Cond.Unvisited) {
      return new NodeFilter.Not(new NodeFilter.Bound(LevelPlan.VISITED_NODES));
    } else if (condition instanceof Cond.Passes passes) {
      return passing(passes.test());
    } else if (condition instanceof Cond.Reaches reaches) {
      return reaching(reaches.path());
    } else if (condition instanceof Cond.Precomputed precomputed) {
      return set(origins(precomputed.operand().path()));
    } else if (condition instanceof Cond.Aggregated aggregated) {
      return aggregated(
          aggregated,
          payload -> Starts.every(Ops.firstEdges(aggregated.path()), payload, store),
          true);
    } else if (condition instanceof Cond.Local local) {
      return filter(local.operand());
    } else if (condition instanceof Cond.Not not) {
      return new NodeFilter.Not(filter(not.operand()));
    } else if (condition instanceof Cond.Or or) {
      return NodeFilter.any(filters(or.operands()));
    }
    return all(((Cond.And) condition).operands());
  }

  private NodeFilter passing(TermTest test) {
    NodeFilter certain = new NodeFilter.In(test.certain());
    if (test.isExact()) {
      return certain;
    }
    NodeFilter checked =
        set(
            checked(
                new Scan<>(
                    "scan the dictionary",
                    EncodedPath.Type.INSTANCE,
                    test.candidates().source(EncodedPath::at)),
                test));
    return test.certain().size() == 0 ? checked : NodeFilter.any(List.of(certain, checked));
  }

  private static PhysicalNode<EncodedPath> checked(PhysicalNode<EncodedPath> nodes, TermTest test) {
    return nodes
        .serving("test " + test.text())
        .then("keep [" + test.text() + "]", new TestSteps.OfTerms(test.check()), Growth.times(0.1));
  }

  private NodeFilter reaching(List<Op> path) {
    NodeFilter backwards = set(origins(path));
    if (Ops.beforeLastKeeps(path) == 1 && path.get(0) instanceof Op.Follow follow) {
      NodeFilter far = all(Ops.conditions(path.subList(1, path.size())));
      return far.reads() ? backwards : new NodeFilter.HasEdge(follow.edges(), far, backwards);
    }
    return backwards;
  }

  /** The nodes from which a path leads on. */
  private PhysicalNode<EncodedPath> origins(List<Op> path) {
    int searched = Ops.afterLastSearch(path);
    if (searched == 0) {
      return fromEnds(Ops.reversed(path), Payload.NODES);
    }
    List<Op> rest = path.subList(1, path.size());
    if (searched == 1
        && path.get(0) instanceof Op.Searches searches
        && searches.run().size() == 1
        && Ops.afterLastSearch(searches.run().get(0).body()) == 0) {
      // A search reaches t from u exactly if the search turned round reaches u from t.
      Op.Search search = searches.run().get(0);
      List<Cond> ends = new ArrayList<>(search.last());
      ends.addAll(Ops.conditions(rest.subList(0, Ops.firstKeeps(rest))));
      if (Ops.firstKeeps(rest) < rest.size()) {
        ends.add(new Cond.Reaches(rest.subList(Ops.firstKeeps(rest), rest.size())));
      }
      return reachedBackwards(
          ends,
          new Op.Search(Ops.reversed(search.body()), search.maxHops(), List.of(), search.step()));
    }
    return forwards(payload -> Starts.every(Ops.firstEdges(path), payload, store), path);
  }

  /** The nodes that a search reaches from any other node that meets some conditions. */
  private PhysicalNode<EncodedPath> reachedBackwards(List<Cond> ends, Op.Search search) {
    Op.Searches searches = new Op.Searches(List.of(search));
    List<Op> ops = Ops.concat(Ops.keeps(ends), List.of(searches));
    if (!Ops.arePlain(search.body())) {
      return fromEnds(ops, PathNodes.leastPayload(ops, Payload.NODES, Shortest.ANY));
    }
    Edges edges = Ops.allEdges(search.body());
    boolean oneEnd =
        ends.stream().anyMatch(end -> end.ranges().filter(nodes -> nodes.size() == 1).isPresent());
    Payload payload =
        oneEnd ? PathNodes.leastPayload(ops, Payload.NODES, Shortest.ANY) : Payload.NODES;
    Traversal<EncodedPath> starts = paths(smallestStart(ops, payload), Ops.keeps(ends), payload);
    if (oneEnd) {
      return new SearchPlanner(new StepPlanner(this, options, payload, 0), true)
          .plan(starts, searches, true, new Stop.Never())
          .node();
    }
    ReachedNode.Type type = ReachedNode.Type.INSTANCE;
    Traversal<ReachedNode> frontier =
        Traversal.startingAt(
            new BoundInput<>(BitSearch.FRONTIER, type, starts.node().rows()), type, store);
    PhysicalNode<ReachedNode> level =
        new HopPlanner(this).plan(frontier, search.body(), Traversal::follow).inNodeOrder().node();
    return new ReachedFromAnother(
        starts.node(),
        OpText.ofHops(search),
        level,
        search.maxHops(),
        (double) edges.reversed().nodes(store));
  }

  /** Those of some starts from which a path leads on. */
  private PhysicalNode<EncodedPath> forwards(
      Function<Payload, PhysicalNode<EncodedPath>> starts, List<Op> path) {
    Payload payload = new Payload(Payload.Detail.PRESENCE, true, true, Cycles.ALL);
    return paths(starts.apply(payload), path, payload)
        .node()
        .then("take the start", new PathOperators.BackToStart(Payload.NODES));
  }

  /** Steps that begin with conditions, from the smallest set of nodes known to meet one. */
  private PhysicalNode<EncodedPath> fromEnds(List<Op> ops, Payload payload) {
    return paths(smallestStart(ops, payload), ops, payload).node();
  }

  private PhysicalNode<EncodedPath> smallestStart(List<Op> ops, Payload payload) {
    Scan<EncodedPath> every = Starts.every(Ops.firstEdges(ops), payload, store);
    List<NodeFilter> first = filters(Ops.conditions(ops.subList(0, Ops.firstKeeps(ops))));
    return first.isEmpty() ? every : new SmallestStart(every, first, payload);
  }

  private NodeFilter aggregated(
      Cond.Aggregated condition,
      Function<Payload, PhysicalNode<EncodedPath>> from,
      boolean lasting) {
    List<Op> path = condition.path();
    AggregateFunction function = condition.function();
    TermTest test = condition.test();
    // A node with no path has no group. If its count of 0 passes, the set is of those that fail.
    boolean zeroPasses = Conds.holdsWithoutEdges(condition);
    Payload payload =
        PathNodes.leastPayload(
            path, new Payload(Payload.Detail.COUNTS, true, false, Cycles.ALL), Shortest.ANY);
    PhysicalNode<EncodedPath> starts = from.apply(payload);
    Traversal<EncodedPath> paths = paths(starts, path, payload);
    NodeFilter listed =
        new NodeFilter.Computed(
            new AggregateStep(function, Grouping.START)
                .of(
                    (payload.hops() ? StepPlanner.withoutRepeats(paths) : paths).node(),
                    starts.rows())
                .then(
                    (zeroPasses ? "keep [not " : "keep [") + test.text() + "]",
                    EncodedPath.Type.INSTANCE,
                    new TestSteps.OfAggregates(function, test.check(), !zeroPasses),
                    Growth.NONE),
            bitmapRows,
            lasting);
    return zeroPasses ? new NodeFilter.Not(listed) : listed;
  }

  private Traversal<EncodedPath> paths(
      PhysicalNode<EncodedPath> starts, List<Op> ops, Payload payload) {
    return new StepPlanner(this, options, payload, 0)
        .plan(Traversal.startingAt(starts, payload, store), ops);
  }

  private NodeFilter set(PhysicalNode<EncodedPath> nodes) {
    return new NodeFilter.Computed(nodes, bitmapRows, true);
  }
}
