package org.rdfpath.jobs.sparql.physical;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.PathMerge;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.bfs.level.Stop;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.library.join.NodeScan;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.path.physical.PhysicalPlanner;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.plan.Cap;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Scan;
import org.rdfpath.jobs.plan.Union;
import org.rdfpath.jobs.sparql.plan.Scope;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.steps.EncodedSolution;
import org.rdfpath.jobs.sparql.steps.PatternTerm;
import org.rdfpath.jobs.sparql.steps.ReachStep;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;

/** Plans a property path that repeats, with the search step of RDFPath. */
record ClosurePlanner(SparqlPlanner planner) {
  /** How many starts a capped search is expected to have. */
  private static final long LIKELY_CAP = 256;

  PhysicalNode<EncodedSolution> plan(Table.Closure closure) {
    if (closure.mode() == Table.Closure.Mode.BOTH_ENDS) {
      return meeting(closure);
    } else if (closure.mode() == Table.Closure.Mode.EACH_START
        || closure.mode() == Table.Closure.Mode.COUNTS) {
      return eachStart(closure);
    }
    if (!(closure.steps().get(0) instanceof Op.Either either)
        || closure.mode() == Table.Closure.Mode.ENDS) {
      return pairs(closure, closure.steps(), closure.canBeEmpty(), false);
    }
    // Each start reaches itself, and only those that have a first edge reach anything else.
    List<Op> some = either.branches().get(1);
    boolean startsWithAnEdge =
        Ops.fixedLength(
                some.get(0) instanceof Op.Searches searches ? searches.run().get(0).body() : some)
            .isPresent();
    if (!startsWithAnEdge) {
      return pairs(closure, closure.steps(), true, false);
    }
    PhysicalNode<EncodedSolution> itself =
        starts(closure, true)
            .then(
                "bind each start to itself",
                EncodedSolution.Type.INSTANCE,
                new BindItself(closure.near(), closure.far()),
                Growth.NONE);
    return Union.of(List.of(itself, pairs(closure, some, false, true)));
  }

  private PhysicalNode<EncodedSolution> eachStart(Table.Closure closure) {
    ReachStep step =
        new ReachStep(
            closure.near().slot(),
            closure.hops().orElseThrow(),
            closure.canBeEmpty() ? ReachStep.Times.ZERO_OR_MORE : ReachStep.Times.ONE_OR_MORE,
            closure.far().slot(),
            closure.mode() == Table.Closure.Mode.COUNTS
                ? planner.scope().prepared().weightSlot()
                : -1);
    PhysicalNode<EncodedPath> starts = starts(closure, closure.canBeEmpty());
    return starts
        .then(
            "",
            EncodedSolution.Type.INSTANCE,
            new BindEnds(null, closure.near(), false),
            Growth.NONE)
        .serving("property path")
        .then(
            closure.text(), step, Growth.between(starts.rows(), planner.estimates().rows(closure)));
  }

  /** One solution if the searches from the two constants meet. */
  private PhysicalNode<EncodedSolution> meeting(Table.Closure closure) {
    Scope scope = planner.scope();
    Op.Search search = closure.search().orElseThrow();
    PathNode.Meeting meeting =
        new PathNode.Meeting(
            new PathNode.Start(
                only(closure.near()), "the start", Ops.allEdges(search.body()), Payload.NODES),
            search.endingAt(List.of(new Cond.Among(only(closure.far()), "the end"))),
            closure.far().id());
    return new PhysicalPlanner(scope.store(), scope.conf(), QueryOptions.DEFAULT)
        .paths(meeting)
        .serving("property path")
        .then(
            "bind " + closure.written(),
            EncodedSolution.Type.INSTANCE,
            new BindEnds(null, closure.far(), false),
            Growth.NONE);
  }

  private static IdSet.Ranges only(PatternTerm constant) {
    return IdSet.of(List.of(new IdRange(constant.id(), constant.id() + 1)));
  }

