package org.rdfpath.jobs.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOperators;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.bfs.Fallback;
import org.rdfpath.jobs.library.order.Constraint;
import org.rdfpath.jobs.library.order.HopTable;
import org.rdfpath.jobs.library.order.InTaskSearch;
import org.rdfpath.jobs.library.order.OrderedSearch;
import org.rdfpath.jobs.library.rings.EachRingOnce;
import org.rdfpath.jobs.library.rings.RingFinder;
import org.rdfpath.jobs.pattern.Charging;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Conds;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.WalkEstimator;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Read;
import org.rdfpath.jobs.plan.Reuse;
import org.rdfpath.parser.Repeat;
import org.rdfpath.store.Setting;
import org.rdfpath.store.Store;

/** Plans {@link Constrained} steps within each task, where their shape and size allow it. */
final class InTaskPlanner {
  /** What the numbering of the nodes, and a search's arrays by node, take for each. */
  private static final int NODE_BYTES = 48;

  /**
   * If a condition leaves fewer than this share of the nodes as starts, rings are found from those.
   */
  private static final double FEW_STARTS = 0.05;

  /** A hop by stages takes about so many times as long as reading an edge into arrays. */
  private static final double STAGED_WORK = 200;

  private static final double RING_SHARE = 0.1;

  private final PatternPlanner planner;
  private final Constrained asked;
  private final Constraint constraint;
  private final Store store;

  /** The tables and filters so far, by their text. */
  private final Map<String, HopTable.Plan> tables = new LinkedHashMap<>();

  private final Map<String, List<Cond>> filters = new LinkedHashMap<>();

  InTaskPlanner(PatternPlanner planner, Constrained asked, Constraint constraint) {
    this.planner = planner;
    this.asked = asked;
    this.constraint = constraint;
    this.store = planner.store();
  }

  /** The plan, if there is one, given that by stages for a payload, on which it may fall back. */
  Optional<PhysicalNode<EncodedPath>> plan(Function<Payload, PhysicalNode<EncodedPath>> byStages) {
    if (planner.repartitions()
        || !planner.allows(Technique.SEARCH_EACH_START)
        || store.dictionary().all().size() > Integer.MAX_VALUE) {
      return Optional.empty();
    }
    Search search = asked.asSearch();
    Op.Search only = search.last().filter(last -> search.before().isEmpty()).orElse(null);
    if (only == null) {
      return asked.rings()
          ? RingShapes.of(asked.steps()).flatMap(shapes -> rings(shapes, byStages))
          : Optional.empty();
    } else if (!asked.shortest().isOne() || (asked.rings() && constraint.mayTurnBack())) {
      return Optional.empty();
    } else if (Ops.hasOrder(only.body())) {
      return ordered(search, only, byStages);
    }
    // The shortest way back over single edges in one direction is a ring.
    return Ops.hasOnlySimplePaths(search.steps())
        ? new LocalStrategy(planner, search, new AutomatonPlanner(planner, search.moves()))
            .toOwnStart()
            .map(rings -> wanted(once(rings)))
        : Optional.empty();
  }

  private Optional<PhysicalNode<EncodedPath>> ordered(
      Search search, Op.Search only, Function<Payload, PhysicalNode<EncodedPath>> byStages) {
    List<RingFinder.Leg> legs = legs(only.body(), List.of());
    boolean byCost = asked.shortest().byCost();
    if (legs.size() != 1
        || Ops.staysPut(only.body().get(0))
        || Ops.orderOf(only.body().get(0)).checks().size() != 1
        || (byCost && only.maxHops() != Repeat.Search.UNBOUNDED)
        || Charging.mayBeNegative(only.body(), store)) {
      return Optional.empty();
    }
    filters.put("the last node", only.last());
    SearchSize size = SearchSize.of(search, store);
    double spare = room(size.starts()) - bytes();
    if (spare < nodes() * OrderedSearch.LABEL_BYTES || !conditionsAreSets()) {
      return Optional.empty();
    }
    boolean repeats = asked.rings() && !asked.starts().isOne();
    OrderedSearch.Terms method =
        new OrderedSearch.Terms(
            constraint,
            only.maxHops(),
            asked.wanted().hops(),
            planner.listsCharges(),
            (long) (spare / OrderedSearch.LABEL_BYTES));
    return Optional.of(
        tried(
            planner.checkedStarts(search, Payload.NODES).node().serving(only.step()),
            "search "
                + OpText.of(only)
                + " from each start in turn, within its task, taking each statement once",
            method,
            size.work(),
            repeats,
            byStages));
  }

