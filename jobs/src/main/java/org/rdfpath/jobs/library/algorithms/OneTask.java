package org.rdfpath.jobs.library.algorithms;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.jobs.plan.Executor;

/**
 * The source of a stage whose one task does all the work, such as an algorithm on arrays.
 *
 * @param rows about how many records the task handles
 */
public record OneTask<T>(Work<T> work, long rows) implements Source<T> {
  /** What the task does. */
  @FunctionalInterface
  public interface Work<T> extends Serializable {
    void run(TaskRun run, Sink<T> out) throws IOException;
  }

  /**
   * A stage that does some work on so many edges, and gives about {@code rowsOut} records. Without
   * a cluster a job would use the same heap and cores as the client, so no size asks for one.
   */
  public static <T> Flow<T> flow(
      Executor executor,
      String action,
      RecordType<T> type,
      long edges,
      double rowsOut,
      Work<T> work) {
    Sizing sizing = executor.engine().sizing();
    long rows = Math.max(1, sizing.isEmbedded() ? Math.min(edges, sizing.clientRows()) : edges);
    return Flow.from(executor.engine(), action, type, new OneTask<>(work, rows)).expecting(rowsOut);
  }

  /** Runs such a stage, and passes its task's notices on to the user. */
  public static <T> Stage.Result<T> keep(Flow<T> flow, Executor executor) throws IOException {
    Stage.Result<T> result = flow.keep();
    result
        .notes(TaskRun.Notice.class)
        .forEach(notice -> executor.engine().monitor().notice(notice.message()));
    return result;
  }

  @Override
  public List<Split<T>> splits(int shares) {
    return List.of(new Whole<>(work));
  }

  private record Whole<T>(Work<T> work) implements Split<T> {
    @Override
    public void read(Task task, Sink<T> out) throws IOException {
      try (TaskRun run = new TaskRun(task)) {
        work.run(run, out);
      }
    }

    @Override
    public long size() {
      return TaskRun.WHOLE;
    }
  }
}
