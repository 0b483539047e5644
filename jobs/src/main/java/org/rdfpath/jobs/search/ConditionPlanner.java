package org.rdfpath.jobs.search;

import java.util.IdentityHashMap;
import java.util.List;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.PathOperators;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.aggregate.AggregateStep;
import org.rdfpath.jobs.library.aggregate.PartialAggregate;
import org.rdfpath.jobs.library.bfs.level.LevelPlan;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Conds;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.TermTest;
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
final class ConditionPlanner {
  private final PatternPlanner planner;
  private final Store store;
  private final long bitmapRows;

  /** A repeated step has one condition at several hops, whose sets are then worked out once. */
  private final IdentityHashMap<Cond, NodeFilter> planned = new IdentityHashMap<>();

  ConditionPlanner(PatternPlanner planner) {
    this.planner = planner;
    this.store = planner.store();
    this.bitmapRows = NodeFilter.bitmapRows(store, planner.conf());
  }

  long bitmapRows() {
    return bitmapRows;
  }

  /**
   * For each node from which a path leads on, in order, an aggregate that has the least number at
   * its ends.
   */
  PhysicalNode<PartialAggregate> leastNumbers(List<Op> path) {
    Traversal<EncodedPath> paths =
        paths(Starts.Nodes.EVERY, path, Search.Wanted.all(Payload.PAIRS));
    return new AggregateStep(AggregateFunction.MIN, Grouping.START)
        .of(
            (AggregateStep.numbersFit(store) ? paths : paths.inNodeOrder()).node(),
            (double) Ops.startCount(path, store));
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
          forwards(new Starts.Computed(nodes, false), reaches.path()), bitmapRows, false);
    } else if (condition instanceof Cond.Aggregated aggregated) {
      return aggregated(aggregated, new Starts.Computed(nodes, false), nodes.rows());
    } else if (operands.isEmpty()) {
      return filter(condition);
    }
    return condition instanceof Cond.Not
        ? new NodeFilter.Not(operands.get(0))
        : condition instanceof Cond.And ? NodeFilter.all(operands) : NodeFilter.any(operands);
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
          aggregated, Starts.Nodes.EVERY, (double) Ops.startCount(aggregated.path(), store));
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

  /**
   * The nodes from which a path leads on. They are found from its end, unless searches prevent it.
   */
  private PhysicalNode<EncodedPath> origins(List<Op> path) {
    int searched = Ops.afterLastSearch(path);
    if (searched == 0) {
      return ends(Ops.reversed(path));
    }
    if (searched > 1
        || !(path.get(0) instanceof Op.Searches searches)
        || searches.run().size() > 1
        || !Ops.canReverse(path)) {
      return forwards(Starts.Nodes.EVERY, path);
    }
    // A search reaches t from u exactly if the search turned round reaches u from t.
    List<Op> rest = path.subList(1, path.size());
    List<Op> further = rest.subList(Ops.firstKeeps(rest), rest.size());
    List<Op> atEnd =
        Ops.concat(
            rest.subList(0, Ops.firstKeeps(rest)),
            further.isEmpty() ? List.of() : List.of(new Op.Keep(new Cond.Reaches(further))));
    return ends(Ops.concat(atEnd, Ops.reversed(List.of(searches))));
  }

  /**
   * The nodes at which some steps end. If they begin by naming their starts, they start just there.
   */
  private PhysicalNode<EncodedPath> ends(List<Op> steps) {
    IdSet.Ranges named =
        Ops.conditions(steps.subList(0, Ops.firstKeeps(steps))).stream()
            .flatMap(condition -> condition.ranges().stream())
            .filter(nodes -> nodes.size() == 1)
            .findFirst()
            .orElse(null);
    return paths(
            new Starts.Nodes(named, "the end of the condition", 0),
            steps,
            Search.Wanted.all(Payload.NODES))
        .node();
  }

  /** Those of some starts from which a path leads on. */
  private PhysicalNode<EncodedPath> forwards(Starts starts, List<Op> path) {
    return paths(starts, path, new Search.Wanted(Payload.PAIRS, false))
        .node()
        .then("take the start", new PathOperators.BackToStart(Payload.NODES));
  }

  private NodeFilter aggregated(Cond.Aggregated condition, Starts starts, double startCount) {
    AggregateFunction function = condition.function();
    TermTest test = condition.test();
    // A node with no path has no group. If its count of 0 passes, the set is of those that fail.
    boolean zeroPasses = Conds.holdsWithoutEdges(condition);
    Payload counts = new Payload(Payload.Detail.COUNTS, true, false, Cycles.ALL);
    NodeFilter listed =
        new NodeFilter.Computed(
            new AggregateStep(function, Grouping.START)
                .of(
                    paths(
                            starts,
                            condition.path(),
                            new Search.Wanted(counts, function != AggregateFunction.COUNT))
                        .node(),
                    startCount)
                .then(
                    (zeroPasses ? "keep [not " : "keep [") + test.text() + "]",
                    EncodedPath.Type.INSTANCE,
                    new TestSteps.OfAggregates(function, test.check(), !zeroPasses),
                    Growth.NONE),
            bitmapRows,
            starts instanceof Starts.Nodes);
    return zeroPasses ? new NodeFilter.Not(listed) : listed;
  }

  /** The paths within a condition or a column. No option on cycles or searches affects them. */
  Traversal<EncodedPath> paths(Starts starts, List<Op> steps, Search.Wanted wanted) {
    Payload held = Ops.leastPayload(steps, wanted.payload(), Shortest.ANY);
    return held.hops()
        ? StepPlanner.withoutRepeats(
            planner.along(starts, steps, held, Search.Wanted.all(held), Shortest.ANY))
        : planner.along(starts, steps, held, wanted, Shortest.ANY);
  }

  private NodeFilter set(PhysicalNode<EncodedPath> nodes) {
    return new NodeFilter.Computed(nodes, bitmapRows, true);
  }
}
