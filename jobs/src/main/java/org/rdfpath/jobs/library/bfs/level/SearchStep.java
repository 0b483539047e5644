package org.rdfpath.jobs.library.bfs.level;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.LimitReached;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.bfs.Fallback;
import org.rdfpath.jobs.library.bfs.SortedRuns;

/**
 * The reduce side of a search level, and of the choice that ends a search. Given paths in the order
 * {@link PathOrder#BY_END_AND_START}, it lets the best of each end, start and scope through, after
 * a merge with sorted runs of older paths. A level that keeps several has a {@link
 * SeveralBestStep}.
 *
 * @param checked a rule that the paths were not held to; a winner that breaks it is reported
 */
public record SearchStep(
    Role role, Shortest shortest, List<Dataset<EncodedPath>> older, Cycles checked)
    implements Operator<EncodedPath, EncodedPath> {

  /** What the older paths are. */
  public enum Role {
    /** Those that the search has kept so far. A winner must improve on them. */
    LEVEL,
    /** What earlier searches of the run yielded. If shorter, they take the winner's place. */
    CHOICE
  }

  @Override
  public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
    SortedRuns<EncodedPath> runs = new SortedRuns<>(older, PathOrder.BY_END_AND_START, task);
    return new Sink<>() {
      private @Nullable EncodedPath best;
      private boolean admitted;

      /** Where several are kept, the hops of those that are; a path may come at several costs. */
      private final Set<LongList> kept = new HashSet<>();

      @Override
      public void accept(EncodedPath path) throws IOException {
        if (best == null || PathOrder.BY_END_AND_START.compareGroups(path, best) != 0) {
          best = path;
          kept.clear();
          admitted =
              shortest.mayEnd(path)
                  && (role == Role.LEVEL
                      ? improves(path, runs)
                      : !yieldsToShorter(path, runs, out));
        } else if (shortest.isOne() || (shortest.isAll() && shortest.compareRank(path, best) > 0)) {
          return;
        }
        if (shortest.isSeveral()
            && (kept.size() == shortest.count() || !kept.add(LongArrayList.wrap(path.hops())))) {
          return;
        }
        if (admitted && checked != Cycles.ALL && !checked.allows(path)) {
          task.report(new Fallback.GaveUp());
          throw new LimitReached();
        } else if (admitted) {
          out.accept(shortest.isOne() && path.weight() != 1 ? path.withWeight(1) : path);
        }
      }
    };
  }

  private boolean improves(EncodedPath path, SortedRuns<EncodedPath> runs) throws IOException {
    for (int run = runs.size() - 1; run >= 0; run--) {
      EncodedPath kept = runs.first(run, path);
      if (kept != null
          && (shortest.isAll()
              ? shortest.compareRank(kept, path) < 0
              : PathOrder.compareMerit(kept, path) <= 0)) {
        return false;
      }
    }
    return true;
  }

  private boolean yieldsToShorter(
      EncodedPath path, SortedRuns<EncodedPath> runs, Sink<EncodedPath> out) throws IOException {
    EncodedPath best = path;
    int from = -1;
    for (int run = 0; run < runs.size(); run++) {
      EncodedPath earlier = runs.first(run, path);
      if (earlier != null && shortest.compareRank(earlier, best) < 0) {
        best = earlier;
        from = run;
      }
    }
    for (EncodedPath earlier = from < 0 ? null : best;
        earlier != null;
        earlier = runs.next(from, path)) {
      out.accept(earlier);
    }
    return from >= 0;
  }
}