  private Optional<PhysicalNode<EncodedPath>> rings(
      List<List<Op>> shapes, Function<Payload, PhysicalNode<EncodedPath>> byStages) {
    Search search = asked.asSearch();
    WalkEstimator estimator = new WalkEstimator(store);
    double starts = estimator.starts(asked.starts().ids(), asked.steps()).rows();
    boolean fromHighest =
        asked.starts().ids() == null
            && starts >= FEW_STARTS * (double) Ops.startCount(asked.steps(), store);
    Set<RingFinder.Pass> passes = new LinkedHashSet<>();
    boolean uniform = true;
    for (List<Op> shape : shapes) {
      // A ring ends at its start, so the conditions on that can stand at its end.
      int checks = Ops.firstKeeps(shape);
      List<RingFinder.Leg> legs =
          legs(shape.subList(checks, shape.size()), Ops.conditions(shape.subList(0, checks)));
      if (legs.isEmpty()) {
        return Optional.empty();
      }
      passes.addAll(fromHighest ? rotations(legs) : List.of(new RingFinder.Pass(legs, 1)));
      uniform &= Set.copyOf(legs).size() == 1;
    }
    int longest = passes.stream().mapToInt(pass -> pass.legs().size()).max().orElse(0);
    double rows = tables.values().stream().mapToLong(HopTable.Plan::rows).sum();
    double own =
        rows * RingFinder.ROW_BYTES + nodes() * Integer.BYTES * RingFinder.backwardHops(longest);
    double walked = estimator.walk(asked.starts().ids(), asked.steps(), false).work();
    if (passes.isEmpty()
        || bytes() + own > room(starts)
        || nodes() * Ops.allEdges(asked.steps()).ids().size() > Integer.MAX_VALUE
        || !conditionsAreSets()
        || STAGED_WORK * walked < rows) {
      return Optional.empty();
    }
    boolean oneShapeOfEachLength =
        shapes.stream().map(Ops::fixedLength).distinct().count() == shapes.size();
    PhysicalNode<EncodedPath> roots =
        fromHighest
            ? planner
                .origins(
                    asked.starts(),
                    List.of(new Op.Follow(Ops.allEdges(asked.steps()), "")),
                    Payload.NODES)
                .node()
            : planner.checkedStarts(search, Payload.NODES).node();
    return Optional.of(
        tried(
            roots.serving("cycles"),
            "find the rings of "
                + OpText.of(search.moves())
                + " from both ends, within each task"
                + (fromHighest ? ", from their nodes of the highest degree" : ""),
            new RingFinder.Terms(
                List.copyOf(passes), fromHighest, constraint.dominance(), planner.listsCharges()),
            Math.max(Math.min(walked, rows), 1) / Math.max(1, starts),
            !oneShapeOfEachLength || !(fromHighest ? uniform : asked.starts().isOne()),
            byStages));
  }

  /** The root may be at any place of a ring. Rotations that read alike are one pass. */
  private static List<RingFinder.Pass> rotations(List<RingFinder.Leg> legs) {
    Map<List<RingFinder.Leg>, Long> starts = new LinkedHashMap<>();
    for (int start = 0; start < legs.size(); start++) {
      List<RingFinder.Leg> turned = new ArrayList<>(legs);
      Collections.rotate(turned, start);
      starts.merge(turned, 1L << start, (one, other) -> one | other);
    }
    return starts.entrySet().stream()
        .map(each -> new RingFinder.Pass(each.getKey(), each.getValue()))
        .toList();
  }

