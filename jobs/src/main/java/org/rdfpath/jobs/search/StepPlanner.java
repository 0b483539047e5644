package org.rdfpath.jobs.search;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathMerge;
import org.rdfpath.jobs.graph.PathOperators;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Rings;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.bfs.level.KeepShortest;
import org.rdfpath.jobs.library.bfs.level.Stop;
import org.rdfpath.jobs.library.join.Hop;
import org.rdfpath.jobs.library.join.RepartitionJoin;
import org.rdfpath.jobs.library.join.Repetition;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.library.order.Constraint;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.plan.BoundInput;
import org.rdfpath.jobs.plan.Cap;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.LoopBody;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Read;
import org.rdfpath.jobs.plan.Reuse;
import org.rdfpath.jobs.plan.Union;
import org.rdfpath.jobs.plan.Variable;

/**
 * Plans the steps of a path one after the other: joins, conditions, alternatives and repeats. A
 * search among them goes back to the {@link PatternPlanner}.
 *
 * @param payload what the records hold
 * @param cap what a {@link Cap} after each hop is expected to allow, or 0 for no cap
 * @param inSearch whether the steps are the hop of a search, where no charge may be negative
 * @param constraint the one under which searches put their choice off, if any
 */
public record StepPlanner(
    PatternPlanner planner,
    Payload payload,
    Shortest shortest,
    long cap,
    boolean inSearch,
    @Nullable Constraint constraint) {
  private static final Variable<Dataset<EncodedPath>> AT_FORK =
      new Variable<>("the paths at the fork");

  private static final Variable<Dataset<EncodedPath>> TO_TEST = new Variable<>("the paths to test");

  /** A planner for steps whose records hold {@code other}, without caps. */
  public StepPlanner holding(Payload other) {
    return new StepPlanner(planner, other, shortest, 0, inSearch, constraint);
  }

  /** Likewise, for the hop of a search. */
  StepPlanner forHop(Payload other) {
    return new StepPlanner(planner, other, shortest, 0, true, constraint);
  }

  StepPlanner returning() {
    return new StepPlanner(planner, payload, shortest.returning(), cap, inSearch, constraint);
  }

  StepPlanner under(Constraint other) {
    return new StepPlanner(planner, payload, shortest, cap, inSearch, other);
  }

  public Traversal<EncodedPath> plan(Traversal<EncodedPath> start, List<Op> ops) {
    Traversal<EncodedPath> paths = start.as(payload);
    int at = 0;
    while (at < ops.size()) {
      int plain =
          (int)
              ops.stream()
                  .skip(at)
                  .takeWhile(
                      op -> op instanceof Op.Follow || (op instanceof Op.Keep && !isLocal(op)))
                  .count();
      Op op = ops.get(at);
      if (plain > 0) {
        paths = new HopPlanner(planner).plan(paths, ops.subList(at, at + plain), this::join);
      } else if (op instanceof Op.Keep keep) {
        Cond condition = ((Cond.Local) keep.condition()).operand();
        paths =
            withLastNodes(
                paths,
                (nodes, again) ->
                    again.keep(
                        planner.conditions().among(nodes, condition),
                        "[" + OpText.of(condition) + "]"));
      } else if (op instanceof Op.KeepByStart keep) {
        paths = StartCheck.of(paths, keep.condition(), planner);
      } else if (op instanceof Op.FollowWhere where) {
        paths = afterHop(follow(paths, where));
      } else if (op instanceof Op.Charge charge) {
        paths = planner.charges().charge(paths, charge, inSearch);
      } else if (op instanceof Op.Either either) {
        paths = either(paths, either);
      } else if (op instanceof Op.Times times) {
        paths = times(paths, times);
      } else if (constraint != null) {
        for (Op.Search search : ((Op.Searches) op).run()) {
          paths = new DeferringPlanner(this, constraint).plan(paths, search, new Stop.Never());
        }
      } else {
        Starts incoming = new Starts.Paths(paths, false, paths.arrivedBy() == null);
        paths =
            planner.search(
                new Search(
                    incoming, List.of(op), payload, Search.Wanted.all(payload), shortest, 0));
      }
      at += Math.max(1, plain);
    }
    return paths;
  }

  private Traversal<EncodedPath> follow(Traversal<EncodedPath> paths, Op.FollowWhere where) {
    ChargePlanner charges = planner.charges();
    boolean ordered = !where.order().isNone();
    if (!where.local()) {
      return ordered
          ? charges.followInOrder(paths, where, inSearch)
          : charges.follow(paths, where, inSearch);
    }
    return withLastNodes(
        paths,
        (nodes, again) ->
            ordered
                ? charges.followInOrderFrom(nodes, again, where, inSearch)
                : charges.followFrom(nodes, again, where, inSearch));
  }

  private Traversal<EncodedPath> afterHop(Traversal<EncodedPath> paths) {
    MapOperator<EncodedPath, EncodedPath> open = path -> Rings.allow(path) ? path : null;
    boolean ofRings = constraint != null && constraint.rings() && constraint.enforced();
    return capped(ofRings ? paths.then("keep those that can be part of a ring", open) : paths);
  }

  public Traversal<EncodedPath> capped(Traversal<EncodedPath> paths) {
    return cap == 0 ? paths : paths.with(Cap.on(paths.node(), cap));
  }

  /** Some paths in the order that a hop needs. */
  Traversal<EncodedPath> readyToJoin(Traversal<EncodedPath> paths) {
    return planner.repartitions() ? paths : paths.inNodeOrder();
  }

  /**
   * The body of a loop that begins with some paths and goes on from those that have followed {@code
   * edges}.
   */
  LoopBody<EncodedPath> loop(
      Traversal<EncodedPath> first,
      Edges edges,
      Function<Traversal<EncodedPath>, PhysicalNode<EncodedPath>> body) {
    PhysicalNode<EncodedPath> later = body.apply(first.arrivingBy(edges));
    return new LoopBody<>(
        planner.repartitions() && first.arrivedBy() == null ? body.apply(first) : later, later);
  }

  /** For each start and end, the best of these paths. */
  public Traversal<EncodedPath> shortestOf(Traversal<EncodedPath> paths, String step) {
    return shortestOf(paths, List.of(), step);
  }

  /**
   * Likewise, but a shorter path that an {@code earlier} search of the run has yielded takes their
   * place.
   */
  Traversal<EncodedPath> shortestOf(
      Traversal<EncodedPath> paths, List<Variable<Dataset<EncodedPath>>> earlier, String step) {
    Traversal<EncodedPath> sorted = byEndAndStart(paths, Growth.NONE, step);
    return sorted.with(new KeepShortest(sorted.node(), shortest, earlier, sorted.node().rows()));
  }

  /**
   * Paths in the order in which a search compares them, each once.
   *
   * @param best how many are expected to be left if each task keeps only its best
   */
  Traversal<EncodedPath> byEndAndStart(Traversal<EncodedPath> paths, Growth best, String step) {
    PhysicalNode<EncodedPath> few = paths.node();
    if (shortest.isOne()) {
      few =
          payload.hops() || shortest.byCost()
              ? few.then(
                  "keep the best of each start and end within each task",
                  PathMerge.BEST.inTask(),
                  best)
              : few.expecting(best);
    }
    Traversal<EncodedPath> sorted =
        paths.with(few).shuffled("shuffle by last node and start", PathOrder.BY_END_AND_START);
    sorted = sorted.with(sorted.node().serving(step));
    return payload.hops() && !shortest.isOne()
        ? sorted.then("drop repeats", new MergeSorted<>(PathMerge.DISTINCT))
        : sorted;
  }

  /** Each path once. */
  public static Traversal<EncodedPath> withoutRepeats(Traversal<EncodedPath> paths) {
    return paths
        .shuffled("shuffle by path", PathOrder.BY_PATH)
        .then("drop repeats", new MergeSorted<>(PathMerge.DISTINCT));
  }

  private Traversal<EncodedPath> join(Traversal<EncodedPath> paths, Hop hop, String step) {
    // The first hop joins nothing: as in the paper, it only selects from the partition.
    return afterHop(
        planner.repartitions() && paths.arrivedBy() != null
            ? RepartitionJoin.of(paths, hop, step)
            : paths.follow(hop, step));
  }

  private static boolean isLocal(Op op) {
    return op instanceof Op.Keep keep && keep.condition() instanceof Cond.Local;
  }

  /**
   * Stores some paths, and goes on with both their last nodes, once each and in order, and the
   * paths themselves.
   */
  private static Traversal<EncodedPath> withLastNodes(
      Traversal<EncodedPath> paths,
      BiFunction<PhysicalNode<EncodedPath>, Traversal<EncodedPath>, Traversal<EncodedPath>> next) {
    PhysicalNode<EncodedPath> nodes =
        paths
            .with(Read.of(TO_TEST, paths.node()))
            .as(Payload.NODES)
            .then(
                "take each last node once within each task",
                new PathOperators.Project(Payload.NODES).then(PathMerge.DISTINCT.inTask()))
            .shuffled("shuffle by node", PathOrder.BY_END_AND_START)
            .node();
    Traversal<EncodedPath> after = next.apply(nodes, paths.with(Read.of(TO_TEST, paths.node())));
    return after.with(new Reuse<>(paths.node(), TO_TEST, after.node()));
  }

  private Traversal<EncodedPath> either(Traversal<EncodedPath> paths, Op.Either either) {
    Traversal<EncodedPath> sorted = paths.inNodeOrder();
    List<PhysicalNode<EncodedPath>> branches =
        either.branches().stream()
            .map(branch -> plan(sorted.with(Read.of(AT_FORK, sorted.node())), branch).node())
            .toList();
    return sorted
        .with(new Reuse<>(sorted.node(), AT_FORK, Union.of(branches)), false)
        .arrivingBy(Ops.allEdges(List.of(either)));
  }

  private Traversal<EncodedPath> times(Traversal<EncodedPath> paths, Op.Times times) {
    Traversal<EncodedPath> start = readyToJoin(paths);
    Edges edges = Ops.allEdges(times.body());
    double rows = start.node().rows();
    Traversal<EncodedPath> handed =
        start.with(
            new BoundInput<>(Repetition.PATHS, payload.type(), rows), !planner.repartitions());
    LoopBody<EncodedPath> body = loop(handed, edges, each -> plan(each, times.body()).node());
    PhysicalNode<EncodedPath> between =
        readyToJoin(
                handed
                    .with(
                        new BoundInput<>(Repetition.PATHS, payload.type(), body.later().rows()),
                        endsSorted(times.body()))
                    .arrivingBy(edges))
            .node();
    double all =
        Growth.times(Math.pow(body.later().rows() / Math.max(1, rows), times.max())).of(rows);
    return start
        .with(new Repetition(start.node(), body, between, times.min(), times.max(), all), false)
        .arrivingBy(edges);
  }

  /** Whether some steps end in a condition that has their paths sorted. */
  private boolean endsSorted(List<Op> ops) {
    return planner
        .conditions()
        .all(Ops.conditions(ops.subList(Ops.beforeLastKeeps(ops), ops.size())))
        .reads();
  }
}
