package org.rdfpath.jobs.library.columns;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.AdjacencyList;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.library.join.NodeTest;

/** Walks the steps of one column within a task, depth first. */
public final class ValueWalk {
  /** One hop, and a test of the node that it reaches, which reads no file. */
  public record Leg<T>(Edges edges, T test) implements Serializable {}

  private final Selection.Field field;
  private final List<Leg<NodeTest>> legs;
  private final AdjacencyList[][] lists;
  private final Task task;
  private final LongArrayList found = new LongArrayList();
  private long least;
  private long[] lastNodes = {};
  private long[] lastValues = {};

  ValueWalk(Selection.Field field, List<Leg<NodeTest>> legs, boolean fits, Task task) {
    this.field = field;
    this.legs = legs;
    this.task = task;
    this.lists =
        legs.stream()
            .map(
                leg ->
                    leg.edges.ids().stream()
                        .map(edge -> new AdjacencyList(task.store(), edge, fits))
                        .toArray(AdjacencyList[]::new))
            .toArray(AdjacencyList[][]::new);
  }

  /**
   * All values of the one node in order, if the column asks for all; else the least of each node.
   */
  long[] valuesOf(long[] nodes) {
    if (legs.isEmpty()) {
      return nodes;
    } else if (!Arrays.equals(nodes, lastNodes)) {
      // Paths mostly come in order of their starts or their ends.
      lastNodes = nodes;
      lastValues = find(nodes);
    }
    return lastValues;
  }

  private long[] find(long[] nodes) {
    if (field.all()) {
      found.clear();
      walk(nodes[0], 0);
      long[] values = found.toLongArray();
      Arrays.sort(values);
      return values;
    }
    long[] values = new long[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      least = Long.MAX_VALUE;
      if (nodes[i] != IdRow.NONE) {
        walk(nodes[i], 0);
      }
      values[i] = least == Long.MAX_VALUE ? IdRow.NONE : least;
    }
    return values;
  }

  private void walk(long node, int depth) {
    NodeTest test = legs.get(depth).test;
    for (AdjacencyList list : lists[depth]) {
      list.seek(node);
      for (long next = list.next(); next != AdjacencyList.NONE; next = list.next()) {
        if (!test.test(next)) {
          continue;
        }
        if (depth + 1 < lists.length) {
          task.tick();
          walk(next, depth + 1);
        } else if (!field.all()) {
          // A node's neighbours ascend, so no later one is less.
          least = Math.min(least, next);
          break;
        } else if (found.add(next) && found.size() > Selection.MAX_LIST) {
          throw field.tooLong();
        }
      }
    }
  }
}
