package org.rdfpath.jobs.sparql.steps;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.AdjacencyList;
import org.rdfpath.jobs.graph.Edges;

/**
 * Binds a slot to each different node that some hops lead to from the node in another. It reads
 * their partitions at random, and holds the nodes that one start reaches, so the partitions must
 * fit in memory.
 *
 * @param weightSlot if not -1, it binds nothing, and multiplies this weight by the number of nodes
 */
public record ReachStep(int from, List<Edges> hops, Times times, int to, int weightSlot)
    implements Operator<EncodedSolution, EncodedSolution> {

  /** How often the whole sequence of hops is taken. */
  public enum Times {
    ONCE,
    ONE_OR_MORE,
    ZERO_OR_MORE
  }

  /** This step, where the nodes are only counted. */
  public ReachStep counting(int slot) {
    return new ReachStep(from, hops, times, to, slot);
  }

  @Override
  public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
    Map<Long, AdjacencyList> byEdge = new HashMap<>();
    LongFunction<AdjacencyList> neighbours =
        edge -> byEdge.computeIfAbsent(edge, id -> new AdjacencyList(task.store().adjacency(id)));
    List<Hop> chain =
        hops.stream()
            .map(hop -> new Hop(LongStream.of(hop.toArray()).mapToObj(neighbours).toList()))
            .toList();
    return row -> {
      IntArrayList ends = search((int) row.id(from), chain, task);
      if (weightSlot < 0) {
        for (int i = 0; i < ends.size(); i++) {
          out.accept(row.withId(to, ends.getInt(i)));
        }
      } else if (!ends.isEmpty()) {
        out.accept(row.withWeight(weightSlot, Weights.times(row.weight(weightSlot), ends.size())));
      }
    };
  }

  /** The nodes that the last hop reaches. They are valid until the next search. */
  private IntArrayList search(int start, List<Hop> chain, Task task) {
    chain.forEach(Hop::clear);
    Hop last = chain.get(chain.size() - 1);
    if (times == Times.ZERO_OR_MORE) {
      last.add(start);
    }
    IntList frontier = IntList.of(start);
    do {
      for (Hop hop : chain) {
        task.tick();
        frontier = hop.follow(frontier);
      }
    } while (times != Times.ONCE && !frontier.isEmpty());
    return last.reached;
  }

  /** One hop, and the nodes that it has reached in this search: in turn, and as a bitmap. */
  private static final class Hop {
    private final List<AdjacencyList> edges;
    private final IntArrayList reached = new IntArrayList();
    private long[] words = {};

    Hop(List<AdjacencyList> edges) {
      this.edges = edges;
    }

    /** The nodes one hop on from some, but for those that it has reached before. */
    IntList follow(IntList frontier) {
      int[] nodes = frontier.toIntArray();
      int known = reached.size();
      for (AdjacencyList neighbours : edges) {
        for (int node : nodes) {
          int[] ends = neighbours.of(node);
          for (int at = neighbours.from(), end = neighbours.to(); at < end; at++) {
            add(ends[at]);
          }
        }
      }
      return reached.subList(known, reached.size());
    }

    void add(int node) {
      int word = node >> 6;
      if (word >= words.length) {
        words = Arrays.copyOf(words, Math.max(word + 1, 2 * words.length));
      }
      if ((words[word] & (1L << node)) == 0) {
        words[word] |= 1L << node;
        reached.add(node);
      }
    }

    void clear() {
      for (int i = 0; i < reached.size(); i++) {
        words[reached.getInt(i) >> 6] = 0;
      }
      reached.clear();
    }
  }
}
