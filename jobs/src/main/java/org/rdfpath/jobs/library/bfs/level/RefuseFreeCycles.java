package org.rdfpath.jobs.library.bfs.level;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
 * Passes on the paths that a level keeps of all the cheapest, and fails at one that has gone round
 * a cycle for nothing: there would be no end of those.
 *
 * @param older the paths that earlier levels have kept
 */
public record RefuseFreeCycles(List<Dataset<EncodedPath>> older)
    implements Operator<EncodedPath, EncodedPath> {
  public static BadInputException error(long node, Store store) {
    return new BadInputException(
        "a cycle of cost 0 passes through "
            + store.dictionary().term(node)
            + ", so --shortest all has no end; add --cycles none, or ask for a number of paths");
  }

  @Override
  public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
    SortedRuns<EncodedPath> runs = new SortedRuns<>(older, PathOrder.BY_END_AND_START, task);
    return new Sink<>() {
      private @Nullable EncodedPath lookedUp;
      private List<EncodedPath> alike = List.of();

      @Override
      public void accept(EncodedPath path) throws IOException {
        if (IntStream.range(1, path.length()).anyMatch(i -> path.node(i) == path.end())) {
          if (lookedUp == null || PathOrder.BY_END_AND_START.compareGroups(path, lookedUp) != 0) {
            lookedUp = path;
            alike = runs.all(path);
          }
          // The path was kept, so it costs no more than the part of it that was.
          if (alike.stream().anyMatch(part -> isBeginning(part, path))) {
            throw error(path.end(), task.store());
          }
        }
        out.accept(path);
      }
    };
  }

  private static boolean isBeginning(EncodedPath part, EncodedPath path) {
    return part.length() < path.length()
        && Arrays.mismatch(part.hops(), path.hops()) == part.hops().length;
  }
}
