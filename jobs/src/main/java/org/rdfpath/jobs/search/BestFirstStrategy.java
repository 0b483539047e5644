package org.rdfpath.jobs.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.PathOperators;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.bfs.Fallback;
import org.rdfpath.jobs.library.bfs.bestfirst.BestFirstSearch;
import org.rdfpath.jobs.library.bfs.bestfirst.Corridor;
import org.rdfpath.jobs.library.bfs.bestfirst.Legs;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.pattern.Charging;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.WalkEstimator;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Read;
import org.rdfpath.store.Setting;
import org.rdfpath.store.Store;

/**
 * Runs a search by cost, or for several paths, inside one task for each start. It takes the best
 * path first, as Dijkstra's algorithm does, and so visits each node once; a search by levels
 * returns to a node whenever it finds a better way there.
 *
 * <p>It also finds one path between two nodes where a rule on cycles may forbid the shortest, by
 * trying the next ones in turn. Single edges before the search become a part of its graph.
 *
 * <p>It reads the edges into memory beforehand. That is all of them, unless several shortest paths
 * to one target are wanted: those lie in a corridor between the two ends, and if the corridor
 * outgrows the task, the search starts again by levels.
 */
record BestFirstStrategy(PatternPlanner planner, Search search, AutomatonPlanner automaton)
    implements Strategy {
  /**
   * What reading an edge into memory costs, and what following it through a priority queue does.
   */
  private static final double READING_WORK = 2;

  private static final double QUEUE_WORK = 4;

  @Override
  public boolean applies() {
    Op.Search last = search.last().orElse(null);
    if (last == null
        || !planner.allows(Technique.SEARCH_BEST_FIRST)
        || planner.repartitions()
        || search.shortest().mayReturn()
        || !search.starts().areBareNodes()
        || !(search.before().isEmpty() || canLeadIn())) {
      return false;
    }
    Store store = planner.store();
    List<Op> steps = Ops.concat(search.before(), last.body());
    return (!search.shortest().followsLevels() || mustRankForOne())
        && steps.stream()
            .allMatch(
                op -> op instanceof Op.Keep || op instanceof Op.Charge || Ops.edgesOf(op) != null)
        && (search.payload().cycles() != Cycles.EDGES || Ops.allEdges(steps).ids().size() == 1)
        && store.dictionary().all().size() <= Integer.MAX_VALUE
        && !Charging.mayBeNegative(steps, store)
        && (usesCorridor() || fits(last.body(), starts(direction())));
  }

  /** Whether the steps before the search can be legs that lead into its loop. */
  private boolean canLeadIn() {
    return !search.payload().isBackward() && !Ops.staysPut(search.before().get(0));
  }

  /**
   * A rule on cycles may forbid the shortest path, and then the next ones must be tried in turn.
   */
  private boolean mustRankForOne() {
    return search.shortest().isOne() && !search.mayIgnoreCycles() && usesCorridor();
  }

  private boolean usesCorridor() {
    return !search.shortest().byCost()
        && search.starts().isOne()
        && search.onlyTarget().isPresent()
        && planner.allows(Technique.SEARCH_FROM_BOTH_ENDS)
        && planner.allows(Technique.STOP_AT_TARGET)
        && automaton().canBuild();
  }

  /** Every task that has a start holds the edges. */
  private boolean fits(List<Op> body, double starts) {
    Store store = planner.store();
    List<Edges> legs = new Legs<>(Ops.legs(search.before()), Ops.legs(body)).unrolled();
    double edges = legs.stream().mapToLong(leg -> leg.count(store)).sum();
    double nodes =
        legs.stream().mapToLong(leg -> leg.nodes(store) + leg.reversed().nodes(store)).sum() / 2.0;
    return new Sizing(planner.conf())
        .fits(0, BestFirstSearch.bytes(nodes * legs.size(), edges), starts);
  }

  /**
   * The search, or the same search from its ends if those are fewer. Where only one path is kept,
   * the rule {@code start-at-cheap-end} has made that choice. It leaves searches for several paths
   * alone, because no other strategy can rank those backwards.
   */
  private Search direction() {
    if (!search.shortest().mayLoop()
        || !search.before().isEmpty()
        || !(search.starts() instanceof Starts.Nodes nodes)) {
      return search;
    }
    IdSet.Ranges ids = nodes.ids();
    List<Cond> start = ids == null ? List.of() : List.of(new Cond.Among(ids, "is " + nodes.text()));
    Search turned =
        new Search(
            new Starts.Nodes(search.targets().orElse(null), "the ends", 0),
            Ops.concat(Ops.reversed(search.steps()), Ops.keeps(start)),
            Payload.BACKWARD_PATHS,
            search.wanted(),
            search.shortest(),
            0);
    return starts(turned) < starts(search) ? turned : search;
  }

  private double starts(Search from) {
    return SearchSize.of(from, planner.store()).starts();
  }

  @Override
  public double expectedWork(SearchSize size) {
    return usesCorridor()
        ? (READING_WORK + QUEUE_WORK) * size.workFromBothEnds() + automaton().work()
        : READING_WORK * size.edges() + QUEUE_WORK * starts(direction()) * size.work();
  }

  @Override
  public Traversal<EncodedPath> plan(SearchSize size) {
    planner.use(Technique.SEARCH_BEST_FIRST);
    Search own = direction();
    Traversal<EncodedPath> starts = planner.checkedStarts(own, own.payload());
    Edges edges = Ops.allEdges(own.steps());
    if (!usesCorridor()) {
      Traversal<EncodedPath> found = starts.with(node(own, starts.node(), null), false);
      return own.payload().isBackward() == search.payload().isBackward()
          ? found.arrivingBy(edges)
          : found
              .then("turn the paths round", new PathOperators.Turn())
              .as(search.payload())
              .arrivingBy(Edges.NONE);
    }
    planner.use(Technique.SEARCH_FROM_BOTH_ENDS);
    Corridor.Plan<NodeFilter> corridor =
        new Corridor.Plan<>(
            automaton().plan(/* mayReturn= */ true),
            search.onlyTarget().orElseThrow(),
            Setting.SEEK_BYTES.in(planner.conf(), new Sizing(planner.conf()).pageRoom()));
    Read<EncodedPath> incoming = Read.of(Fallback.INCOMING, starts.node());
    IdSet.Ranges ids = search.starts().ids();
    Search again =
        new Search(
            ids != null ? search.starts() : new Starts.Computed(incoming, true),
            search.steps(),
            search.payload(),
            search.wanted(),
            search.shortest(),
            0);
    return starts
        .with(
            new Fallback(
                starts.node(),
                node(search, incoming, corridor),
                "the corridor outgrows the task",
                new LevelStrategy(planner, again).plan(size).node()),
            false)
        .arrivingBy(edges);
  }

  private BestFirstSearch node(
      Search own, PhysicalNode<EncodedPath> starts, Corridor.@Nullable Plan<NodeFilter> corridor) {
    Op.Search last = own.last().orElseThrow();
    Edges edges = Ops.allEdges(last.body());
    WalkEstimator estimator = new WalkEstimator(planner.store());
    double ends =
        last.last().stream()
            .mapToDouble(condition -> estimator.nodes(condition).rows())
            .reduce((double) edges.reversed().nodes(planner.store()), Math::min);
    double paths = ends * (own.shortest().isSeveral() ? own.shortest().count() : 1);
    return new BestFirstSearch(
        starts.serving(last.step()),
        OpText.of(own.moves()),
        new Legs<>(legs(own.before(), false), legs(last.body(), own.payload().isBackward())),
        planner.conditions().all(last.last()),
        new BestFirstSearch.Terms(
            last.maxHops(),
            own.payload(),
            own.shortest(),
            search.payload().cycles(),
            planner.listsCharges()),
        corridor,
        Growth.times(
            corridor != null ? paths : Math.max(paths, (double) edges.count(planner.store()))),
        Growth.times(paths).of(starts.rows()));
  }

  /**
   * One leg for each edge of some steps. The conditions and charges of a node between two edges
   * belong to the edge that reaches it, as the path reads forwards.
   */
  private List<BestFirstSearch.LegPlan> legs(List<Op> body, boolean backward) {
    int[] moves = IntStream.range(0, body.size()).filter(i -> !Ops.staysPut(body.get(i))).toArray();
    List<BestFirstSearch.LegPlan> legs = new ArrayList<>();
    int from = 0;
    for (int i = 0; i < moves.length; i++) {
      int to = i + 1 == moves.length ? body.size() : backward ? moves[i] + 1 : moves[i + 1];
      Op move = body.get(moves[i]);
      legs.add(
          new BestFirstSearch.LegPlan(
              atNode(body.subList(from, moves[i])),
              requireNonNull(Ops.edgesOf(move)),
              move instanceof Op.FollowWhere where ? planner.charges().table(where, true) : null,
              atNode(body.subList(moves[i] + 1, to))));
      from = to;
    }
    return legs;
  }

  private BestFirstSearch.AtNodePlan atNode(List<Op> ops) {
    int keeps = Ops.firstKeeps(ops);
    return new BestFirstSearch.AtNodePlan(
        planner.conditions().all(Ops.conditions(ops.subList(0, keeps))),
        ops.stream()
            .skip(keeps)
            .map(op -> planner.charges().price(((Op.Charge) op).path()))
            .toList());
  }
}
