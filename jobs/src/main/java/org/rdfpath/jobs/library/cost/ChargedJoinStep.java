package org.rdfpath.jobs.library.cost;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Walker;
import org.rdfpath.jobs.library.join.Batch;

/**
 * The merge join for a hop that checks or charges its edges: it merges records with the partitions
 * and with an {@link EdgeTable}.
 *
 * @param listsCharges whether paths keep each charge beside their sum
 */
record ChargedJoinStep<T>(Walker<T> walker, EdgeTable table, boolean listsCharges)
    implements Operator<T, T> {
  @Override
  public Sink<T> open(Task task, Sink<T> out) {
    EdgeTable.Reader charges = table.open(task);
    return new Batch<>(walker.type(), walker::node) {
      @Override
      protected void handle(List<T> batch, long[] nodes) throws IOException {
        for (int i = 0; i < table.edges().ids().size(); i++) {
          int index = i;
          long edge = table.edges().ids().get(index);
          Batch.merge(
              nodes,
              task.store().adjacency(edge),
              (from, to, cursor) -> {
                do {
                  task.tick();
                  Charge charge = charges.charge(index, nodes[from], cursor.to());
                  for (int at = from; at < to && charge != null; at++) {
                    T longer = walker.extend(batch.get(at), edge, cursor.to());
                    if (longer != null) {
                      out.accept(walker.charge(longer, charge.amount(), listsCharges));
                    }
                  }
                } while (cursor.nextOf(nodes[from]));
              });
        }
      }
    };
  }
}
