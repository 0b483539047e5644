package org.rdfpath.jobs.path.physical;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.library.bfs.KeepNew;
import org.rdfpath.jobs.library.bfs.KeepShortest;
import org.rdfpath.jobs.library.bfs.LevelPlan;
import org.rdfpath.jobs.library.bfs.LevelSearch;
import org.rdfpath.jobs.library.bfs.OptimisticSearch;
import org.rdfpath.jobs.library.bfs.Scopes;
import org.rdfpath.jobs.library.bfs.SegmentedSearch;
import org.rdfpath.jobs.library.bfs.Shortest;
import org.rdfpath.jobs.library.bfs.Stop;
import org.rdfpath.jobs.library.join.Cycles;
import org.rdfpath.jobs.library.join.Edges;
import org.rdfpath.jobs.library.join.EncodedPath;
import org.rdfpath.jobs.library.join.PathMerge;
import org.rdfpath.jobs.library.join.PathOrder;
import org.rdfpath.jobs.library.join.Payload;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.path.plan.Cond;
import org.rdfpath.jobs.path.plan.Op;
import org.rdfpath.jobs.path.plan.OpText;
import org.rdfpath.jobs.path.plan.Ops;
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
  /** Which paths of one start and end a level compares with each other; see {@link Scopes}. */
  private enum Compared {
    ALL,
    OF_ONE_ORIGIN,
    WITH_THE_SAME_FORBIDDEN_HOPS
  }

  /**
   * Plans a run of adjacent searches.
   *
   * @param evenStart whether the incoming paths all have one length
   */
  Traversal<EncodedPath> plan(
      Traversal<EncodedPath> start, Op.Searches searches, boolean evenStart, Stop stop) {
    Op.Search first = searches.run().get(0);
    // If all paths grow evenly, the first level to reach a node has the shortest path to it.
    return searches.run().size() == 1 && evenStart && Ops.fixedLength(first.body()).isPresent()
        ? steps.plan(search(start, first, stop), Ops.keeps(first.last()))
        : uneven(start, searches.run(), List.of());
  }

  /** A single search whose paths grow evenly, under no rule on cycles, with pointers to parents. */
  Traversal<EncodedPath> segmented(
      Traversal<EncodedPath> paths, Op.Search search, Stop stop, int segmentHops) {
    Traversal<EncodedPath> start = steps.readyToJoin(paths.as(steps.payload()));
    LevelSearch levels = levels(start, search, Compared.ALL, Cycles.ALL, stop);
    Traversal<EncodedPath> found =
        start
            .with(new BoundInput<>(SegmentedSearch.FOUND, levels.type(), levels.rows()), true)
            .arrivingBy(Ops.allEdges(search.body()));
    Traversal<EncodedPath> wanted = steps.plan(found, Ops.keeps(search.last()));
    return wanted.with(new SegmentedSearch(levels, segmentHops, wanted.node()));
  }

  /** What each level does of a search from one node, under no rule on cycles. */
  LevelPlan levelFromOneNode(Op.Search search, Store store) {
    PhysicalNode<EncodedPath> start =
        new Scan<>("", EncodedPath.Type.INSTANCE, Source.of(List.of()), 1);
    return levels(
            Traversal.startingAt(start, steps.payload(), store),
            search,
            Compared.ALL,
            Cycles.ALL,
            new Stop.Never())
        .level();
  }

  private Traversal<EncodedPath> uneven(
      Traversal<EncodedPath> start,
      List<Op.Search> run,
      List<Variable<Dataset<EncodedPath>>> earlier) {
    Op.Search search = run.get(earlier.size());
    Traversal<EncodedPath> found =
        steps.plan(
            choose(search(start, search, new Stop.Never()), shortest(), earlier, search.step()),
            Ops.keeps(search.last()));
    if (earlier.size() == run.size() - 1) {
      return found;
    }
    Variable<Dataset<EncodedPath>> name = new Variable<>("search " + (earlier.size() + 1));
    Traversal<EncodedPath> rest =
        uneven(
            found.with(Read.of(name, found.node())),
            run,
            Stream.concat(earlier.stream(), Stream.of(name)).toList());
    return rest.with(new Reuse<>(found.node(), name, rest.node()));
  }

  private Traversal<EncodedPath> search(Traversal<EncodedPath> paths, Op.Search search, Stop stop) {
    Cycles cycles = steps.payload().cycles();
    Edges edges = Ops.allEdges(search.body());
    boolean singleEdges = Ops.fixedLength(search.body()).equals(OptionalLong.of(1));
    Traversal<EncodedPath> start = steps.readyToJoin(paths.as(steps.payload()));
    Traversal<EncodedPath> found = start.arrivingBy(edges);
    if (cycles == Cycles.ALL || (singleEdges && start.arrivedBy() == null)) {
      return found.with(levels(start, search, Compared.ALL, Cycles.ALL, stop), true);
    }
    Traversal<EncodedPath> incoming = start.with(Read.of(OptimisticSearch.INCOMING, start.node()));
    // From one incoming path, such hops meet only obstacles that are the same for all that grow
    // from it.
    boolean fixedObstacles = singleEdges && (cycles == Cycles.NONE || edges.ids().size() == 1);
    LevelSearch exact =
        fixedObstacles
            ? levels(
                incoming.then("set each incoming path apart", new Scopes.ByOrigin()),
                search,
                Compared.OF_ONE_ORIGIN,
                Cycles.ALL,
                new Stop.Never())
            : levels(
                incoming,
                search,
                Compared.WITH_THE_SAME_FORBIDDEN_HOPS,
                Cycles.ALL,
                new Stop.Never());
    Traversal<EncodedPath> chosen =
        choose(
            found.with(exact, true).then("compare all paths again", new Scopes.Drop()),
            shortest(),
            List.of(),
            search.step());
    return found.with(
        new OptimisticSearch(
            start.node(), levels(incoming, search, Compared.ALL, cycles, stop), chosen.node()),
        true);
  }

  private LevelSearch levels(
      Traversal<EncodedPath> start,
      Op.Search search,
      Compared compared,
      Cycles checked,
      Stop stop) {
    Store store = start.store();
    Edges edges = Ops.allEdges(search.body());
    double rows = start.node().rows();
    boolean skips = skipsVisited && compared == Compared.ALL;
    LoopBody<EncodedPath> level =
        steps.loop(
            start.with(new BoundInput<>(LevelPlan.FRONTIER, start.node().type(), rows)),
            edges,
            frontier -> level(frontier, search, compared, checked, skips));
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
      Compared compared,
      Cycles checked,
      boolean skips) {
    Payload payload = steps.payload();
    StepPlanner hop =
        steps.holding(compared == Compared.ALL ? payload.withCycles(Cycles.ALL) : payload);
    // Conditions on the node reached wait for the level's own shuffle, and see each node once.
    List<Op> body = search.body();
    int moves = Ops.beforeLastKeeps(body);
    List<Cond> unvisited = skips ? List.of(new Cond.Unvisited()) : List.of();
    Traversal<EncodedPath> candidates =
        hop.plan(frontier, Ops.concat(body.subList(0, moves), Ops.keeps(unvisited)));
    if (compared == Compared.WITH_THE_SAME_FORBIDDEN_HOPS) {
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
    return hop.plan(
            sorted.with(new KeepNew(sorted.node(), shortest(), checked)),
            body.subList(moves, body.size()))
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
    if (shortest == Shortest.ANY && hops) {
      few =
          paths.with(
              paths
                  .node()
                  .then(
                      "keep the best of each start and end within each task",
                      PathMerge.BEST.inTask(),
                      best));
    } else if (shortest == Shortest.ANY) {
      few = paths.with(paths.node().expecting(best));
    }
    Traversal<EncodedPath> sorted =
        few.shuffled("shuffle by last node and start", PathOrder.BY_END_AND_START);
    sorted = sorted.with(sorted.node().serving(step));
    return hops && shortest == Shortest.ALL
        ? sorted.then("drop repeats", new MergeSorted<>(PathMerge.DISTINCT))
        : sorted;
  }

  /** Where only presence counts, one shortest path says as much as all. */
  private Shortest shortest() {
    return steps.payload().detail() == Payload.Detail.PRESENCE
        ? Shortest.ANY
        : steps.options().shortest();
  }
}
