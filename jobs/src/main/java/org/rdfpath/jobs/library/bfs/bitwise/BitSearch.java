package org.rdfpath.jobs.library.bfs.bitwise;

import java.io.IOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.store.Setting;

/**
 * Multi-source breadth-first search (Then and others, 2014). It takes the starts in rounds of some
 * thousand, and each node of a frontier has one bit for each start of the round. So an edge is
 * followed once for all starts that reach it in the same level. It gives no paths, only their
 * numbers for each end, each start or each length, as the payload asks.
 *
 * @param firstLength the edges before the search
 * @param hopLength the edges in one hop
 */
public record BitSearch(
    PhysicalNode<EncodedPath> input,
    String path,
    String step,
    BitLevels levels,
    int firstLength,
    int hopLength,
    long roundSize,
    Payload payload,
    double rows)
    implements PhysicalNode.SameType<EncodedPath> {

  /** The bits of one level if it reaches every node: 8 MiB. */
  private static final long LEVEL_BITS = 64L << 20;

  private static final int MIN_STARTS = 1024;
  private static final int MAX_STARTS = 8192;

  /** The starts in a round: as many as are set, or else as keep a level of so many nodes small. */
  public static long roundSize(long nodes, Configuration conf) {
    long fitting = Math.max(MIN_STARTS, Math.min(MAX_STARTS, LEVEL_BITS / Math.max(1, nodes)));
    return Math.max(1, Setting.SEARCH_STARTS.in(conf, fitting));
  }

  @Override
  public String text() {
    return "search "
        + path
        + " from "
        + roundSize
        + " starts at a time, one bit each, for "
        + payload.text();
  }

  @Override
  public List<Branch> branches() {
    return levels.branches();
  }

  @Override
  public Boundary boundary() {
    return Boundary.BARRIER;
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> starts, Executor executor) throws IOException {
    BitRounds rounds = new BitRounds(this, executor);
    Dataset<EncodedPath> all = starts.serving(step).materialize();
    all.forEach(executor.engine().conf(), rounds);
    rounds.finish();
    executor.engine().release(all);
    return rounds.counts();
  }
}
