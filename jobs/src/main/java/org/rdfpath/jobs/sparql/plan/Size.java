package org.rdfpath.jobs.sparql.plan;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rdfpath.jobs.plan.Growth;

/** A table's size, and about how many different values each slot has that it certainly binds. */
public record Size(double rows, Map<Integer, Double> values) {
  /** A table in which no value of these slots repeats. */
  static Size of(double rows, Set<Integer> slots) {
    return new Size(rows, slots.stream().collect(Collectors.toMap(slot -> slot, slot -> rows)));
  }

  /**
   * The size of a join, on the usual assumption that in each shared slot the smaller set of values
   * is contained in the larger.
   */
  public Size join(Size other) {
    double joined = rows * other.rows;
    Map<Integer, Double> both = new HashMap<>(other.values);
    for (Map.Entry<Integer, Double> own : values.entrySet()) {
      Double theirs = other.values.get(own.getKey());
      joined /= theirs == null ? 1 : Math.max(1, Math.max(theirs, own.getValue()));
      both.merge(own.getKey(), own.getValue(), Math::min);
    }
    return new Size(rows, both)
        .withRows(Growth.NONE.of(Math.max(joined, Math.min(1, rows * other.rows))));
  }

  /** More or fewer solutions, with no new values. */
  public Size withRows(double other) {
    Map<Integer, Double> fewer = new HashMap<>(values);
    fewer.replaceAll((slot, count) -> Math.min(count, other));
    return new Size(other, fewer);
  }

  /** The different combinations of some slots. */
  public Size distinct(Set<Integer> slots) {
    double combinations = 1;
    for (int slot : slots) {
      combinations *= values.getOrDefault(slot, rows);
    }
    return only(slots).withRows(Math.min(rows, combinations));
  }

  /** The same solutions with one more slot, whose value follows from those of some others. */
  Size withSlot(int slot, Set<Integer> sources) {
    Map<Integer, Double> more = new HashMap<>(values);
    more.put(slot, distinct(sources).rows());
    return new Size(rows, more);
  }

  /**
   * After each solution has given some that bind these slots. Those that it had keep their values.
   */
  Size expanded(double growth, Set<Integer> slots) {
    Map<Integer, Double> known = new HashMap<>(of(rows * growth, slots).values);
    known.putAll(only(slots).values);
    return new Size(rows * growth, known);
  }

  Size only(Set<Integer> slots) {
    Map<Integer, Double> kept = new HashMap<>(values);
    kept.keySet().retainAll(slots);
    return new Size(rows, kept);
  }

  public boolean sharesASlotWith(Size other) {
    return !Collections.disjoint(values.keySet(), other.values.keySet());
  }
}
