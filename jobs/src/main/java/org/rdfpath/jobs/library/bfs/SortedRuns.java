package org.rdfpath.jobs.library.bfs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.Task;

/** Looks records up in several sorted datasets, given probes that mostly ascend. */
public final class SortedRuns<T> {
  private final List<DatasetCursor<T>> cursors = new ArrayList<>();
  private final Order<T> order;

  public SortedRuns(List<Dataset<T>> runs, Order<T> order, Task task) {
    this.order = order;
    for (Dataset<T> run : runs) {
      cursors.add(task.closeLater(new DatasetCursor<>(run, task.conf())));
    }
  }

  public int size() {
    return cursors.size();
  }

  /** The first record of the probe's group in one of the runs, if it has any. */
  public @Nullable T first(int run, T probe) throws IOException {
    return inGroup(cursors.get(run).seek(probe, order), probe);
  }

  /** The record after the one last found in a run, if it is of the probe's group too. */
  public @Nullable T next(int run, T probe) throws IOException {
    cursors.get(run).next();
    return inGroup(cursors.get(run).peek(), probe);
  }

  /** Every record of the probe's group, in all runs. */
  public List<T> all(T probe) throws IOException {
    List<T> all = new ArrayList<>();
    for (int run = 0; run < size(); run++) {
      for (T found = first(run, probe); found != null; found = next(run, probe)) {
        all.add(found);
      }
    }
    return all;
  }

  private @Nullable T inGroup(@Nullable T found, T probe) {
    return found != null && order.compareGroups(found, probe) == 0 ? found : null;
  }
}
