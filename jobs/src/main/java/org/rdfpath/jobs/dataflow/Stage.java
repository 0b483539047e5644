package org.rdfpath.jobs.dataflow;

import java.io.Serializable;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * One job's worth of work: a source with its map-side operators, then at most one shuffle with the
 * operators that follow it.
 */
public record Stage<S, T>(
    Outline outline,
    Source<S> source,
    @Nullable Shuffle<S> shuffle,
    Operator<S, T> reduce,
    Output<T> output) {

  /**
   * What a stage has produced.
   *
   * @param parts its records, if it keeps them
   * @param notes what its tasks reported, in the order of the tasks
   * @param folder where the files that its tasks created are, if they created any
   */
  public record Result<T>(List<Part<T>> parts, List<Serializable> notes, @Nullable Path folder) {

    public <N> List<N> notes(Class<N> type) {
      return notes.stream().filter(type::isInstance).map(type::cast).toList();
    }
  }
}
