package org.rdfpath.jobs.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.LimitReached;
import org.rdfpath.jobs.library.join.EncodedPath;
import org.rdfpath.jobs.library.join.JoinStep;
import org.rdfpath.jobs.library.join.PathMerge;
import org.rdfpath.jobs.library.join.PathOrder;
import org.rdfpath.jobs.library.join.Payload;
import org.rdfpath.jobs.library.join.RepartitionJoin;
import org.rdfpath.jobs.plan.Op;
import org.rdfpath.jobs.plan.Ops;
import org.rdfpath.parser.Result;

/**
 * Runs a plan's operations on paths.
 *
 * @param cap how many records each task may pass on after each hop, when only some are wanted
 */
record PathEvaluator(Context context, Payload payload, long cap) {
  private static final int EXPLAINED_REPEATS = 2;

  PathEvaluator(Context context, Payload payload) {
    this(context, payload, Result.NO_LIMIT);
  }

  Walk<EncodedPath> run(Walk<EncodedPath> start, List<Op> ops) throws IOException {
    Walk<EncodedPath> walk = start.as(payload);
    int at = 0;
    while (at < ops.size() && !walk.flow().isEmpty()) {
      int plain = (int) ops.stream().skip(at).takeWhile(op -> Ops.arePlain(List.of(op))).count();
      Op op = ops.get(at);
      if (plain > 0) {
        walk = new Hops(context).run(walk, ops.subList(at, at + plain), this::join);
      } else if (op instanceof Op.Either either) {
        walk = either(walk, either);
      } else if (op instanceof Op.Times times) {
        walk = times(walk, times);
      } else if (op instanceof Op.Searches searches) {
        walk =
            new Searcher(context, payload)
                .run(walk, searches, walk.arrivedBy() == null, Searcher.Stop.NEVER);
      }
      at += Math.max(1, plain);
    }
    return walk;
  }

  /** The paths of some operations, each once, even if it came about in several ways. */
  Walk<EncodedPath> withoutRepeats(Walk<EncodedPath> walk, List<Op> ops) throws IOException {
    if (!payload.hops() || Ops.makeEachPathOnce(ops, context.options().shortest())) {
      return walk;
    }
    return walk.shuffled("shuffle by path", PathOrder.BY_END_AND_START)
        .apply("drop repeats", Combine.sorted(PathMerge.DISTINCT));
  }

  /** Stops each task after the cap, if there is one. */
  Walk<EncodedPath> capped(Walk<EncodedPath> walk) {
    return cap == Result.NO_LIMIT
        ? walk
        : walk.with(
            walk.flow()
                .apply(
                    "stop after " + cap,
                    LimitReached.after(cap),
                    Math.min(walk.flow().rows(), (double) cap)),
            walk.sorted());
  }

  private Walk<EncodedPath> join(
      Walk<EncodedPath> walk, JoinStep<EncodedPath> step, String name, String action)
      throws IOException {
    // The first hop joins nothing: as in the paper, it only selects from the partition.
    if (!context.options().repartition() || walk.arrivedBy() == null) {
      return capped(walk.follow(step, name, action));
    }
    double rows = walk.flow().rows() * step.edges().degree(context.store());
    return capped(
        walk.after(
            new RepartitionJoin(step).join(walk.flow(), context.store(), rows).serving(name),
            step.edges()));
  }

  private Walk<EncodedPath> either(Walk<EncodedPath> walk, Op.Either either) throws IOException {
    Walk<EncodedPath> sorted = walk.inNodeOrder();
    Dataset<EncodedPath> input = sorted.flow().materialize();
    List<Flow<EncodedPath>> branches = new ArrayList<>();
    for (List<Op> branch : either.branches()) {
      branches.add(run(sorted.with(Flow.reading(context.runner(), input), true), branch).flow());
    }
    return united(branches, either).releasing(input);
  }

  private Walk<EncodedPath> times(Walk<EncodedPath> start, Op.Times times) throws IOException {
    List<Flow<EncodedPath>> kept = new ArrayList<>();
    Walk<EncodedPath> walk = start;
    for (int hop = 1; hop <= times.max() && !walk.flow().isEmpty(); hop++) {
      if (context.runner().isDry() && hop > EXPLAINED_REPEATS) {
        context.runner().remark("and so on, for " + times.max() + " hops");
        break;
      }
      walk = run(walk, times.body());
      if (hop >= times.min() && hop < times.max()) {
        Dataset<EncodedPath> reached = walk.flow().materialize();
        kept.add(Flow.consuming(context.runner(), reached));
        walk = walk.with(Flow.reading(context.runner(), reached), walk.sorted());
      }
    }
    kept.add(walk.flow());
    return kept.size() == 1 ? walk : united(kept, times);
  }

  private Walk<EncodedPath> united(List<Flow<EncodedPath>> flows, Op op) throws IOException {
    return new Walk<>(
        Flow.union(flows), payload, context.store(), false, Ops.allEdges(List.of(op)));
  }
}
