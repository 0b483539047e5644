package org.rdfpath.jobs.dataflow;

import java.util.ArrayList;
import java.util.List;

/** The records of several sources in turn. */
record Concatenation<T>(List<Source<T>> sources) implements Source<T> {

  @Override
  public long rows() {
    return sources.stream().mapToLong(Source::rows).sum();
  }

  @Override
  public List<Split<T>> splits(int shares) {
    double share = Math.max(1.0, (double) rows() / shares);
    List<Split<T>> packed = new ArrayList<>();
    List<Split<T>> open = new ArrayList<>();
    double openRows = 0;
    for (Source<T> source : sources) {
      List<Split<T>> splits = source.splits((int) Math.max(1, Math.round(source.rows() / share)));
      for (Split<T> split : splits) {
        open.add(split);
        openRows += (double) source.rows() / splits.size();
        if (openRows >= 0.75 * share) {
          packed.add(new Split.Sequence<>(List.copyOf(open)));
          open.clear();
          openRows = 0;
        }
      }
    }
    if (!open.isEmpty()) {
      packed.add(new Split.Sequence<>(List.copyOf(open)));
    }
    return packed;
  }
}
