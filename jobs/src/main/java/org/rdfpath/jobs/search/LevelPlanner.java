package org.rdfpath.jobs.search;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.bfs.Fallback;
import org.rdfpath.jobs.library.bfs.level.CycleCheck;
import org.rdfpath.jobs.library.bfs.level.FreeCycles;
import org.rdfpath.jobs.library.bfs.level.KeepNew;
import org.rdfpath.jobs.library.bfs.level.LevelPlan;
import org.rdfpath.jobs.library.bfs.level.LevelSearch;
import org.rdfpath.jobs.library.bfs.level.Scopes;
import org.rdfpath.jobs.library.bfs.level.SegmentedSearch;
import org.rdfpath.jobs.library.bfs.level.Stop;
import org.rdfpath.jobs.library.bfs.level.UpperBound;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.plan.BoundInput;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.LoopBody;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Read;
import org.rdfpath.jobs.plan.Reuse;
import org.rdfpath.jobs.plan.Union;
import org.rdfpath.jobs.plan.Variable;
import org.rdfpath.parser.Repeat;

/**
 * Plans the stages of a search level by level. In each, the map side extends the frontier by one
 * hop, and the reduce side keeps the paths that improve on those of earlier levels.
 *
 * @param skipsVisited whether a bitmap drops the edges to visited nodes before they become paths.
 *     That needs a single start, and a search whose first arrival at a node is the best
 */
record LevelPlanner(StepPlanner steps, boolean skipsVisited) {
  private static final Variable<Dataset<EncodedPath>> BEFORE_SEARCH =
      new Variable<>("the paths before the search");

  /**
   * Plans a run of adjacent searches.
   *
   * @param firstArrivalIsBest whether no later level can improve on an earlier one. Otherwise a
   *     last stage must choose among the paths of all levels
   */
  Traversal<EncodedPath> plan(
      Traversal<EncodedPath> start, List<Op.Search> run, boolean firstArrivalIsBest, Stop stop) {
    return firstArrivalIsBest
        ? steps.plan(search(start, run.get(0), stop), Ops.keeps(run.get(0).last()))
        : choosing(start, run, List.of(), stop);
  }

  /** Plans the next search of a run, after those whose results are stored as {@code earlier}. */
  private Traversal<EncodedPath> choosing(
      Traversal<EncodedPath> start,
      List<Op.Search> run,
      List<Variable<Dataset<EncodedPath>>> earlier,
      Stop stop) {
    Op.Search search = run.get(earlier.size());
    Traversal<EncodedPath> best =
        search.optional()
            // An incoming path may stand at its own start, though no hop may end there.
            ? steps
                .returning()
                .shortestOf(withIncoming(start, search, stop), earlier, search.step())
            : steps.shortestOf(search(start, search, stop), earlier, search.step());
    Traversal<EncodedPath> found = steps.plan(best, Ops.keeps(search.last()));
    if (mayBeEndless(search)) {
      found = found.then("refuse a cycle of cost 0", new FreeCycles.Refuse());
    }
    if (earlier.size() == run.size() - 1) {
      return found;
    }
    Variable<Dataset<EncodedPath>> name = new Variable<>("search " + (earlier.size() + 1));
    Traversal<EncodedPath> rest =
        choosing(
            found.with(Read.of(name, found.node())),
            run,
            Stream.concat(earlier.stream(), Stream.of(name)).toList(),
            stop);
    return rest.with(new Reuse<>(found.node(), name, rest.node()));
  }

  /** The paths of a search together with those from which it goes on. */
  private Traversal<EncodedPath> withIncoming(
      Traversal<EncodedPath> start, Op.Search search, Stop stop) {
    Read<EncodedPath> incoming = Read.of(BEFORE_SEARCH, start.node());
    PhysicalNode<EncodedPath> both =
        Union.of(List.of(incoming, search(start.with(incoming), search, stop).node()));
    return start.with(new Reuse<>(start.node(), BEFORE_SEARCH, both), false).arrivingBy(Edges.NONE);
  }

  /** Whether a cycle of cost 0 would give a search infinitely many cheapest paths. */
  private boolean mayBeEndless(Op.Search search) {
    Cycles cycles = steps.payload().cycles();
    return steps.shortest().isAll()
        && steps.shortest().byCost()
        && search.maxHops() == Repeat.Search.UNBOUNDED
        && (cycles == Cycles.ALL || cycles == Cycles.EDGES);
  }

  /** A single search whose paths grow evenly, under no rule on cycles, with pointers to parents. */
  Traversal<EncodedPath> segmented(
      Traversal<EncodedPath> paths, Op.Search search, Stop stop, int segmentHops) {
    Traversal<EncodedPath> start = steps.readyToJoin(paths);
    LevelSearch levels = levels(start, search, CycleCheck.NEEDLESS, stop);
    Traversal<EncodedPath> found =
        start
            .with(new BoundInput<>(SegmentedSearch.FOUND, levels.type(), levels.rows()), true)
            .arrivingBy(Ops.allEdges(search.body()));
    Traversal<EncodedPath> wanted = steps.plan(found, Ops.keeps(search.last()));
    Traversal<EncodedPath> best =
        steps.shortest().followsLevels() ? wanted : steps.shortestOf(wanted, search.step());
    return best.with(new SegmentedSearch(levels, segmentHops, best.node()));
  }

  /** What each level does of a search under no rule on cycles. */
  LevelPlan levelPlan(Traversal<EncodedPath> start, Op.Search search) {
    return levels(start, search, CycleCheck.NEEDLESS, new Stop.Never()).level();
  }

