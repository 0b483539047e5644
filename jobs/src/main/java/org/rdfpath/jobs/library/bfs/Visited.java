package org.rdfpath.jobs.library.bfs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Runner;

/**
 * What a search has kept so far, as sorted runs, in the manner of a log-structured merge tree. Each
 * level adds its records as a new run and rewrites no other. Only when there are many runs are the
 * smaller ones merged into one, so that a task need not open a file for every level.
 */
public final class Visited<T> {
  private final Runner runner;
  private final int maxRuns;
  private final Order<T> order;
  private final Operator<T, T> afterMerge;
  private final List<Dataset<T>> runs = new ArrayList<>();

  public Visited(Runner runner, int maxRuns, Order<T> order, Operator<T, T> afterMerge) {
    this.runner = runner;
    this.maxRuns = maxRuns;
    this.order = order;
    this.afterMerge = afterMerge;
  }

  public List<Dataset<T>> runs() {
    return List.copyOf(runs);
  }

  /** Adds a level that no search will look into, and so merges nothing. */
  public void append(Dataset<T> level) {
    runs.add(level);
  }

  /** Adds a level. It stays a run of its own until the next is added, to serve as the frontier. */
  public void add(Dataset<T> level) throws IOException {
    if (runs.size() >= maxRuns) {
      int from = runs.size() - 1;
      long rows = runs.get(from).rows();
      while (from > 0 && (from > maxRuns / 2 || runs.get(from - 1).rows() <= rows)) {
        rows += runs.get(--from).rows();
      }
      List<Dataset<T>> newest = runs.subList(from, runs.size());
      Dataset<T> merged =
          Flow.consuming(runner, Dataset.concat(level.type(), newest))
              .serving("merge visited nodes")
              .shuffle("shuffle by node", order)
              .apply("", afterMerge)
              .materialize();
      newest.clear();
      runs.add(merged);
    }
    runs.add(level);
  }

  /** All that was kept, as a flow that releases it. */
  public Flow<T> consume(RecordType<T> type) {
    return Flow.consuming(runner, Dataset.concat(type, runs));
  }
}
