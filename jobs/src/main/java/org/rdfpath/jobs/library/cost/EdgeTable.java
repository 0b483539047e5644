package org.rdfpath.jobs.library.cost;

import java.io.IOException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Edges;

/**
 * The charges of a step's edges, ready to be read by tasks. It lists only the edges that have a
 * statement, in the order of their partitions, so a join merges it with those.
 *
 * @param otherwise the charge of an edge that it does not list
 * @param cost the paths of the step's costs, in words
 * @param inSearch whether a negative charge is an error
 * @param notice the counter that stands for a hop without a number
 */
public record EdgeTable(
    Edges edges,
    Dataset<EdgeBlock> blocks,
    Charge otherwise,
    String cost,
    boolean inSearch,
    int notice)
    implements Serializable {
  public Reader open(Task task) {
    return new Reader(this, task);
  }

  /** Looks edges up, fastest in ascending order. */
  public static final class Reader {
    private final EdgeTable table;
    private final Task task;
    private final ChargeCheck check;
    private final DatasetCursor<EdgeBlock> cursor;
    private @Nullable EdgeBlock block;
    private int row;

    private Reader(EdgeTable table, Task task) {
      this.table = table;
      this.task = task;
      this.check = new ChargeCheck(task, table.notice);
      this.cursor = task.closeLater(new DatasetCursor<>(table.blocks, task.conf()));
    }

    /** The charge of an edge whose id has this index in the step, or null if it is not taken. */
    public @Nullable Charge charge(int edgeIndex, long from, long to) throws IOException {
      Charge charge = find(ChargedEdge.key(edgeIndex, from), to);
      if (table.inSearch && charge.amount().signum() < 0) {
        throw ChargeCheck.negative(
            charge, task.store(), table.edges.ids().get(edgeIndex), from, to, table.cost);
      }
      return check.admits(charge) ? charge : null;
    }

    private Charge find(long key, long to) throws IOException {
      if (block == null
          || block.compare(block.last(), key, to) < 0
          || block.compare(row, key, to) > 0) {
        block = cursor.seek(EdgeBlock.probe(key, to), EdgeBlock.Type.INSTANCE);
        row = 0;
      }
      if (block == null) {
        return table.otherwise;
      }
      // The row stays at or before the edge, so that the next one is found from here.
      while (row < block.last() && block.compare(row + 1, key, to) <= 0) {
        row++;
      }
      return block.compare(row, key, to) == 0 ? block.charges()[row] : table.otherwise;
    }
  }
}
