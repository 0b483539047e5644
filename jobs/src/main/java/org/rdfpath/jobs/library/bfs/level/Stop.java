package org.rdfpath.jobs.library.bfs.level;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.plan.Cap;
import org.rdfpath.jobs.plan.Executor;

/**
 * When a search may end before it has run dry. But for {@link BelowTargets}, that is sound only if
 * no later level can improve on an earlier one.
 */
public sealed interface Stop {
  /** Looks at one search's levels in turn. */
  interface Watch {
    /** Whether the search may end after this level. */
    boolean after(Dataset<EncodedPath> level) throws IOException;

    /** A path that is as bad as any which the answer can still need. */
    default Optional<EncodedPath> worstWanted() {
      return Optional.empty();
    }
  }

  /** How many pairs of a start and a target a search can join. */
  static long pairs(IdSet.Ranges starts, IdSet.Ranges targets, Shortest shortest) {
    long returning = shortest.mayReturn() ? 0 : targets.ids().filter(starts::contains).count();
    return targets.size() * starts.size() - returning;
  }

  Watch watch(Executor executor);

  /** The words to add to the search's own. */
  String text();

  /** The search runs dry. */
  record Never() implements Stop {
    @Override
    public Watch watch(Executor executor) {
      return level -> false;
    }

    @Override
    public String text() {
      return "";
    }
  }

  /** The search ends once it has as many paths as the {@link Cap} of the attempt. */
  record AtCap() implements Stop {
    @Override
    public Watch watch(Executor executor) {
      AtomicLong missing = new AtomicLong(executor.get(Cap.ROWS));
      return level -> missing.addAndGet(-level.rows()) <= 0;
    }

    @Override
    public String text() {
      return ", until it reaches the cap";
    }
  }

  /** The search runs dry under a {@link UpperBound}. No charge may be negative. */
  record BelowTargets(IdSet.Ranges starts, IdSet.Ranges targets, Shortest shortest)
      implements Stop {
    @Override
    public Watch watch(Executor executor) {
      return new UpperBound.Watch(this, executor.engine().conf());
    }

    @Override
    public String text() {
      return ", no further than its best "
          + (targets.size() == 1 ? "to the target" : "to the " + targets.size() + " targets");
    }
  }

  /** The search ends once every start has reached every target other than itself. */
  record AtTargets(IdSet.Ranges starts, IdSet.Ranges targets, Shortest shortest) implements Stop {
    @Override
    public Watch watch(Executor executor) {
      long[] ends = targets.ids().toArray();
      AtomicLong missing = new AtomicLong(Stop.pairs(starts, targets, shortest));
      return level -> missing.addAndGet(-pairs(level, ends, executor.engine().conf())) == 0;
    }

    @Override
    public String text() {
      return ", until it reaches "
          + (targets.size() == 1 ? "its target" : "its " + targets.size() + " targets");
    }

    /** How many pairs of a start and one of these ends a level has. */
    private static long pairs(Dataset<EncodedPath> level, long[] ends, Configuration conf)
        throws IOException {
      long pairs = 0;
      try (DatasetCursor<EncodedPath> cursor = new DatasetCursor<>(level, conf)) {
        for (long end : ends) {
          EncodedPath found = cursor.seek(EncodedPath.at(end), PathOrder.BY_END_AND_START);
          while (found != null && found.end() == end) {
            pairs++;
            found =
                cursor.seek(
                    EncodedPath.summary(end, found.start() + 1, 0, 1), PathOrder.BY_END_AND_START);
          }
        }
      }
      return pairs;
    }
  }
}
