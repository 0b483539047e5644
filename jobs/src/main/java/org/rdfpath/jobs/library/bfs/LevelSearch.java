package org.rdfpath.jobs.library.bfs;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.library.join.EncodedPath;
import org.rdfpath.jobs.library.join.IdSet;
import org.rdfpath.jobs.library.join.PathOrder;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.LoopBody;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Variable;
import org.roaringbitmap.RoaringBitmap;

/**
 * A breadth-first search, one stage a level. It gives the paths of all levels, each level in order
 * of last node and start.
 *
 * @param level takes the {@link #FRONTIER}, and gives the next one by way of {@link KeepNew}
 * @param bitmapRows up to how many paths their ends are bound as {@link #VISITED_NODES}
 */
public record LevelSearch(
    PhysicalNode<EncodedPath> input,
    String path,
    LoopBody<EncodedPath> level,
    int maxHops,
    Stop stop,
    long bitmapRows,
    double rows)
    implements PhysicalNode.Unary<EncodedPath, EncodedPath> {
  /** The paths that the last level has kept. */
  public static final Variable<Flow<EncodedPath>> FRONTIER = new Variable<>("the frontier");

  /** Nodes that earlier levels have reached: all of them, until there are too many for a bitmap. */
  public static final Variable<IdSet> VISITED_NODES = new Variable<>("the visited nodes");

  /** The paths that earlier levels have kept, as sorted runs. */
  static final Variable<List<Dataset<EncodedPath>>> VISITED = new Variable<>("the visited paths");

  private static final int MAX_RUNS = 16;

  @Override
  public String text() {
    return "search " + path + " level by level" + stop.text();
  }

  @Override
  public RecordType<EncodedPath> type() {
    return EncodedPath.Type.INSTANCE;
  }

  @Override
  public List<Branch> branches() {
    return level.branches("level");
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> start, Executor executor) throws IOException {
    return attempt(start, executor).orElseThrow();
  }

  /** The paths found, or nothing if a level has reported that one breaks the rule on cycles. */
  Optional<Flow<EncodedPath>> attempt(Flow<EncodedPath> start, Executor executor)
      throws IOException {
    Engine engine = executor.engine();
    Visited<EncodedPath> visited =
        new Visited<>(engine, MAX_RUNS, PathOrder.BY_END_AND_START, Operator.identity());
    RoaringBitmap nodes = new RoaringBitmap();
    Stop.Watch watch = stop.watch(executor);
    Flow<EncodedPath> frontier = start;
    for (int hop = 1; hop <= maxHops && !frontier.isEmpty(); hop++) {
      Stage.Result<EncodedPath> result =
          executor
              .atLevel(hop)
              .with(FRONTIER, frontier)
              .with(VISITED, visited.runs())
              .with(VISITED_NODES, new IdSet.Bitmap(nodes))
              .flow(level.of(hop))
              .keep();
      Dataset<EncodedPath> kept = new Dataset<>(type(), result.parts());
      visited.add(kept);
      if (!result.notes(SearchStep.BrokeRule.class).isEmpty()) {
        visited.release();
        return Optional.empty();
      } else if (hop == maxHops || watch.after(kept)) {
        break;
      } else if (visited.rows() <= bitmapRows) {
        kept.forEach(engine.conf(), found -> nodes.add((int) found.end()));
      }
      frontier = Flow.reading(engine, kept);
    }
    return Optional.of(visited.consume(type()));
  }
}
