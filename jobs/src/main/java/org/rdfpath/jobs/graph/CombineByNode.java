package org.rdfpath.jobs.graph;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;

/**
 * A {@link Combine} of paths that end at the ids {@code from} up to {@code to}. Once enough of them
 * have come as {@link PathArrays}, it adds those up in an array with a place for each id, if that
 * fits in half of the task's buffer, and passes them on in order.
 *
 * @param rule {@link PathMerge#ADD} or {@link PathMerge#DISTINCT}
 */
record CombineByNode(PathMerge rule, long from, long to)
    implements Operator<EncodedPath, EncodedPath> {
  /** Clearing and reading so many places takes about as long as hashing one record. */
  private static final int IDS_PER_RECORD = 32;

  @Override
  public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
    return new Weights(task.bufferBytes(), out);
  }

  private final class Weights implements Sink<EncodedPath> {
    private final Sink<EncodedPath> out;
    private final boolean fits;
    private final Sink<EncodedPath> table;
    private long seen;

    /** What the records in the array are like; null while there is no array. */
    private @Nullable EncodedPath like;

    private long[] weights = {};

    Weights(long bufferBytes, Sink<EncodedPath> out) {
      long bytes = Long.BYTES * (to - from);
      this.out = out;
      this.fits = bytes <= Math.min(bufferBytes / 2, Integer.MAX_VALUE);
      this.table =
          new Combine<>(EncodedPath.Type.INSTANCE, rule)
              .open(bufferBytes - (fits ? bytes : 0), this::leaveTable);
    }

    @Override
    public void accept(EncodedPath path) throws IOException {
      table.accept(path);
    }

    @Override
    public void acceptAll(List<EncodedPath> paths) throws IOException {
      if (paths instanceof PathArrays arrays && hasPlaceFor(arrays)) {
        for (int i = 0; i < arrays.size; i++) {
          add(arrays.nodes[i], arrays.weights[i]);
        }
      } else {
        table.acceptAll(paths);
      }
    }

    private boolean hasPlaceFor(PathArrays arrays) {
      seen += arrays.size;
      if (like == null && fits && seen * IDS_PER_RECORD >= to - from) {
        like = arrays.like;
        weights = new long[(int) (to - from)];
      }
      return like != null && PathArrays.alike(like, arrays.like);
    }

    private void add(long node, long weight) {
      int at = (int) (node - from);
      weights[at] = rule == PathMerge.ADD ? PathMerge.addCounts(weights[at], weight) : weight;
    }

    private void leaveTable(EncodedPath path) throws IOException {
      if (like != null && PathArrays.alike(like, path)) {
        add(path.end(), path.weight());
      } else {
        out.accept(path);
      }
    }

    @Override
    public void finish() throws IOException {
      table.finish();
      if (like != null) {
        PathArrays sums = new PathArrays(like, PathArrays.CAPACITY);
        for (int at = 0; at < weights.length; at++) {
          if (weights[at] != 0) {
            sums.add(from + at, weights[at], out);
          }
        }
        sums.flush(out);
      }
    }
  }
}
