package org.rdfpath.jobs.dataflow;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Says which reducer gets a record: by the range of the order that it falls in, or by the hash of
 * its group. See {@link Shuffle}.
 *
 * @param boundaries where the ranges of the second and later reducers begin; none if they hash
 */
public record Partitioning<S>(Order<S> order, int reducers, List<S> boundaries) {

  /** Each reducer's share of some sorted records, in order. */
  public List<List<S>> shares(List<S> sorted) {
    return boundaries.size() + 1 < reducers ? byHash(sorted) : byRange(sorted);
  }

  private List<List<S>> byHash(List<S> buffer) {
    List<List<S>> shares = Stream.<List<S>>generate(ArrayList::new).limit(reducers).toList();
    for (S record : buffer) {
      shares.get(Math.floorMod(HashCommon.mix(order.hashGroup(record)), shares.size())).add(record);
    }
    return shares;
  }

  private List<List<S>> byRange(List<S> buffer) {
    List<List<S>> shares = new ArrayList<>();
    int from = 0;
    for (int reducer = 0; reducer <= boundaries.size(); reducer++) {
      int to = reducer == boundaries.size() ? buffer.size() : cut(buffer, reducer);
      shares.add(buffer.subList(from, to));
      from = to;
    }
    return shares;
  }

  /**
   * Where a reducer's share ends. If several boundaries fall within one group, and the order {@link
   * Order#spreads}, their reducers share that group.
   */
  private int cut(List<S> buffer, int reducer) {
    S boundary = boundaries.get(reducer);
    int first = search(buffer, boundary, 0);
    if (!order.spreads()) {
      return first;
    }
    int firstEqual = search(boundaries, boundary, 0);
    int sharers = search(boundaries, boundary, 1) - firstEqual + 1;
    long equal = (long) search(buffer, boundary, 1) - first;
    return first + (int) (equal * (reducer - firstEqual + 1) / sharers);
  }

  /** The first index whose group compares with the probe's as at least {@code sign}. */
  private int search(List<S> sorted, S probe, int sign) {
    int low = 0;
    int high = sorted.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Integer.signum(order.compareGroups(sorted.get(middle), probe)) < sign) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
