package org.rdfpath.jobs.library.bfs.level;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.library.bfs.Fallback;
import org.rdfpath.jobs.library.bfs.Visited;
import org.rdfpath.jobs.plan.Executor;
import org.roaringbitmap.RoaringBitmap;

/** One breadth-first search under way: what it has visited, and its frontier. */
final class Levels {
  /** The sorted runs of visited paths that a level merges with. */
  private static final int MAX_RUNS = 16;

  private final LevelPlan plan;

  private final Engine engine;
  private final Segments segments;
  private final Visited<EncodedPath> visited;
  private final RoaringBitmap nodes = new RoaringBitmap();
  private Flow<EncodedPath> frontier;
  private @Nullable Dataset<EncodedPath> last;
  private long rows;
  private int hops;
  private boolean brokeRule;

  Levels(LevelPlan plan, Flow<EncodedPath> start, Segments segments, Engine engine) {
    this.plan = plan;
    this.engine = engine;
    this.segments = segments;
    this.visited = new Visited<>(engine, MAX_RUNS, PathOrder.BY_END_AND_START, Operator.identity());
    this.frontier = start;
  }

  /**
   * Runs the next level, and returns the paths that it has kept, in order of last node and start.
   */
  Dataset<EncodedPath> advance(Optional<EncodedPath> worstWanted, Executor executor)
      throws IOException {
    // While the bitmap has every visited node, no path gets as far as a merge with those.
    boolean bitmapSuffices = rows <= plan.bitmapRows();
    if (last != null && bitmapSuffices) {
      last.forEach(engine.conf(), found -> nodes.add((int) found.end()));
    }
    Stage.Result<EncodedPath> result =
        executor
            .with(LevelPlan.FRONTIER, segments.isDueAfter(hops) ? segments.cut(frontier) : frontier)
            .with(
                LevelPlan.VISITED,
                bitmapSuffices ? List.<Dataset<EncodedPath>>of() : visited.runs())
            .with(UpperBound.WORST, worstWanted)
            .with(LevelPlan.VISITED_NODES, new IdSet.Bitmap(nodes))
            .flow(plan.body().of(hops + 1))
            .keep();
    Dataset<EncodedPath> kept = new Dataset<>(EncodedPath.Type.INSTANCE, result.parts());
    rows += kept.rows();
    if (rows <= plan.bitmapRows()) {
      visited.append(kept);
    } else {
      visited.add(kept);
    }
    brokeRule = !result.notes(Fallback.GaveUp.class).isEmpty();
    frontier = Flow.reading(engine, kept);
    last = kept;
    hops++;
    return kept;
  }

  boolean hasRunDry() {
    return frontier.isEmpty();
  }

  /** Whether the last level has reported a path that breaks the rule on cycles. */
  boolean brokeRule() {
    return brokeRule;
  }

  /** The paths of all levels, as a flow that releases them. */
  Flow<EncodedPath> paths() {
    return visited.consume(EncodedPath.Type.INSTANCE);
  }
}
