package org.rdfpath.jobs.library.bfs.level;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.util.Arrays;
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
import org.rdfpath.jobs.library.bfs.Fallback;
import org.rdfpath.jobs.library.bfs.SortedRuns;

/**
 * The reduce side of a search level that keeps the {@code count} best paths for each start, end and
 * scope. It drops a path only if, however that path goes on, {@code count} better ones reach the
 * same place.
 *
 * <p>If cycles are allowed, that is simple: any path may go on as any other, so {@code count}
 * better paths to this node are enough.
 *
 * <p>Under a rule on cycles, a better path may be unable to go the same way, because it has visited
 * a node of that way already. It can then join the way at that node, which is better still. But two
 * better paths may give the same short cut: if the way on from {@code e} leads through {@code b},
 * then {@code a b e} and {@code a b c e} both become {@code a b …}. So better paths count as
 * different only if they differ up to the first place at which they could join the way on.
 *
 * @param enforced the rule under which such short cuts are taken; the hops must be single edges
 * @param checked a rule that the paths were not held to; if a path that is kept breaks it, the
 *     search gives up
 */
record SeveralBestStep(int count, List<Dataset<EncodedPath>> older, Cycles enforced, Cycles checked)
    implements Operator<EncodedPath, EncodedPath> {
  @Override
  public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
    SortedRuns<EncodedPath> runs = new SortedRuns<>(older, PathOrder.BY_END_AND_START, task);
    return new Sink<>() {
      private @Nullable EncodedPath first;
      private List<EncodedPath> kept = List.of();

      @Override
      public void accept(EncodedPath path) throws IOException {
        if (first == null || PathOrder.BY_END_AND_START.compareGroups(path, first) != 0) {
          first = path;
          kept = runs.all(path);
        }
        if (path.end() == path.start() || isOutdone(path, kept)) {
          return;
        } else if (checked != Cycles.ALL && !checked.allows(path)) {
          task.report(new Fallback.GaveUp());
          throw new LimitReached();
        }
        kept.add(path);
        out.accept(path);
      }
    };
  }

  private boolean isOutdone(EncodedPath path, List<EncodedPath> kept) {
    Set<LongList> better = new HashSet<>();
    for (EncodedPath other : kept) {
      if (PathOrder.compareMerit(other, path) <= 0) {
        if (Arrays.equals(other.hops(), path.hops())) {
          return true;
        }
        int hops = enforced == Cycles.ALL ? other.length() : hopsUntilApart(other, path);
        if (hops > 0
            && better.add(LongArrayList.wrap(other.hops(), 2 * hops))
            && better.size() == count) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * The hops of another path up to the first that this one could still take, or all of them. It is
   * 0 if the other has been at their end before, as a short cut may then be a path already counted.
   */
  private int hopsUntilApart(EncodedPath other, EncodedPath path) {
    int incoming = path.scope().length / 2;
    for (int i = incoming; i < other.length(); i++) {
      if (other.node(i) == other.end() && enforced == Cycles.TRAIL) {
        return 0;
      }
    }
    for (int i = incoming; i < other.length(); i++) {
      if (enforced.allows(path, path.length(), other.node(i), other.edge(i), other.node(i + 1))) {
        return i + 1;
      }
    }
    return other.length();
  }
}
