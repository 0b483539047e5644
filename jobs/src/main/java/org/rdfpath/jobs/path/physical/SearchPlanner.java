package org.rdfpath.jobs.path.physical;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathMerge;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.bfs.level.KeepNew;
import org.rdfpath.jobs.library.bfs.level.KeepShortest;
import org.rdfpath.jobs.library.bfs.level.LevelPlan;
import org.rdfpath.jobs.library.bfs.level.LevelSearch;
import org.rdfpath.jobs.library.bfs.level.OptimisticSearch;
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
import org.rdfpath.jobs.plan.Scan;
import org.rdfpath.jobs.plan.Variable;
import org.rdfpath.store.Store;

/**
 * Plans searches, one stage a level: the map side extends the frontier, and the reduce side keeps
 * what improves on the paths kept so far.
 */
record SearchPlanner(StepPlanner steps, boolean skipsVisited) {

  /**
   * Plans a run of adjacent searches.
   *
   * @param evenStart whether the incoming paths all have one length
   */
  Traversal<EncodedPath> plan(
      Traversal<EncodedPath> start, Op.Searches searches, boolean evenStart, Stop stop) {
    Op.Search first = searches.run().get(0);
    // If all paths grow evenly, the first level to reach a node has the shortest path to it.
    if (searches.run().size() == 1
        && evenStart
        && Ops.fixedLength(first.body()).isPresent()
        && shortest().followsLevels()) {
      return steps.plan(search(start, first, stop), Ops.keeps(first.last()));
    }
    return uneven(
        start,
        searches.run(),
        List.of(),
        stop instanceof Stop.BelowTargets ? stop : new Stop.Never());
  }

  /** A single search whose paths grow evenly, under no rule on cycles, with pointers to parents. */
  Traversal<EncodedPath> segmented(
      Traversal<EncodedPath> paths, Op.Search search, Stop stop, int segmentHops) {
    Traversal<EncodedPath> start = steps.readyToJoin(paths.as(steps.payload()));
    LevelSearch levels =
        levels(
            start,
            search,
            KeepNew.Regard.NEEDLESS,
            shortest().followsLevels() || stop instanceof Stop.BelowTargets
                ? stop
                : new Stop.Never());
    Traversal<EncodedPath> found =
        start
            .with(new BoundInput<>(SegmentedSearch.FOUND, levels.type(), levels.rows()), true)
            .arrivingBy(Ops.allEdges(search.body()));
    Traversal<EncodedPath> wanted = steps.plan(found, Ops.keeps(search.last()));
    Traversal<EncodedPath> best =
        shortest().followsLevels() ? wanted : choose(wanted, shortest(), List.of(), search.step());
    return best.with(new SegmentedSearch(levels, segmentHops, best.node()));
  }

  /** What each level does of a search from one node, under no rule on cycles. */
  LevelPlan levelFromOneNode(Op.Search search, Store store) {
    PhysicalNode<EncodedPath> start =
        new Scan<>("", EncodedPath.Type.INSTANCE, Source.of(List.of()), 1);
    return levels(
            Traversal.startingAt(start, steps.payload(), store),
            search,
            KeepNew.Regard.NEEDLESS,
            new Stop.Never())
        .level();
  }

  private Traversal<EncodedPath> uneven(
      Traversal<EncodedPath> start,
      List<Op.Search> run,
      List<Variable<Dataset<EncodedPath>>> earlier,
      Stop stop) {
    Op.Search search = run.get(earlier.size());
    Traversal<EncodedPath> found =
        steps.plan(
            choose(search(start, search, stop), shortest(), earlier, search.step()),
            Ops.keeps(search.last()));
    if (earlier.size() == run.size() - 1) {
      return found;
    }
    Variable<Dataset<EncodedPath>> name = new Variable<>("search " + (earlier.size() + 1));
    Traversal<EncodedPath> rest =
        uneven(
            found.with(Read.of(name, found.node())),
            run,
            Stream.concat(earlier.stream(), Stream.of(name)).toList(),
            stop);
    return rest.with(new Reuse<>(found.node(), name, rest.node()));
  }

  private Traversal<EncodedPath> search(Traversal<EncodedPath> paths, Op.Search search, Stop stop) {
    Cycles cycles = steps.payload().cycles();
    Edges edges = Ops.allEdges(search.body());
    boolean singleEdges = Ops.fixedLength(search.body()).equals(OptionalLong.of(1));
    Traversal<EncodedPath> start = steps.readyToJoin(paths.as(steps.payload()));
    Traversal<EncodedPath> found = start.arrivingBy(edges);
    if (cycles == Cycles.ALL
        || (singleEdges && start.arrivedBy() == null && !shortest().mayLoop())) {
      return found.with(levels(start, search, KeepNew.Regard.NEEDLESS, stop), true);
    }
    // From one incoming path, such hops meet only obstacles that are the same for all that grow
    // from it.
    boolean fixedObstacles = singleEdges && (cycles == Cycles.NONE || edges.ids().size() == 1);
    if (fixedObstacles && shortest().isSeveral()) {
      // The second best path has a cycle too often for optimism.
      return exact(start, search, true, stop);
    }
    Traversal<EncodedPath> incoming = start.with(Read.of(OptimisticSearch.INCOMING, start.node()));
    return found.with(
        new OptimisticSearch(
            start.node(),
            levels(incoming, search, KeepNew.Regard.OPTIMISTIC, stop),
            exact(incoming, search, fixedObstacles, stop).node()),
        true);
  }

