package org.rdfpath.jobs.library.bfs.level;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.library.bfs.SortedRuns;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.BadInputException;

/**
 * Sees to cycles of cost 0 in a search for all cheapest paths. If such a cycle lies on a cheapest
 * path to a wanted end, there are infinitely many of those, and the query fails. If it lies
 * anywhere else, it does no harm.
 *
 * <p>A level cannot tell which ends will be wanted. So a path that has gone round a free cycle is
 * marked, and from then on stands for all paths of its start, end and cost. The mark travels with
 * the path's extensions, and only one that reaches the answer is an error.
 */
public final class FreeCycles {
  /** The weight of a marked path: more than one. */
  private static final long ENDLESS = 2;

  private FreeCycles() {}

  /** The error for a cycle through a node. */
  public static BadInputException error(long node, Store store) {
    return new BadInputException(
        "a cycle of cost 0 passes through "
            + store.dictionary().term(node)
            + ", so the list of all cheapest paths has no end; set cycles to none, give a bound such as (*10), or ask for a number of paths");
  }

  /**
   * Marks paths among those that a level keeps, and drops those that a marked one stands for.
   *
   * @param older the paths that earlier levels have kept
   */
  record Mark(List<Dataset<EncodedPath>> older) implements Operator<EncodedPath, EncodedPath> {
    @Override
    public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
      SortedRuns<EncodedPath> runs = new SortedRuns<>(older, PathOrder.BY_END_AND_START, task);
      return new Sink<>() {
        private @Nullable EncodedPath first;
        private List<EncodedPath> asCheap = List.of();
        private boolean marked;

        @Override
        public void accept(EncodedPath path) throws IOException {
          if (first == null || PathOrder.BY_END_AND_START.compareGroups(path, first) != 0) {
            first = path;
            asCheap = runs.all(path);
            asCheap.removeIf(other -> other.cost().compareTo(path.cost()) != 0);
            marked = asCheap.stream().anyMatch(other -> other.weight() == ENDLESS);
          }
          if (!marked) {
            marked =
                path.weight() == ENDLESS || asCheap.stream().anyMatch(part -> begins(part, path));
            out.accept(marked ? path.withWeight(ENDLESS) : path);
          }
        }
      };
    }

    private static boolean begins(EncodedPath part, EncodedPath path) {
      return part.length() < path.length()
          && Arrays.mismatch(part.hops(), path.hops()) == part.hops().length;
    }
  }

  /** Passes the answer of a search on, and fails at a marked path. */
  public record Refuse() implements Operator<EncodedPath, EncodedPath> {
    @Override
    public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
      return path -> {
        LongSet later = new LongOpenHashSet();
        for (int i = path.length(); i >= 0 && path.weight() == ENDLESS; i--) {
          if (!later.add(path.node(i))) {
            throw error(path.node(i), task.store());
          }
        }
        out.accept(path);
      };
    }
  }
}
