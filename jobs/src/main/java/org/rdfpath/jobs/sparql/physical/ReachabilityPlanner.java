package org.rdfpath.jobs.sparql.physical;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.PathMerge;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.library.join.NodeScan;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.plan.Cap;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Scan;
import org.rdfpath.jobs.plan.Union;
import org.rdfpath.jobs.search.Search;
import org.rdfpath.jobs.search.Starts;
import org.rdfpath.jobs.sparql.plan.Reachability;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.PatternTerm;
import org.rdfpath.jobs.sparql.syntax.PathSteps;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;

/**
 * Plans a {@link Reachability} as a {@link Search}, the same description that an RDFPath query
 * gives. The two languages differ in one thing: a SPARQL path may come back to its start.
 */
record ReachabilityPlanner(SparqlPlanner planner, Reachability path) {
  PhysicalNode<EncodedSolution> plan() {
    // In p* each start reaches itself. The other nodes that it reaches are those of an RDFPath
    // search,
    // which need only begin at the nodes that have an edge.
    if (path.steps().get(0) instanceof Op.Either either && either.branches().get(0).isEmpty()) {
      List<Op> some = either.branches().get(1);
      if (some.size() == 1
          && some.get(0) instanceof Op.Searches
          && Ops.canReverse(some)
          && !Ops.canBeEmpty(some)) {
        PhysicalNode<EncodedPath> itself =
            planner.patterns().origins(starts(path.steps()), List.of(), Payload.PAIRS).node();
        // Where the starts are not told apart, one may be reached from another.
        boolean mayReturn = path.wanted() == Reachability.Wanted.ENDS;
        return Union.of(
            List.of(bind(itself, "bind each start to itself"), search(some, mayReturn)));
      }
    }
    return search(path.steps(), true);
  }

  private PhysicalNode<EncodedSolution> search(List<Op> given, boolean mayReturn) {
    List<Op> steps = given;
    if (!path.far().isVariable()) {
      steps = Ops.concat(steps, Ops.keeps(List.of(new Cond.Among(only(path.far()), "is the end"))));
    }
    Payload payload = path.wanted() == Reachability.Wanted.ENDS ? Payload.NODES : Payload.PAIRS;
    Search.Wanted wanted =
        path.wanted() == Reachability.Wanted.COUNTS
            ? new Search.Wanted(new Payload(Payload.Detail.COUNTS, true, false, Cycles.ALL), false)
            : Search.Wanted.all(payload);
    Shortest shortest = mayReturn ? Shortest.ANY.returning() : Shortest.ANY;
    Search search = new Search(starts(given), steps, payload, wanted, shortest, path.cap());
    return bind(
        planner.patterns().search(search).node().serving("property path"),
        "bind " + path.written());
  }

  private PhysicalNode<EncodedSolution> bind(PhysicalNode<EncodedPath> pairs, String text) {
    boolean counts = path.wanted() == Reachability.Wanted.COUNTS;
    BindEnds bind =
        new BindEnds(
            path.wanted() == Reachability.Wanted.ENDS ? null : path.near(),
            path.far(),
            counts ? planner.scope().prepared().weightSlot() : -1);
    return pairs.then(text, EncodedSolution.Type.INSTANCE, bind, Growth.NONE);
  }

  private static IdSet.Ranges only(PatternTerm constant) {
    return IdSet.of(List.of(new IdRange(constant.id(), constant.id() + 1)));
  }

  /** A path of no edge leads from a constant to itself, but a variable ranges over the graph. */
  private Starts starts(List<Op> steps) {
    if (!path.near().isVariable()) {
      return new Starts.Nodes(only(path.near()), "the constant", 0);
    }
    Store store = planner.scope().store();
    boolean canBeEmpty = Ops.canBeEmpty(steps);
    Edges edges = canBeEmpty ? new PathSteps(store).everyEdge() : Ops.firstEdges(steps);
    EncodedPath.Type type = EncodedPath.Type.INSTANCE;
    Table.Stored known = path.starts();
    if (known == null) {

      return new Starts.Computed(
          capped(new Scan<>("scan every node", type, NodeScan.starts(edges, Payload.NODES, store))),
          false);
    }
    int slot = path.near().slot();
    String text = "take each " + planner.scope().prepared().name(slot);
    PhysicalNode<EncodedPath> nodes =
        capped(planner.solutions(known).then(text, type, new NodesOf(slot), Growth.NONE));
    Traversal<EncodedPath> distinct =
        new Traversal<>(
                nodes.then("", PathMerge.DISTINCT.inTask()), Payload.NODES, store, false, null)
            .shuffled("shuffle by node", PathOrder.BY_END_AND_START);
    NodeFilter inGraph = new NodeFilter.HasEdge(edges, NodeFilter.always(), NodeFilter.always());
    return new Starts.Computed(
        (canBeEmpty ? distinct.keep(inGraph, "the nodes of the graph") : distinct).node(), false);
  }

  private PhysicalNode<EncodedPath> capped(PhysicalNode<EncodedPath> starts) {
    return path.cap() > 0 ? Cap.on(starts, path.cap()) : starts;
  }

  /** The stored term in a slot, as a path of no edge. */
  private record NodesOf(int slot) implements MapOperator<EncodedSolution, EncodedPath> {
    @Override
    public @Nullable EncodedPath map(EncodedSolution row) {
      return row.id(slot) >= 0 ? EncodedPath.at(row.id(slot)) : null;
    }
  }

  /**
   * The solution of a pair of nodes, if they match the ends of the pattern.
   *
   * @param near null if the start is not needed
   * @param weightSlot if not -1, the number of paths goes there, and the end is not bound
   */
  private record BindEnds(@Nullable PatternTerm near, PatternTerm far, int weightSlot)
      implements MapOperator<EncodedPath, EncodedSolution> {
    @Override
    public @Nullable EncodedSolution map(EncodedPath pair) {
      EncodedSolution start =
          near == null ? EncodedSolution.EMPTY : near.match(EncodedSolution.EMPTY, pair.start());
      return weightSlot < 0 || start == null
          ? far.match(start, pair.end())
          : start.withWeight(weightSlot, pair.weight());
    }
  }
}
