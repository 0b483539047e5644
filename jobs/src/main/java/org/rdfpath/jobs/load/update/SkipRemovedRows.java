package org.rdfpath.jobs.load.update;

import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.load.build.IdTriple;

/** Of a store's rows in order, passes on those that are not among the {@code removed}. */
record SkipRemovedRows(SortedRows removed) implements Operator<IdTriple, IdTriple> {
  @Override
  public Sink<IdTriple> open(Task task, Sink<IdTriple> out) {
    if (removed.count() == 0) {
      return out.withoutFinish();
    }
    SortedRows.Cursor cursor = task.closeLater(removed.cursor(task.conf()));
    return Sink.closing(
        row -> {
          IdTriple next = cursor.seek(row);
          if (next == null || IdTriple.Type.INSTANCE.compare(next, row) != 0) {
            out.accept(row);
          }
        },
        cursor);
  }
}
