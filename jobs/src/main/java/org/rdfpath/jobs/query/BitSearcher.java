package org.rdfpath.jobs.query;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Runner;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.library.bfs.BitSearchStep;
import org.rdfpath.jobs.library.bfs.ReachedNode;
import org.rdfpath.jobs.library.join.Edges;
import org.rdfpath.jobs.library.join.EncodedPath;
import org.rdfpath.jobs.library.join.PathMerge;
import org.rdfpath.jobs.library.join.Payload;
import org.rdfpath.jobs.plan.Op;
import org.rdfpath.jobs.plan.Ops;
import org.rdfpath.store.Setting;

/**
 * Drives a bit-parallel search from many starts: in rounds of some thousand starts, one stage a
 * level. It yields no paths, only their numbers for each end, each start or each length.
 */
final class BitSearcher {
  /**
   * The most starts in a round, if set. Otherwise a round's level takes about 8 MB, within bounds.
   */
  private static final int MAX_RUNS = 4;

  private static final long LEVEL_BITS = 64L << 20;
  private static final int MIN_STARTS = 1024;
  private static final int MAX_STARTS = 8192;

  private final Context context;
  private final Op.Search search;
  private final Payload needed;
  private final List<Dataset<EncodedPath>> counts = new ArrayList<>();

  /** For each length in hops, from 1: how many paths have it, and the lowest start among them. */
  private final List<BitSearchStep.Found> byHops = new ArrayList<>();

  BitSearcher(Context context, Op.Search search, Payload needed) {
    this.context = context;
    this.search = search;
    this.needed = needed;
  }

  Walk<EncodedPath> run(Walk<EncodedPath> starts) throws IOException {
    Runner runner = context.runner();
    Edges edges = Ops.allEdges(search.body());
    long fitting =
        Math.max(
            MIN_STARTS,
            Math.min(MAX_STARTS, LEVEL_BITS / Math.max(1, edges.nodes(context.store()))));
    long roundSize = Math.max(1, Setting.SEARCH_STARTS.in(runner.conf(), fitting));
    Dataset<EncodedPath> all = starts.flow().serving(search.step()).materialize();
    LongArrayList sources = new LongArrayList();
    if (runner.isDry()) {
      sources.add(0);
    } else {
      all.forEach(
          runner.conf(),
          start -> {
            sources.add(start.end());
            if (sources.size() == roundSize) {
              round(sources.toLongArray());
              sources.clear();
            }
          });
    }
    if (!sources.isEmpty()) {
      round(sources.toLongArray());
    }
    runner.remark(
        "and stages like these for each further level, and for each " + roundSize + " starts");
    runner.release(all);
    Flow<EncodedPath> found =
        needed.length()
            ? Flow.from(runner, "", EncodedPath.Type.INSTANCE, Source.of(lengths()))
            : Flow.consuming(runner, Dataset.concat(EncodedPath.Type.INSTANCE, counts));
    return new Walk<>(found, needed, context.store(), false, edges);
  }

  private void round(long[] sources) throws IOException {
    Runner runner = context.runner();
    ReachedNode.Type type = ReachedNode.Type.INSTANCE;
    Visited<ReachedNode> visited = new Visited<>(runner, MAX_RUNS, type, Combine.sorted(type));
    Source<ReachedNode> seeds =
        Source.ofRanges(
            sources.length,
            (from, to, task, out) -> {
              for (long i = from; i < to; i++) {
                out.accept(ReachedNode.source(sources, (int) i));
              }
            });
    Walk<ReachedNode> frontier =
        new Walk<>(
            Flow.from(runner, "a bit for each start", type, seeds),
            type,
            context.store(),
            true,
            null);
    for (int hop = 1;
        hop <= (runner.isDry() ? 1 : search.maxHops()) && !frontier.flow().isEmpty();
        hop++) {
      Walk<ReachedNode> reached =
          new Hops(context)
              .run(
                  frontier, Ops.named(search.body(), search.step() + " level " + hop), Walk::follow)
              .inNodeOrder();
      Stage.Result<ReachedNode> result =
          reached
              .flow()
              .apply("keep the bits that are new", new BitSearchStep(sources, visited.runs()))
              .keep();
      Dataset<ReachedNode> level = new Dataset<>(type, result.parts());
      visited.add(level);
      for (BitSearchStep.Found found : result.notes(BitSearchStep.Found.class)) {
        record(hop, found);
      }
      frontier = reached.with(Flow.reading(runner, level), true);
    }
    if (needed.length()) {
      visited.release();
    } else {
      Flow<ReachedNode> all = visited.consume(type).serving(search.step());
      counts.add(
          all.apply(
                  "count the bits",
                  EncodedPath.Type.INSTANCE,
                  needed.start() ? BitSearchStep.countBySource(sources) : countByNode(needed),
                  all.rows())
              .materialize());
    }
  }

  private static Operator<ReachedNode, EncodedPath> countByNode(Payload payload) {
    return (task, out) ->
        reach -> out.accept(payload.reduce(EncodedPath.at(reach.node()).withWeight(reach.count())));
  }

  private void record(int hop, BitSearchStep.Found found) {
    if (byHops.size() < hop) {
      byHops.add(found);
    } else {
      BitSearchStep.Found known = byHops.get(hop - 1);
      byHops.set(
          hop - 1,
          new BitSearchStep.Found(
              PathMerge.addCounts(known.pairs(), found.pairs()),
              Math.min(known.firstSource(), found.firstSource())));
    }
  }

  /** A record for each length. The ends are not known, so it names an id that no node has. */
  private List<EncodedPath> lengths() {
    int hopLength = (int) Ops.fixedLength(search.body()).orElseThrow();
    return IntStream.range(0, byHops.size())
        .mapToObj(
            i ->
                EncodedPath.summary(
                    Long.MAX_VALUE,
                    byHops.get(i).firstSource(),
                    (i + 1) * hopLength,
                    byHops.get(i).pairs()))
        .toList();
  }
}