  /** A search that obeys the rule on cycles as it goes. */
  private Traversal<EncodedPath> exact(
      Traversal<EncodedPath> start, Op.Search search, boolean fixedObstacles, Stop stop) {
    Stop sound = stop instanceof Stop.BelowTargets ? stop : new Stop.Never();
    LevelSearch levels =
        fixedObstacles
            ? levels(
                start.then("set each incoming path apart", new Scopes.ByOrigin()),
                search,
                KeepNew.Regard.BY_ORIGIN,
                sound)
            : levels(start, search, KeepNew.Regard.BY_FORBIDDEN_HOPS, sound);
    Traversal<EncodedPath> all =
        start
            .arrivingBy(Ops.allEdges(search.body()))
            .with(levels, true)
            .then("compare all paths again", new Scopes.Drop());
    // Any other search ends in a choice anyway.
    return shortest().followsLevels() ? choose(all, shortest(), List.of(), search.step()) : all;
  }

  private LevelSearch levels(
      Traversal<EncodedPath> start, Op.Search search, KeepNew.Regard regard, Stop stop) {
    Store store = start.store();
    Edges edges = Ops.allEdges(search.body());
    double rows = start.node().rows();
    boolean skips = skipsVisited && !regard.obeys();
    LoopBody<EncodedPath> level =
        steps.loop(
            start.with(new BoundInput<>(LevelPlan.FRONTIER, start.node().type(), rows)),
            edges,
            frontier -> level(frontier, search, regard, stop, skips));
    double pairs = (skips ? 1 : rows) * edges.reversed().nodes(store);
    double walks =
        rows * Math.pow(Math.max(1, level.later().rows() / Math.max(1, rows)), search.maxHops());
    return new LevelSearch(
        start.node(),
        OpText.ofHops(search),
        new LevelPlan(level, skips ? steps.conditions().bitmapRows() : -1),
        search.maxHops(),
        stop,
        Math.min(pairs, walks));
  }

  private PhysicalNode<EncodedPath> level(
      Traversal<EncodedPath> frontier,
      Op.Search search,
      KeepNew.Regard regard,
      Stop stop,
      boolean skips) {
    Payload payload = steps.payload();
    StepPlanner hop = steps.holding(regard.obeys() ? payload : payload.withCycles(Cycles.ALL));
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
      candidates = candidates.with(new UpperBound(candidates.node(), shortest()));
    }
    if (regard == KeepNew.Regard.BY_FORBIDDEN_HOPS) {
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
    Traversal<EncodedPath> sorted = byEndAndStart(candidates, shortest(), best, search.step());
    // A node's charge is the same for all paths there, so it keeps their order; but it must be paid
    // before they meet those of earlier levels.
    int paid = body.get(body.size() - 1) instanceof Op.Charge ? body.size() : moves;
    Traversal<EncodedPath> charged = hop.plan(sorted, body.subList(moves, paid));
    return hop.plan(
            charged.with(new KeepNew(charged.node(), shortest(), payload.cycles(), regard)),
            body.subList(paid, body.size()))
        .node();
  }

  /** For each start and each other end, the shortest of these paths. */
  Traversal<EncodedPath> choose(
      Traversal<EncodedPath> paths,
      Shortest shortest,
      List<Variable<Dataset<EncodedPath>>> earlier,
      String step) {
    Traversal<EncodedPath> sorted = byEndAndStart(paths, shortest, Growth.NONE, step);
    return sorted.with(new KeepShortest(sorted.node(), shortest, earlier, sorted.node().rows()));
  }

  /** Paths in the order in which a search compares them, each once. */
  private Traversal<EncodedPath> byEndAndStart(
      Traversal<EncodedPath> paths, Shortest shortest, Growth best, String step) {
    boolean hops = steps.payload().hops();
    Traversal<EncodedPath> few = paths;
    if (shortest.isOne() && (hops || shortest.byCost())) {
      few =
          paths.with(
              paths
                  .node()
                  .then(
                      "keep the best of each start and end within each task",
                      PathMerge.BEST.inTask(),
                      best));
    } else if (shortest.isOne()) {
      few = paths.with(paths.node().expecting(best));
    }
    Traversal<EncodedPath> sorted =
        few.shuffled("shuffle by last node and start", PathOrder.BY_END_AND_START);
    sorted = sorted.with(sorted.node().serving(step));
    return hops && !shortest.isOne()
        ? sorted.then("drop repeats", new MergeSorted<>(PathMerge.DISTINCT))
        : sorted;
  }

  /** Where only presence counts, one shortest path says as much as all. */
  private Shortest shortest() {
    return steps.payload().detail() == Payload.Detail.PRESENCE
        ? steps.options().shortest().one()
        : steps.options().shortest();
  }
}
