package org.rdfpath.jobs.search;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.bfs.level.BidirectionalSearch;
import org.rdfpath.jobs.library.bfs.level.Segments;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.pattern.Ambiguity;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.WalkEstimator;
import org.rdfpath.jobs.plan.Scan;

/**
 * Searches between two nodes from both, with one stage for each level. It serves where the edges do
 * not fit in a task, or all shortest paths are wanted.
 */
record BidirectionalStrategy(PatternPlanner planner, Search search) implements Strategy {
  @Override
  public boolean applies() {
    Shortest shortest = search.shortest();
    // Counting all shortest paths needs no hops, and there may be far too many to make.
    boolean countsAll = shortest.isAll() && !search.payload().hops();
    return planner.allows(Technique.SEARCH_FROM_BOTH_ENDS)
        && planner.allows(Technique.STOP_AT_TARGET)
        && search.starts() instanceof Starts.Nodes nodes
        && nodes.isOne()
        && search.onlyTarget().isPresent()
        && search.last().isPresent()
        && search.firstArrivalIsBest()
        && search.mayIgnoreCycles()
        && !search.payload().isBackward()
        && !countsAll
        && Ops.canReverse(search.steps())
        && Ops.afterLastSearch(search.before()) == 0
        && Ambiguity.makeEachPathOnce(search.steps(), shortest);
  }

  @Override
  public double expectedWork(SearchSize size) {
    return RECORD_WORK * size.workFromBothEnds() + size.stagesWork();
  }

  @Override
  public Traversal<EncodedPath> plan(SearchSize size) {
    planner.use(Technique.SEARCH_FROM_BOTH_ENDS);
    Op.Search last = search.last().orElseThrow();
    Payload whole = Payload.wholePaths(Cycles.ALL);
    IdSet.Ranges start = requireNonNull(search.starts().ids());
    StepPlanner forward = planner.steps(whole, search.shortest(), 0);
    Traversal<EncodedPath> incoming = pathAt(start.ranges().get(0).from(), whole);
    List<Op> lead = Ops.concat(search.checks(), search.before());
    if (!lead.isEmpty()) {
      incoming =
          forward
              .plan(incoming, lead)
              .shuffled("shuffle by last node and start", PathOrder.BY_END_AND_START);
    }
    // No hop may end at the start, so backwards none begins there. Without steps before the search,
    // the two sides meet before that can matter, unless the start is the target.
    long target = search.onlyTarget().orElseThrow();
    List<Cond> guard =
        (search.before().isEmpty() && !start.contains(target)) || search.shortest().mayReturn()
            ? List.of()
            : List.of(new Cond.Not(new Cond.Among(start, "the start")));
    List<Op> turned = Ops.concat(Ops.keeps(guard), Ops.reversed(last.body()));

    BidirectionalSearch found =
        new BidirectionalSearch(
            incoming.node(),
            OpText.of(last),
            side(forward, incoming, last),
            Payload.BACKWARD_PATHS.origin(target),
            side(
                planner.steps(Payload.BACKWARD_PATHS, search.shortest().returning(), 0),
                pathAt(target, Payload.BACKWARD_PATHS),
                new Op.Search(turned, last.maxHops(), List.of(), last.step() + " from the end")),
            last.maxHops(),
            Segments.hops(planner.conf()),
            search.shortest());
    // The search has seen to the condition that names its target.
    List<Cond> others = last.last().size() == 1 ? List.of() : last.last();
    return forward.plan(
        incoming.with(found, true).arrivingBy(Ops.allEdges(last.body())), Ops.keeps(others));
  }

  private Traversal<EncodedPath> pathAt(long node, Payload payload) {
    String text =
        "start at " + ((Starts.Nodes) search.starts()).text() + ", with " + payload.text();
    return Traversal.startingAt(
        new Scan<>(text, payload.type(), Source.of(List.of(payload.origin(node)))),
        payload,
        planner.store());
  }

  private BidirectionalSearch.Side side(
      StepPlanner steps, Traversal<EncodedPath> from, Op.Search hops) {
    Edges first = Ops.allEdges(List.of(hops.body().get(Ops.firstKeeps(hops.body()))));
    double work = new WalkEstimator(planner.store()).fromOneStart(hops.body()).work();
    return new BidirectionalSearch.Side(
        new LevelPlanner(steps, planner.use(Technique.SKIP_VISITED)).levelPlan(from, hops),
        first,
        Math.max(1, work / Math.max(1, first.degree(planner.store()))));
  }
}
