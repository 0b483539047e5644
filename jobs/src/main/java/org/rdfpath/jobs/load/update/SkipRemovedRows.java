package org.rdfpath.jobs.load.update;

import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.load.build.IdTriple;

/** Of a store's rows in order, passes on those that are not among the {@code removed}. */
record SkipRemovedRows(Dataset<IdTriple> removed) implements Operator<IdTriple, IdTriple> {
  @Override
  public Sink<IdTriple> open(Task task, Sink<IdTriple> out) {
    if (removed.isEmpty()) {
      return out.withoutFinish();
    }
    DatasetCursor<IdTriple> cursor = task.closeLater(new DatasetCursor<>(removed, task.conf()));
    return Sink.closing(
        row -> {
          IdTriple next = cursor.seek(row, IdTriple.Type.INSTANCE);
          if (next == null || IdTriple.Type.INSTANCE.compare(next, row) != 0) {
            out.accept(row);
          }
        },
        cursor);
  }
}