  /**
   * A leg for each hop of steps that begin with one; none if a task cannot take them from arrays.
   */
  private List<RingFinder.Leg> legs(List<Op> steps, List<Cond> atLastNode) {
    List<RingFinder.Leg> legs = new ArrayList<>();
    for (int at = 0; at < steps.size(); ) {
      Op hop = steps.get(at++);
      Optional<HopTable.Plan> table = planner.charges().inArrays(hop);
      if (table.isEmpty()) {
        return List.of();
      }
      List<Op> keeps = steps.subList(at, at + Ops.firstKeeps(steps.subList(at, steps.size())));
      at += keeps.size();
      List<Op> checks = Ops.concat(keeps, Ops.keeps(at == steps.size() ? atLastNode : List.of()));
      legs.add(
          new RingFinder.Leg(
              index(tables, OpText.of(List.of(hop)), table.get()),
              index(filters, OpText.of(checks), Ops.conditions(checks))));
    }
    return legs;
  }

  private static <V> int index(Map<String, V> known, String text, V value) {
    known.putIfAbsent(text, value);
    return List.copyOf(known.keySet()).indexOf(text);
  }

  private boolean conditionsAreSets() {
    return filters.values().stream()
        .flatMap(List::stream)
        .allMatch(each -> AutomatonPlanner.isSet(each, planner));
  }

  /** At most so many nodes have an edge. */
  private double nodes() {
    Edges edges = Ops.allEdges(asked.steps());
    return (double)
        Math.min(
            store.dictionary().all().size(), edges.nodes(store) + edges.reversed().nodes(store));
  }

  private double bytes() {
    return NODE_BYTES * nodes()
        + tables.values().stream().mapToDouble(table -> table.bytes(store)).sum();
  }

  /** The heap that each task may fill with arrays, if there are so many starts. */
  private double room(double starts) {
    Sizing sizing = new Sizing(planner.conf());
    double shared =
        (double) sizing.heap() * 0.6 / Math.max(1, Math.min(starts, sizing.embeddedTasks()));
    double own = sizing.isEmbedded() ? shared : Math.min(shared, (double) sizing.taskHeap() * 0.6);
    return Math.min(own, (double) Setting.SEEK_BYTES.in(planner.conf(), Long.MAX_VALUE));
  }

  /**
   * A search within each task and, if it gives up, by stages. Its rings may have {@code repeats}.
   */
  private PhysicalNode<EncodedPath> tried(
      PhysicalNode<EncodedPath> starts,
      String text,
      InTaskSearch.Method method,
      double work,
      boolean repeats,
      Function<Payload, PhysicalNode<EncodedPath>> byStages) {
    planner.use(Technique.SEARCH_EACH_START);
    Payload payload = repeats ? Payload.wholePaths(Cycles.ALL) : asked.wanted();
    InTaskSearch search =
        new InTaskSearch(
            Read.of(Fallback.INCOMING, starts),
            text,
            List.copyOf(tables.values()),
            filters.values().stream()
                .map(all -> planner.conditions().all(all.stream().map(Conds::asSet).toList()))
                .toList(),
            method,
            payload,
            Growth.times(work),
            // Records without hops merge, and rings are few beside the paths that are tried.
            payload.mergesByNode()
                ? nodes() / 2
                : Math.min(work, nodes()) * starts.rows() * (asked.rings() ? RING_SHARE : 1),
            asked.cap() > 0 && !repeats);
    PhysicalNode<EncodedPath> found =
        Ops.hasOrder(asked.steps())
            ? new Fallback(starts, search, "a task cannot finish it", byStages.apply(payload))
            : new Reuse<>(starts, Fallback.INCOMING, search);
    return repeats ? wanted(once(found)) : found;
  }

  private PhysicalNode<EncodedPath> once(PhysicalNode<EncodedPath> rings) {
    return new EachRingOnce(constraint.dominance()).of(rings);
  }

  private PhysicalNode<EncodedPath> wanted(PhysicalNode<EncodedPath> paths) {
    Payload wanted = asked.wanted();
    return wanted.hops()
        ? paths
        : paths.then("keep only " + wanted.text(), new PathOperators.Project(wanted));
  }
}
