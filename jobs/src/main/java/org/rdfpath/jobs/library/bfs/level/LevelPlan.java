package org.rdfpath.jobs.library.bfs.level;

import java.util.List;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.plan.LoopBody;
import org.rdfpath.jobs.plan.Variable;

/**
 * What each level of a search does.
 *
 * @param body takes the {@link #FRONTIER}, and gives the next one by way of {@link KeepNew}
 * @param bitmapRows up to how many paths their ends are bound as {@link #VISITED_NODES}
 */
public record LevelPlan(LoopBody<EncodedPath> body, long bitmapRows) {
  /** The paths that the last level has kept. */
  public static final Variable<Flow<EncodedPath>> FRONTIER = new Variable<>("the frontier");

  /** Nodes that earlier levels have reached: all of them, until there are too many for a bitmap. */
  public static final Variable<IdSet> VISITED_NODES = new Variable<>("the visited nodes");

  /** The paths that earlier levels have kept, as sorted runs. */
  static final Variable<List<Dataset<EncodedPath>>> VISITED = new Variable<>("the visited paths");
}
