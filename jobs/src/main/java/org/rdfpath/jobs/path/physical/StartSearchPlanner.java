package org.rdfpath.jobs.path.physical;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOperators;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.bfs.bitwise.BitSearch;
import org.rdfpath.jobs.library.bfs.bitwise.ReachedNode;
import org.rdfpath.jobs.library.bfs.level.BidirectionalSearch;
import org.rdfpath.jobs.library.bfs.level.Segments;
import org.rdfpath.jobs.library.bfs.local.LocalSearch;
import org.rdfpath.jobs.library.join.Hop;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.WalkEstimator;
import org.rdfpath.jobs.plan.BoundInput;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.store.Store;

/**
 * Plans the kinds of search that begin at the starts of a query: bit-parallel, start by start, and
 * from both ends.
 */
record StartSearchPlanner(PathPlanner planner) {
  Traversal<EncodedPath> bitwise(PathNode.BitSearch node) {
    Store store = planner.store();
    Op.Search search = node.search();
    Edges edges = Ops.allEdges(search.body());
    ReachedNode.Type type = ReachedNode.Type.INSTANCE;
    PhysicalNode<EncodedPath> starts = planner.plan(node.input(), 0).node();
    long roundSize = BitSearch.roundSize(edges.nodes(store), planner.conf());
    Traversal<ReachedNode> frontier =
        Traversal.startingAt(
            new BoundInput<>(BitSearch.FRONTIER, type, Math.min(starts.rows(), (double) roundSize)),
            type,
            store);
    BitSearch counts =
        new BitSearch(
            starts,
            OpText.ofHops(search),
            search.step(),
            new HopPlanner(planner.conditions())
                .plan(frontier, search.body(), Traversal::follow)
                .inNodeOrder()
                .node(),
            search.maxHops(),
            (int) Ops.fixedLength(search.body()).orElseThrow(),
            roundSize,
            node.payload(),
            (double) edges.reversed().nodes(store));
    return new Traversal<>(counts, node.payload(), store, false, edges);
  }

  Traversal<EncodedPath> local(PathNode.LocalSearch node, Traversal<EncodedPath> starts, long cap) {
    Op.Search search = node.search();
    Growth all = Growth.times(new WalkEstimator(planner.store()).fromOneStart(node.steps()).work());
    // Paths leave as they are found, so a cap ends the work.
    Growth work = cap > 0 ? new Growth(all.factor(), (double) cap) : all;
    LocalSearch found =
        new LocalSearch(
            starts.node().serving(search.step()),
            OpText.of(node.steps()),
            hops(node.before()),
            hops(search.body()),
            search.maxHops(),
            planner.conditions().all(search.last()),
            PathNodes.payload(node),
            node.countsOnly(),
            work,
            node.countsOnly() ? starts.node().rows() : work.of(starts.node().rows()));
    return starts.with(found, false).arrivingBy(Ops.allEdges(search.body()));
  }

  /** Each edge of some plain steps, with the conditions that follow it. */
  private List<Hop> hops(List<Op> steps) {
    List<Hop> hops = new ArrayList<>();
    for (int at = 0; at < steps.size(); at++) {
      if (steps.get(at) instanceof Op.Follow follow) {
        List<Op> rest = steps.subList(at + 1, steps.size());
        hops.add(
            new Hop(
                follow.edges(),
                planner.conditions().all(Ops.conditions(rest.subList(0, Ops.firstKeeps(rest)))),
                ""));
      }
    }
    return hops;
  }

  Traversal<EncodedPath> meeting(PathNode.Meeting node) {
    Op.Search search = node.search();
    Payload payload = node.payload();
    Op.Search turned =
        new Op.Search(
            Ops.reversed(search.body()),
            search.maxHops(),
            List.of(),
            search.step() + " from the end");
    BidirectionalSearch meeting =
        new BidirectionalSearch(
            OpText.ofHops(search)
                + " between "
                + node.start().names()
                + " and ["
                + OpText.of(search.last().get(0))
                + "]",
            side(
                requireNonNull(node.start().nodes()).ranges().get(0).from(),
                search,
                Payload.wholePaths(Cycles.ALL)),
            side(node.target(), turned, Payload.BACKWARD_PATHS),
            search.maxHops(),
            Segments.hops(planner.conf()),
            payload.hops() ? planner.options().shortest() : Shortest.ANY);
    Traversal<EncodedPath> paths =
        new Traversal<>(meeting, payload, planner.store(), true, Ops.allEdges(search.body()));
    // The search has seen to the condition that names its target.
    List<Cond> others = search.last().size() == 1 ? List.of() : search.last();
    return steps(payload)
        .plan(
            payload.hops()
                ? paths
                : paths.then("keep only " + payload.text(), new PathOperators.Project(payload)),
            Ops.keeps(others));
  }

  private BidirectionalSearch.Side side(long node, Op.Search search, Payload payload) {
    return new BidirectionalSearch.Side(
        payload.origin(node),
        new SearchPlanner(steps(payload), true).levelFromOneNode(search, planner.store()),
        new WalkEstimator(planner.store()).fromOneStart(search.body()).work());
  }

  private StepPlanner steps(Payload payload) {
    return new StepPlanner(planner.conditions(), planner.options(), payload, 0);
  }
}
