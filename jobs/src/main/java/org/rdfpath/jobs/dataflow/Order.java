package org.rdfpath.jobs.dataflow;

import java.io.Serializable;
import java.util.Comparator;

/** The order in which a shuffle delivers records, and which of them it keeps in one task. */
public interface Order<T> extends Comparator<T>, Serializable {

  /** A non-negative number that never falls as records ascend, so that a radix sort can use it. */
  default long major(T record) {
    return 0;
  }

  /** Likewise, among records of one major number. */
  default long minor(T record) {
    return 0;
  }

  /** Whether records with equal major and minor numbers are equal in this order. */
  default boolean numbersDecide() {
    return false;
  }

  /** A coarser order, whose equal records go to one task. */
  default int compareGroups(T left, T right) {
    return compare(left, right);
  }

  /**
   * Whether only each task's records need be in order, so that {@link #hashGroup} may deal them.
   */
  default boolean mayHash() {
    return false;
  }

  /** A hash that the records of a group share. */
  default int hashGroup(T record) {
    return 0;
  }

  /** Whether a group's records need not meet, so that a large group may be dealt to many tasks. */
  default boolean spreads() {
    return false;
  }
}
