package org.rdfpath.jobs.library.cost;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.library.aggregate.PartialAggregate;
import org.rdfpath.jobs.library.join.Batch;
import org.rdfpath.store.Dictionary;

/** The least number at the end of some path from each node, ready to be read by tasks. */
public sealed interface LeastNumbers extends Serializable {
  /** Gives the prices of batches of ascending nodes. */
  interface Reader {
    Charge[] of(long[] nodes) throws IOException;
  }

  Reader open(Task task);

  private static Charge[] unknown(int nodes) {
    Charge[] prices = new Charge[nodes];
    Arrays.fill(prices, Charge.NO_NUMBER);
    return prices;
  }

  /**
   * The path is one edge. Numbers have the lowest ids, in order of value, so a node's first edge
   * leads to its least.
   */
  record OfEdge(Edges edges) implements LeastNumbers {
    private static final int MAX_RECENT = 1 << 16;

    @Override
    public Reader open(Task task) {
      Dictionary dictionary = task.store().dictionary();
      long numbers = dictionary.numbers().to();
      int slots = (int) Math.min(MAX_RECENT, Long.highestOneBit(numbers + 1) * 2);
      long[] recentIds = new long[slots];
      Charge[] recent = new Charge[slots];
      return nodes -> {
        Charge[] prices = unknown(nodes.length);
        for (long edge : edges.ids()) {
          Batch.merge(
              nodes,
              task.store().adjacency(edge),
              (from, to, cursor) -> {
                long id = cursor.to();
                if (id < numbers) {
                  int slot = (int) id & (slots - 1);
                  if (recent[slot] == null || recentIds[slot] != id) {
                    recent[slot] = Charge.of(requireNonNull(dictionary.term(id).number()));
                    recentIds[slot] = id;
                  }
                  if (recent[slot].compareTo(prices[from]) < 0) {
                    Arrays.fill(prices, from, to, recent[slot]);
                  }
                }
              });
        }
        return prices;
      };
    }
  }

  /** Each node's aggregate was worked out beforehand, and they are sorted by node. */
  record Listed(Dataset<PartialAggregate> byNode) implements LeastNumbers {
    @Override
    public Reader open(Task task) {
      DatasetCursor<PartialAggregate> cursor =
          task.closeLater(new DatasetCursor<>(byNode, task.conf()));
      return nodes -> {
        Charge[] prices = unknown(nodes.length);
        for (int i = 0; i < nodes.length; i++) {
          PartialAggregate found =
              cursor.seek(PartialAggregate.ofCount(nodes[i], 0), PartialAggregate.Type.INSTANCE);
          if (found != null && found.key() == nodes[i] && found.numbers() > 0) {
            prices[i] = Charge.of(found.min());
          }
        }
        return prices;
      };
    }
  }
}
