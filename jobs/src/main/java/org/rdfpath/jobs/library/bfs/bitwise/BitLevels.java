package org.rdfpath.jobs.library.bfs.bitwise;

import java.io.IOException;
import java.util.function.BiConsumer;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.library.bfs.Visited;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * The loop of a bit-parallel search, one stage a level.
 *
 * @param sources the node of each bit, ascending; none if bits do not stand for single nodes
 */
record BitLevels(PhysicalNode<ReachedNode> level, int maxHops, long[] sources) {
  /**
   * The sorted runs of visited nodes that a level merges with; few, since their records are large.
   */
  private static final int MAX_RUNS = 4;

  /**
   * The nodes of all levels, each with the bits that were new there.
   *
   * @param found hears what each task of a level has found, with the level's number
   */
  Flow<ReachedNode> run(
      Flow<ReachedNode> seeds, Executor executor, BiConsumer<Integer, BitSearchStep.Found> found)
      throws IOException {
    ReachedNode.Type type = ReachedNode.Type.INSTANCE;
    Visited<ReachedNode> visited =
        new Visited<>(executor.engine(), MAX_RUNS, type, new MergeSorted<>(type));
    Flow<ReachedNode> frontier = seeds;
    for (int hop = 1; hop <= maxHops && !frontier.isEmpty(); hop++) {
      Stage.Result<ReachedNode> result =
          executor
              .atLevel(hop)
              .with(BitSearch.FRONTIER, frontier)
              .flow(level)
              .apply("", new BitSearchStep(sources, visited.runs()))
              .keep();
      Dataset<ReachedNode> kept = new Dataset<>(type, result.parts());
      visited.add(kept);
      for (BitSearchStep.Found note : result.notes(BitSearchStep.Found.class)) {
        found.accept(hop, note);
      }
      frontier = Flow.reading(executor.engine(), kept);
    }
    return visited.consume(type);
  }
}
