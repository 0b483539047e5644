package org.rdfpath.jobs.library.bfs.level;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.bfs.Fallback;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Iterate;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * A breadth-first search, one stage a level. It gives the paths of all levels, each level in order
 * of last node and start.
 */
public record LevelSearch(
    PhysicalNode<EncodedPath> input,
    String path,
    LevelPlan level,
    int maxHops,
    Stop stop,
    double rows)
    implements Fallback.Attempt {
  @Override
  public String text() {
    return "search " + path + " level by level" + stop.text();
  }

  @Override
  public List<Branch> branches() {
    return level.body().branches("level");
  }

  @Override
  public Optional<Flow<EncodedPath>> attempt(Flow<EncodedPath> start, Executor executor)
      throws IOException {
    return attempt(start, Segments.none(executor.engine()), executor);
  }

  /** The paths found, or nothing if a level has reported that one breaks the rule on cycles. */
  Optional<Flow<EncodedPath>> attempt(Flow<EncodedPath> start, Segments segments, Executor executor)
      throws IOException {
    Levels levels = new Levels(level, start, segments, executor.engine());
    Stop.Watch watch = stop.watch(executor);
    Iterate.Round<Boolean> round =
        (stopped, number, inLevel) -> watch.after(levels.advance(watch.worstWanted(), inLevel));
    new Iterate<>(
            "level", maxHops, round, stopped -> stopped || levels.hasRunDry() || levels.brokeRule())
        .from(false, executor);
    if (levels.brokeRule()) {
      levels.paths().discard();
      return Optional.empty();
    }
    return Optional.of(levels.paths());
  }
}
