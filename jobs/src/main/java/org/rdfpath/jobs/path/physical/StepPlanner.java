package org.rdfpath.jobs.path.physical;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathMerge;
import org.rdfpath.jobs.graph.PathOperators;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.bfs.level.Stop;
import org.rdfpath.jobs.library.join.Hop;
import org.rdfpath.jobs.library.join.RepartitionJoin;
import org.rdfpath.jobs.library.join.Repetition;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.path.plan.QueryOptions;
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
 * Plans the steps of a path.
 *
 * @param cap what a {@link Cap} after each hop is expected to allow, or 0 for no cap
 */
record StepPlanner(Conditions conditions, QueryOptions options, Payload payload, long cap) {
  private static final Variable<Dataset<EncodedPath>> AT_FORK =
      new Variable<>("the paths at the fork");

  private static final Variable<Dataset<EncodedPath>> TO_TEST = new Variable<>("the paths to test");

  /** A planner for steps whose records hold {@code other}, without caps. */
  StepPlanner holding(Payload other) {
    return new StepPlanner(conditions, options, other, 0);
  }

  Traversal<EncodedPath> plan(Traversal<EncodedPath> start, List<Op> ops) {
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
        paths = new HopPlanner(conditions).plan(paths, ops.subList(at, at + plain), this::join);
      } else if (op instanceof Op.Keep keep) {
        Cond condition = ((Cond.Local) keep.condition()).operand();
        paths =
            withLastNodes(
                paths,
                (nodes, again) ->
                    again.keep(
                        conditions.among(nodes, condition), "[" + OpText.of(condition) + "]"));
      } else if (op instanceof Op.FollowWhere where) {
        paths =
            capped(
                where.local()
                    ? withLastNodes(
                        paths,
                        (nodes, again) -> conditions.charges().followFrom(nodes, again, where))
                    : conditions.charges().follow(paths, where));
      } else if (op instanceof Op.Charge charge) {
        paths = conditions.charges().charge(paths, charge);
      } else if (op instanceof Op.Either either) {
        paths = either(paths, either);
      } else if (op instanceof Op.Times times) {
        paths = times(paths, times);
      } else if (op instanceof Op.Searches searches) {
        paths =
            new SearchPlanner(holding(payload), false)
                .plan(paths, searches, paths.arrivedBy() == null, new Stop.Never());
      }
      at += Math.max(1, plain);
    }
    return paths;
  }

  Traversal<EncodedPath> capped(Traversal<EncodedPath> paths) {
    return cap == 0 ? paths : paths.with(Cap.on(paths.node(), cap));
  }

  /** Some paths in the order that a hop needs. */
  Traversal<EncodedPath> readyToJoin(Traversal<EncodedPath> paths) {
    return options.repartition() ? paths : paths.inNodeOrder();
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
        options.repartition() && first.arrivedBy() == null ? body.apply(first) : later, later);
  }

  /** Each path once. */
  static Traversal<EncodedPath> withoutRepeats(Traversal<EncodedPath> paths) {
    return paths
        .shuffled("shuffle by path", PathOrder.BY_PATH)
        .then("drop repeats", new MergeSorted<>(PathMerge.DISTINCT));
  }

  private Traversal<EncodedPath> join(Traversal<EncodedPath> paths, Hop hop, String step) {
    // The first hop joins nothing: as in the paper, it only selects from the partition.
    return capped(
        options.repartition() && paths.arrivedBy() != null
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
            new BoundInput<>(Repetition.PATHS, payload.type(), rows), !options.repartition());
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
    return conditions
        .all(Ops.conditions(ops.subList(Ops.beforeLastKeeps(ops), ops.size())))
        .reads();
  }
}