  private PhysicalNode<EncodedSolution> pairs(
      Table.Closure closure, List<Op> steps, boolean canBeEmpty, boolean onlyOthers) {
    Scope scope = planner.scope();
    boolean onlyEnds = closure.mode() == Table.Closure.Mode.ENDS;
    Stop stop =
        switch (closure.mode()) {
          case CAPPED -> new Stop.AtCap();
          case TARGET -> PhysicalPlanner.stopAt(closure.far().id());
          default -> new Stop.Never();
        };
    return new PhysicalPlanner(scope.store(), scope.conf(), QueryOptions.DEFAULT)
        .pairs(starts(closure, canBeEmpty), steps, onlyEnds || !closure.near().isVariable(), stop)
        .serving("property path")
        .then(
            "bind " + closure.written(),
            EncodedSolution.Type.INSTANCE,
            new BindEnds(onlyEnds ? null : closure.near(), closure.far(), onlyOthers),
            Growth.NONE);
  }

  private PhysicalNode<EncodedPath> starts(Table.Closure closure, boolean canBeEmpty) {
    EncodedPath.Type type = EncodedPath.Type.INSTANCE;
    Store store = planner.scope().store();
    Table.Stored known = closure.starts();
    if (!closure.near().isVariable()) {
      return new Scan<>(
          "start at the constant", type, Source.of(List.of(EncodedPath.at(closure.near().id()))));
    } else if (known == null) {
      Edges first = canBeEmpty ? everyEdge() : Ops.allEdges(closure.steps());
      return capped(
          closure,
          new Scan<>("start at every node", type, NodeScan.starts(first, Payload.NODES, store)));
    }
    int slot = closure.near().slot();
    PhysicalNode<EncodedPath> nodes =
        planner
            .solutions(known)
            .then(
                "start at each " + planner.scope().prepared().name(slot),
                type,
                new NodesOf(slot),
                Growth.NONE);
    Traversal<EncodedPath> distinct =
        new Traversal<>(
                capped(closure, nodes).then("", PathMerge.DISTINCT.inTask()),
                Payload.NODES,
                store,
                false,
                null)
            .inNodeOrder();
    // A path of no edge leads only from a node of the graph to itself, not from any term.
    return canBeEmpty
        ? distinct
            .keep(
                new NodeFilter.HasEdge(everyEdge(), NodeFilter.always(), NodeFilter.always()),
                "the nodes of the graph")
            .node()
        : distinct.node();
  }

  private static PhysicalNode<EncodedPath> capped(
      Table.Closure closure, PhysicalNode<EncodedPath> starts) {
    return closure.mode() == Table.Closure.Mode.CAPPED ? Cap.on(starts, LIKELY_CAP) : starts;
  }

  private Edges everyEdge() {
    return new Edges(
        planner.scope().predicates(iri -> true).stream()
            .flatMap(id -> Stream.of(EdgeIds.of(id, false), EdgeIds.of(id, true)))
            .toList(),
        "any edge");
  }

  /** The stored term in a slot, as a path of no edge. */
  private record NodesOf(int slot) implements MapOperator<EncodedSolution, EncodedPath> {
    @Override
    public @Nullable EncodedPath map(EncodedSolution row) {
      return row.id(slot) >= 0 ? EncodedPath.at(row.id(slot)) : null;
    }
  }

  /** The solution of a path of no edge, if it matches the ends of the pattern. */
  private record BindItself(PatternTerm near, PatternTerm far)
      implements MapOperator<EncodedPath, EncodedSolution> {
    @Override
    public @Nullable EncodedSolution map(EncodedPath start) {
      return far.match(near.match(EncodedSolution.EMPTY, start.end()), start.end());
    }
  }

  /**
   * The solution of a pair of nodes, if they match the ends of the pattern.
   *
   * @param near null if the start is not needed
   * @param onlyOthers whether a path back to its start is left out
   */
  private record BindEnds(@Nullable PatternTerm near, PatternTerm far, boolean onlyOthers)
      implements MapOperator<EncodedPath, EncodedSolution> {
    @Override
    public @Nullable EncodedSolution map(EncodedPath pair) {
      if (near == null) {
        return far.match(EncodedSolution.EMPTY, pair.end());
      }
      long start = near.isVariable() ? pair.start() : near.id();
      return onlyOthers && start == pair.end()
          ? null
          : far.match(near.match(EncodedSolution.EMPTY, start), pair.end());
    }
  }
}
