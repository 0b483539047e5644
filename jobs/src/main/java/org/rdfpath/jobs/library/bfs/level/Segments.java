package org.rdfpath.jobs.library.bfs.level;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.store.Setting;

/**
 * Keeps the records of a long search short. On a road network a path has a thousand hops, and
 * copying them at each level would be nearly all of the work.
 *
 * <p>Every few levels it stores the frontier's paths as a segment. Each path then goes on with only
 * a pointer to its record there: {@code a b c d e} becomes {@code (segment 1, record 7) d e}. The
 * records are numbered in the order of their hops, so two paths with pointers compare as they would
 * with all their hops, and ties fall alike.
 *
 * <p>A pointer takes the place of one hop. A negative edge id names the segment, and the node is
 * the record's number.
 */
public final class Segments {
  private static final int DEFAULT_HOPS = 12;

  private final Engine engine;
  private final int hops;

  private final List<Dataset<EncodedPath>> stored = new ArrayList<>();

  /** Segments of so many levels each. */
  Segments(Engine engine, int hops) {
    this.engine = engine;
    this.hops = hops;
  }

  /** For a search whose paths keep all their hops. */
  static Segments none(Engine engine) {
    return new Segments(engine, Integer.MAX_VALUE);
  }

  /** The levels in a segment. */
  public static int hops(Configuration conf) {
    return Setting.SEGMENT_HOPS.countIn(conf, DEFAULT_HOPS);
  }

  boolean isDueAfter(int levels) {
    return levels > 0 && levels % hops == 0;
  }

  /**
   * Stores a frontier as the next segment, and gives it back in order of node, with pointers for
   * hops.
   */
  Flow<EncodedPath> cut(Flow<EncodedPath> frontier) throws IOException {
    Dataset<EncodedPath> segment =
        frontier
            .serving("store a segment")
            .shuffle("", ByHops.INSTANCE)
            .apply("", new Rank())
            .materialize();
    stored.add(segment);
    return Flow.reading(engine, segment)
        .apply("", new Point(-stored.size()))
        .shuffle("", PathOrder.BY_END);
  }

  /** The operator that gives paths all their hops again. */
  Rebuild rebuild() {
    return new Rebuild(List.copyOf(stored));
  }

  /** All segments, to be released once the paths are rebuilt. */
  Dataset<EncodedPath> all() {
    return Dataset.concat(EncodedPath.Type.INSTANCE, stored);
  }

  /**
   * The order of ties. The start and the end only make it total, so that a retried task ranks
   * alike.
   */
  private enum ByHops implements Order<EncodedPath> {
    INSTANCE;

    @Override
    public int compare(EncodedPath left, EncodedPath right) {
      int order = PathOrder.compareHops(left, right);
      return order != 0 ? order : PathOrder.BY_END_AND_START.compare(left, right);
    }
  }

  /**
   * Makes a segment's record of each path: its rank stands as the end, and its end is kept as the
   * scope.
   */
  private record Rank() implements Operator<EncodedPath, EncodedPath> {
    @Override
    public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
      return path ->
          out.accept(
              new EncodedPath(
                  task.nextSerial(),
                  path.start(),
                  path.length(),
                  1,
                  path.hops(),
                  new long[] {path.end()},
                  path.cost(),
                  path.trace()));
    }
  }

  /** Makes a path of a segment's record, whose only hop is a pointer to that record. */
  private record Point(long segment) implements MapOperator<EncodedPath, EncodedPath> {
    @Override
    public EncodedPath map(EncodedPath ranked) {
      return new EncodedPath(
          ranked.scope()[0],
          ranked.start(),
          ranked.length(),
          1,
          new long[] {segment, ranked.end()},
          EncodedPath.NONE,
          ranked.cost(),
          ranked.trace());
    }
  }

  /**
   * Replaces each pointer by the hops that it stands for. It seeks for each, so the paths should be
   * few.
   */
  record Rebuild(List<Dataset<EncodedPath>> segments)
      implements Operator<EncodedPath, EncodedPath> {
    @Override
    public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
      return path -> {
        task.tick();
        out.accept(whole(path, task.conf()));
      };
    }

    EncodedPath whole(EncodedPath path, Configuration conf) throws IOException {
      LongArrayList whole = new LongArrayList(2 * path.length());
      LongArrayList pending = new LongArrayList();
      push(path.hops(), pending);
      while (!pending.isEmpty()) {
        long edge = pending.popLong();
        long node = pending.popLong();
        if (edge >= 0) {
          whole.add(edge);
          whole.add(node);
        } else {
          try (DatasetCursor<EncodedPath> cursor =
              new DatasetCursor<>(segments.get((int) -edge - 1), conf)) {
            push(
                requireNonNull(cursor.seek(EncodedPath.at(node), PathOrder.BY_END)).hops(),
                pending);
          }
        }
      }
      return new EncodedPath(
          path.end(),
          path.start(),
          path.length(),
          path.weight(),
          whole.toLongArray(),
          path.scope(),
          path.cost(),
          path.trace());
    }

    private static void push(long[] hops, LongArrayList stack) {
      for (int i = hops.length - 1; i >= 0; i--) {
        stack.push(hops[i]);
      }
    }
  }
}
