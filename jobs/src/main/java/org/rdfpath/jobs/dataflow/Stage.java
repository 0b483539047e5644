package org.rdfpath.jobs.dataflow;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One job's worth of work: a source with its map-side operators, then at most one shuffle with the
 * operators that follow it.
 */
public record Stage<S, T>(
    StageEstimate outline,
    Source<S> source,
    @Nullable Shuffle<S> shuffle,
    Operator<S, T> reduce,
    Output<T> output) {

  /**
   * What a stage has produced.
   *
   * @param parts its records, if it keeps them
   * @param notes what its tasks reported, in the order of the tasks
   */
  public record Result<T>(List<Part<T>> parts, List<Serializable> notes) {

    public <N> List<N> notes(Class<N> type) {
      return notes.stream().filter(type::isInstance).map(type::cast).toList();
    }
  }

  /**
   * How far the stage has got, from 0 to 1, given that for the phases before and after its shuffle.
   */
  public double progress(double map, double reduce) {
    if (shuffle == null) {
      return map;
    }
    double mapWork = Math.max(1, shuffle.work());
    double mapShare = mapWork / (mapWork + shuffle.rows() + Math.max(0, outline.work() - mapWork));
    return mapShare * map + (1 - mapShare) * Math.min(1, reduce);
  }
}
