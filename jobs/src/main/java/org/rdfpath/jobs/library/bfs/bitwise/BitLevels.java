package org.rdfpath.jobs.library.bfs.bitwise;

import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.library.bfs.Visited;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Iterate;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.PlanNode;
import org.rdfpath.jobs.plan.Variable;

/**
 * The levels of a bit-parallel search. In each, the bits of the frontier move along one hop, the
 * bits that arrive at a node are joined by OR, and those that the node has had before are dropped.
 *
 * @param before takes the starts, as the {@link #FRONTIER}, along the steps before the search
 * @param level takes the frontier along one hop. Both give each node once, and in order
 * @param mayReturn whether a start's bit may come back to it
 */
public record BitLevels(
    PhysicalNode<ReachedNode> before,
    PhysicalNode<ReachedNode> level,
    int maxHops,
    boolean mayReturn) {
  /**
   * The nodes that the last level has reached, each with a bit for the starts that are new there.
   */
  public static final Variable<Flow<ReachedNode>> FRONTIER = new Variable<>("the frontier");

  /**
   * The sorted runs of visited nodes that a level merges with; few, since their records are large.
   */
  private static final int MAX_RUNS = 4;

  List<PlanNode.Branch> branches() {
    PlanNode.Branch each =
        new PlanNode.Branch("each level, before the bits that are not new are dropped", level);
    return before.input() == null
        ? List.of(each)
        : List.of(new PlanNode.Branch("first", before), each);
  }

  /**
   * The nodes of all levels, each with the bits that were new there.
   *
   * @param sources the node of each bit, ascending; none if bits do not stand for single nodes
   * @param found hears what each task of a level has found, with the level's number
   */
  Flow<ReachedNode> run(
      Flow<ReachedNode> seeds,
      long[] sources,
      Executor executor,
      BiConsumer<Integer, BitSearchStep.Found> found)
      throws IOException {
    ReachedNode.Type type = ReachedNode.Type.INSTANCE;
    Visited<ReachedNode> visited =
        new Visited<>(executor.engine(), MAX_RUNS, type, new MergeSorted<>(type));
    Iterate.Round<Flow<ReachedNode>> round =
        (frontier, hop, inLevel) -> {
          Stage.Result<ReachedNode> result =
              inLevel
                  .with(FRONTIER, frontier)
                  .flow(level)
                  .apply("", new BitSearchStep(sources, mayReturn, visited.runs()))
                  .keep();
          Dataset<ReachedNode> kept = new Dataset<>(type, result.parts());
          visited.add(kept);
          result.notes(BitSearchStep.Found.class).forEach(note -> found.accept(hop, note));
          return Flow.reading(executor.engine(), kept);
        };
    new Iterate<>("level", maxHops, round, Flow::isEmpty)
        .from(executor.with(FRONTIER, seeds).flow(before), executor);
    return visited.consume(type);
  }
}
