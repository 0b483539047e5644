package org.rdfpath.jobs.library.bfs.bitwise;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathMerge;
import org.rdfpath.jobs.plan.Executor;

/**
 * One run of a {@link BitSearch}. It takes the starts in order, and searches whenever it has a
 * round of them.
 */
final class BitRounds implements Sink<EncodedPath> {

  private final BitSearch search;
  private final Executor executor;
  private final Engine engine;
  private final LongArrayList starts = new LongArrayList();
  private final List<Dataset<EncodedPath>> counts = new ArrayList<>();

  /** For each number of hops, from 1: how many paths have it, and the lowest start among them. */
  private final List<BitSearchStep.Found> byHops = new ArrayList<>();

  BitRounds(BitSearch search, Executor executor) {
    this.search = search;
    this.executor = executor;
    this.engine = executor.engine();
  }

  @Override
  public void accept(EncodedPath start) throws IOException {
    starts.add(start.end());
    if (starts.size() == search.roundSize()) {
      finish();
    }
  }

  @Override
  public void finish() throws IOException {
    if (!starts.isEmpty()) {
      round(starts.toLongArray());
      starts.clear();
    }
  }

  /** The numbers of paths that all rounds have found. */
  Flow<EncodedPath> counts() {
    return search.payload().length()
        ? Flow.from(engine, "", search.type(), Source.of(lengths()))
        : Flow.consuming(engine, Dataset.concat(search.type(), counts));
  }

  private void round(long[] sources) throws IOException {
    ReachedNode.Type type = ReachedNode.Type.INSTANCE;
    Flow<ReachedNode> seeds =
        Flow.from(engine, "", type, Source.ofRanges(sources.length, new Seeds(sources)));
    Flow<ReachedNode> all =
        search.levels().run(seeds, sources, executor, this::record).serving(search.step());
    if (search.payload().length()) {
      all.discard();
      return;
    }
    Operator<ReachedNode, EncodedPath> count =
        search.payload().start()
            ? new BitCounts.BySource(sources)
            : new BitCounts.ByNode(search.payload());
    counts.add(all.apply("count the bits", search.type(), count, all.rows()).materialize());
  }

  private void record(int hop, BitSearchStep.Found found) {
    if (byHops.size() < hop) {
      byHops.add(found);
    } else {
      BitSearchStep.Found before = byHops.get(hop - 1);
      byHops.set(
          hop - 1,
          new BitSearchStep.Found(
              PathMerge.addCounts(before.pairs(), found.pairs()),
              Math.min(before.firstSource(), found.firstSource())));
    }
  }

  /** A record for each length. The ends are not known, so it names an id that no node has. */
  private List<EncodedPath> lengths() {
    return IntStream.range(0, byHops.size())
        .mapToObj(
            i ->
                EncodedPath.summary(
                    Long.MAX_VALUE,
                    byHops.get(i).firstSource(),
                    search.firstLength() + (i + 1) * search.hopLength(),
                    byHops.get(i).pairs()))
        .toList();
  }

  /** Each source, reached by itself alone. */
  private record Seeds(long[] sources) implements Source.RangeReader<ReachedNode> {
    @Override
    public void read(long from, long to, Task task, Sink<ReachedNode> out) throws IOException {
      for (long i = from; i < to; i++) {
        out.accept(ReachedNode.source(sources, (int) i));
      }
    }
  }
}