  /**
   * Plans one search. Under a rule on cycles, keeping one path for each start and end can lose an
   * answer, since a longer path may be allowed to go where the kept one is not. So it first
   * searches as if there were no rule. If every path that it keeps happens to obey the rule, no
   * better answer exists; otherwise it falls back on the exact search, which keeps more paths.
   */
  private Traversal<EncodedPath> search(Traversal<EncodedPath> paths, Op.Search search, Stop stop) {
    Cycles cycles = steps.payload().cycles();
    Edges edges = Ops.allEdges(search.body());
    boolean singleEdges = Ops.fixedLength(search.body()).equals(OptionalLong.of(1));
    Traversal<EncodedPath> start = steps.readyToJoin(paths);
    Traversal<EncodedPath> found = start.arrivingBy(edges);
    if (cycles == Cycles.ALL
        || (singleEdges && start.arrivedBy() == null && !steps.shortest().mayLoop())) {
      return found.with(levels(start, search, CycleCheck.NEEDLESS, stop), true);
    }
    // If the best paths of the search itself are simple, only the incoming path can be in their
    // way.
    CycleCheck exact =
        singleEdges && (cycles == Cycles.NONE || edges.ids().size() == 1)
            ? CycleCheck.BY_ORIGIN
            : CycleCheck.BY_FORBIDDEN_HOPS;
    if (exact == CycleCheck.BY_ORIGIN && steps.shortest().isSeveral()) {
      // The second best path has a cycle too often for a first try without the rule.
      return exact(start, search, exact, stop);
    }
    Traversal<EncodedPath> incoming = start.with(Read.of(Fallback.INCOMING, start.node()));
    return found.with(
        new Fallback(
            start.node(),
            levels(incoming, search, CycleCheck.OPTIMISTIC, stop),
            "a path that it keeps breaks the rule on cycles",
            exact(incoming, search, exact, stop).node()),
        true);
  }

  /** A search that obeys the rule on cycles as it goes. */
  private Traversal<EncodedPath> exact(
      Traversal<EncodedPath> start, Op.Search search, CycleCheck check, Stop stop) {
    LevelSearch levels =
        levels(
            check == CycleCheck.BY_ORIGIN
                ? start.then("set each incoming path apart", new Scopes.ByOrigin())
                : start,
            search,
            check,
            stop instanceof Stop.BelowTargets ? stop : new Stop.Never());
    Traversal<EncodedPath> all =
        start
            .arrivingBy(Ops.allEdges(search.body()))
            .with(levels, true)
            .then("compare all paths again", new Scopes.Drop());
    // Any other search ends in a choice anyway.
    return steps.shortest().followsLevels() ? steps.shortestOf(all, search.step()) : all;
  }

  private LevelSearch levels(
      Traversal<EncodedPath> start, Op.Search search, CycleCheck check, Stop stop) {
    Edges edges = Ops.allEdges(search.body());
    double rows = start.node().rows();
    boolean skips = skipsVisited && !check.obeys();
    LoopBody<EncodedPath> level =
        steps.loop(
            start.with(new BoundInput<>(LevelPlan.FRONTIER, start.node().type(), rows)),
            edges,
            frontier -> level(frontier, search, check, stop, skips));
    double pairs = (skips ? 1 : rows) * edges.reversed().nodes(start.store());
    double walks =
        rows * Math.pow(Math.max(1, level.later().rows() / Math.max(1, rows)), search.maxHops());
    return new LevelSearch(
        start.node(),
        OpText.ofHops(search),
        new LevelPlan(level, skips ? steps.planner().bitmapRows() : -1),
        search.maxHops(),
        stop,
        Math.min(pairs, walks));
  }

  private PhysicalNode<EncodedPath> level(
      Traversal<EncodedPath> frontier,
      Op.Search search,
      CycleCheck check,
      Stop stop,
      boolean skips) {
    Payload payload = steps.payload();
    Shortest shortest = steps.shortest();
    StepPlanner hop = steps.forHop(check.obeys() ? payload : payload.withCycles(Cycles.ALL));
    // Conditions on the node reached wait for the level's own shuffle, and see each node once.
    List<Op> body = search.body();
    int moves = body.size();
    while (Ops.staysPut(body.get(moves - 1))) {
      moves--;
    }
    List<Cond> unvisited = skips ? List.of(new Cond.Unvisited()) : List.of();
    Traversal<EncodedPath> candidates =
        hop.plan(frontier, Ops.concat(body.subList(0, moves), Ops.keeps(unvisited)));
    if (stop instanceof Stop.BelowTargets) {
      candidates = candidates.with(new UpperBound(candidates.node(), shortest));
    }
    if (check == CycleCheck.BY_FORBIDDEN_HOPS) {
      candidates =
          candidates.then(
              "set paths apart by the hops forbidden to them",
              new Scopes.ByForbiddenHops(payload.cycles()));
    }
    // From one start, each task passes on one path for each node.
    Growth best =
        skips
            ? Growth.atMost((double) Ops.allEdges(body).reversed().nodes(frontier.store()))
            : Growth.NONE;
    Traversal<EncodedPath> sorted = steps.byEndAndStart(candidates, best, search.step());
    // A node's charge is the same for all paths there, so it keeps their order; but it must be paid
    // before they meet those of earlier levels.
    int paid = body.get(body.size() - 1) instanceof Op.Charge ? body.size() : moves;
    Traversal<EncodedPath> charged = hop.plan(sorted, body.subList(moves, paid));
    KeepNew kept =
        new KeepNew(charged.node(), shortest, payload.cycles(), check, mayBeEndless(search));
    return hop.plan(charged.with(kept), body.subList(paid, body.size())).node();
  }
}
