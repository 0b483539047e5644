package org.rdfpath.jobs.sparql.steps;

import java.io.IOException;
import java.util.Arrays;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.AdjacencyList;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;

/**
 * Joins solutions with two patterns that lead from two of their nodes to one new variable, as those
 * that close a triangle do. It intersects the nodes' neighbours, and so never makes the solutions
 * of either pattern alone. Solutions may come in any order, so both partitions must fit in memory.
 *
 * @param first an edge id, which leaves the node in {@code firstSlot}; likewise {@code second}
 */
public record IntersectStep(long first, int firstSlot, long second, int secondSlot, int target)
    implements Operator<EncodedSolution, EncodedSolution> {
  /** A list that is so many times longer than the other is searched and not read. */
  private static final int SEARCH_RATIO = 8;

  @Override
  public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
    Side one = new Side(new AdjacencyList(task.store(), first, true), firstSlot);
    Side other = new Side(new AdjacencyList(task.store(), second, true), secondSlot);
    return row -> {
      task.tick();
      one.moveTo(row);
      other.moveTo(row);
      if (one.size() <= other.size()) {
        intersect(row, one, other, out);
      } else {
        intersect(row, other, one, out);
      }
    };
  }

  private void intersect(EncodedSolution row, Side few, Side many, Sink<EncodedSolution> out)
      throws IOException {
    boolean searches = many.size() > SEARCH_RATIO * (long) few.size();
    int[] others = many.nodes;
    int at = many.from;
    int end = many.to;
    for (int i = few.from; i < few.to && at < end; i++) {
      int node = few.nodes[i];
      if (searches) {
        int found = Arrays.binarySearch(others, at, end, node);
        at = found >= 0 ? found : -found - 1;
      }
      while (at < end && others[at] < node) {
        at++;
      }
      if (at < end && others[at] == node) {
        out.accept(row.withId(target, node));
      }
    }
  }

  /** The neighbours of the node in one slot, which ascend in {@code nodes} from {@code from}. */
  private static final class Side {
    private final AdjacencyList neighbours;
    private final int slot;
    private long node = EncodedSolution.UNBOUND;
    private int[] nodes = {};
    private int from;
    private int to;

    Side(AdjacencyList neighbours, int slot) {
      this.neighbours = neighbours;
      this.slot = slot;
    }

    void moveTo(EncodedSolution row) {
      if (row.id(slot) != node) {
        node = row.id(slot);
        nodes = neighbours.of(node);
        from = neighbours.from();
        to = neighbours.to();
      }
    }

    int size() {
      return to - from;
    }
  }
}
