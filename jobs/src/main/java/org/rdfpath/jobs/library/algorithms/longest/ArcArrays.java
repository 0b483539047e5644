package org.rdfpath.jobs.library.algorithms.longest;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Task;

/**
 * The longest path among arcs that fit in a task: dynamic programming in the order of a depth-first
 * search. When the search leaves a node, it knows the longest way to the sink from each of the
 * node's successors. An arc to a node that it has entered and not yet left closes a cycle.
 */
final class ArcArrays {
  private static final int ARC_BYTES = 40;
  private static final int COST_BYTES = 80;
  private static final byte ENTERED = 1;
  private static final byte LEFT = 2;

  private final Dataset<Arc> arcs;
  private final Task task;

  /** The nodes that have arcs, and the sink, in order. Other arrays know them by their index. */
  private final long[] ids;

  /** Where each node's arcs begin. */
  private final int[] first;

  /** Each arc's target; negative for a dead end. */
  private final int[] targets;

  private final int[] lengths;
  private final BigDecimal[] costs;

  /** The cost of the longest way from each node to the sink, or null if there is none. */
  private final @Nullable BigDecimal[] costOnwards;

  private final long[] lengthOnwards;

  /** About how much heap so many arcs take. */
  static double bytes(long arcs, boolean byCost) {
    return (double) arcs * (ARC_BYTES + (byCost ? COST_BYTES : 0));
  }

  /** Reads arcs that are distinct and in the order of their pairs. */
  ArcArrays(Dataset<Arc> arcs, Task task) throws IOException {
    this.arcs = arcs;
    this.task = task;
    int count = Math.toIntExact(arcs.rows());
    lengths = new int[count];
    costs = new BigDecimal[count];
    LongArrayList to = new LongArrayList(count);
    LongArrayList nodes = LongArrayList.of(Arc.SOURCE, Arc.SINK);
    IntArrayList starts = IntArrayList.of(0, 0);
    arcs.forEach(
        task.conf(),
        arc -> {
          task.countInput(1);
          if (arc.from() == Arc.SOURCE) {
            starts.set(1, to.size() + 1);
          } else if (arc.from() != nodes.getLong(nodes.size() - 1)) {
            nodes.add(arc.from());
            starts.add(to.size());
          }
          lengths[to.size()] = arc.path().length();
          costs[to.size()] = arc.path().cost().total();
          to.add(arc.to());
        });
    starts.add(count);
    ids = nodes.toLongArray();
    first = starts.toIntArray();
    targets = new int[count];
    Arrays.setAll(targets, arc -> Arrays.binarySearch(ids, to.getLong(arc)));
    costOnwards = new BigDecimal[ids.length];
    lengthOnwards = new long[ids.length];
  }

  Route longest() throws IOException {
    costOnwards[indexOf(Arc.SINK)] = BigDecimal.ZERO;
    byte[] states = new byte[ids.length];
    int[] nextArc = Arrays.copyOf(first, ids.length);
    IntArrayList stack = IntArrayList.of(indexOf(Arc.SOURCE));
    while (!stack.isEmpty()) {
      task.tick();
      int node = stack.topInt();
      states[node] = ENTERED;
      if (nextArc[node] == first[node + 1]) {
        settle(node);
        states[stack.popInt()] = LEFT;
        continue;
      }
      int target = targets[nextArc[node]++];
      if (target >= 0 && states[target] != LEFT) {
        stack.push(target);
        if (states[target] == ENTERED) {
          return Route.firstCycle(stack.intStream().mapToLong(i -> ids[i]).toArray()).orElseThrow();
        }
      }
    }
    return costOnwards[indexOf(Arc.SOURCE)] == null ? Route.NO_PATH : follow(successors());
  }

  private int indexOf(long id) {
    return Arrays.binarySearch(ids, id);
  }

  private void settle(int node) {
    for (int arc = first[node]; arc < first[node + 1]; arc++) {
      if (compareWithBest(node, arc) > 0) {
        costOnwards[node] = costs[arc].add(costOnwards[targets[arc]]);
        lengthOnwards[node] = lengths[arc] + lengthOnwards[targets[arc]];
      }
    }
  }

  /** Whether the longest way by an arc is longer than the best that is known for its node. */
  private int compareWithBest(int node, int arc) {
    BigDecimal onwards = targets[arc] < 0 ? null : costOnwards[targets[arc]];
    BigDecimal best = costOnwards[node];
    if (onwards == null || best == null) {
      return onwards == null ? -1 : 1;
    }
    int order = costs[arc].add(onwards).compareTo(best);
    return order != 0
        ? order
        : Long.compare(lengths[arc] + lengthOnwards[targets[arc]], lengthOnwards[node]);
  }

  /** Each node's successor on its longest way. Ties need the hops, so the arcs are read again. */
  private int[] successors() throws IOException {
    int[] successors = new int[ids.length];
    try (DatasetCursor<Arc> cursor = new DatasetCursor<>(arcs, task.conf())) {
      for (int node = 0; node < ids.length; node++) {
        Arc winner = null;
        for (int index = first[node]; index < first[node + 1]; index++) {
          task.tick();
          Arc arc = requireNonNull(cursor.next());
          if (compareWithBest(node, index) == 0
              && (winner == null || Arc.TIES.compare(arc, winner) < 0)) {
            winner = arc;
            successors[node] = targets[index];
          }
        }
      }
    }
    return successors;
  }

  private Route follow(int[] successors) {
    LongArrayList nodes = LongArrayList.of(Arc.SOURCE);
    int node = indexOf(Arc.SOURCE);
    while (ids[node] != Arc.SINK) {
      node = successors[node];
      nodes.add(ids[node]);
    }
    return new Route(nodes.toLongArray(), false);
  }
}
