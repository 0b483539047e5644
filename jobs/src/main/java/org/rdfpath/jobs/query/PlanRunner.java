package org.rdfpath.jobs.query;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.library.join.Edges;
import org.rdfpath.jobs.library.join.EncodedPath;
import org.rdfpath.jobs.library.join.IdSet;
import org.rdfpath.jobs.library.join.PathOrder;
import org.rdfpath.jobs.library.join.Payload;
import org.rdfpath.jobs.plan.Op;
import org.rdfpath.jobs.plan.Ops;
import org.rdfpath.jobs.plan.Optimisation;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.plan.StopAtTarget;
import org.rdfpath.jobs.rdf.Triples;
import org.rdfpath.store.EdgeIds;

/** Runs a plan from its start to its last operation, as its rules have it. */
record PlanRunner(Context context, Plan plan) {

  /** The plan's paths: all of them without a cap, else as many as tasks find within it. */
  Walk<EncodedPath> paths(long cap) throws IOException {
    List<Op> ops = plan.ops();
    int searched = Ops.afterLastSearch(ops);
    Payload last = plan.payload().hops() ? plan.payload() : plan.needed();
    // Dropping some paths before a search could lengthen its answers, but dropping starts cannot.
    PathEvaluator tail = new PathEvaluator(context, last, cap);
    Walk<EncodedPath> walk;
    int done = 0;
    if (plan.uses(Optimisation.SCAN_BY_END)) {
      walk = scanByEnd((Op.Follow) ops.get(done++));
      walk = searched == 0 ? tail.capped(walk) : walk;
    } else {
      walk = tail.capped(starts());
    }
    if (searched > 0) {
      walk =
          throughLastSearch(
              new PathEvaluator(context, plan.payload()).run(walk, ops.subList(done, searched - 1)),
              searched - 1,
              cap);
      walk =
          tail.capped(
              last.equals(walk.walker())
                  ? walk
                  : walk.apply("", (task, out) -> path -> out.accept(last.reduce(path))));
      done = searched;
    }
    return tail.withoutRepeats(tail.run(walk, ops.subList(done, ops.size())), ops);
  }

  private Walk<EncodedPath> starts() {
    IdSet starts = plan.starts();
    Payload payload = plan.payload();
    return starts == null
        ? context.startAtEvery(Ops.firstEdges(plan.ops()), payload)
        : context.start("start at " + plan.startText(), starts.source(payload::origin), payload);
  }

  private Walk<EncodedPath> scanByEnd(Op.Follow first) {
    Payload payload = plan.payload();
    Edges byEnd = first.edges().reversed();
    // Where only the number of paths at each end counts, their starts need not even be read.
    Source<EncodedPath> paths =
        payload.mergesByNode()
            ? Source.concat(
                byEnd.ids().stream()
                    .map(
                        edge ->
                            Triples.degrees(
                                context.store(),
                                edge,
                                (end, edges) ->
                                    payload.reduce(EncodedPath.summary(end, 0, 1, edges))))
                    .toList())
            : Triples.scan(
                context.store(),
                byEnd.toArray(),
                (edge, to, from) ->
                    payload.extend(payload.origin(from), EdgeIds.reversed(edge), to));
    Flow<EncodedPath> flow =
        Flow.from(
                context.runner(),
                "scan " + first.edges().text() + " in order of its ends",
                EncodedPath.Type.INSTANCE,
                paths)
            .serving(first.step());
    return new Walk<>(
        payload.mergesByNode() ? flow.expecting((double) byEnd.nodes(context.store())) : flow,
        payload,
        context.store(),
        true,
        first.edges());
  }

  private Walk<EncodedPath> throughLastSearch(Walk<EncodedPath> walk, int index, long cap)
      throws IOException {
    Op op = plan.ops().get(index);
    if (!(op instanceof Op.Searches searches)) {
      return new PathEvaluator(context, plan.payload()).run(walk, List.of(op));
    }
    if (plan.uses(Optimisation.SEARCH_BITWISE)) {
      Op.Search search = searches.run().get(0);
      return new PathEvaluator(context, plan.needed())
          .run(new BitSearcher(context, search, plan.needed()).run(walk), Ops.keeps(search.last()));
    }
    Searcher.Stop stop =
        index == 0 && plan.uses(Optimisation.STOP_AT_TARGET)
            ? new TargetWatch(
                StopAtTarget.targets(plan).orElseThrow(),
                requireNonNull(plan.starts()),
                context.runner().conf())
            : (level, rows) -> rows >= cap;
    return new Searcher(context, plan.payload(), plan.uses(Optimisation.SKIP_VISITED))
        .run(walk, searches, Ops.fixedLength(plan.ops().subList(0, index)).isPresent(), stop);
  }

  /** Looks into each level for the targets, until every start has reached every other. */
  private static final class TargetWatch implements Searcher.Stop {
    private final long[] targets;
    private final Configuration conf;
    private long missing;

    TargetWatch(IdSet.Ranges targets, IdSet starts, Configuration conf) {
      this.targets =
          targets.ranges().stream()
              .flatMapToLong(range -> LongStream.range(range.from(), range.to()))
              .toArray();
      this.conf = conf;
      this.missing =
          this.targets.length * starts.size()
              - Arrays.stream(this.targets).filter(starts::contains).count();
    }

    @Override
    public boolean after(Dataset<EncodedPath> level, long rowsSoFar) throws IOException {
      try (DatasetCursor<EncodedPath> cursor = new DatasetCursor<>(level, conf)) {
        for (long target : targets) {
          EncodedPath found = cursor.seek(EncodedPath.at(target), PathOrder.BY_END_AND_START);
          while (found != null && found.end() == target) {
            missing--;
            found =
                cursor.seek(
                    EncodedPath.summary(target, found.start() + 1, 0, 1),
                    PathOrder.BY_END_AND_START);
          }
        }
      }
      return missing == 0;
    }
  }
}
