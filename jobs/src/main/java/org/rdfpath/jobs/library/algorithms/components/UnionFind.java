package org.rdfpath.jobs.library.algorithms.components;

import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Union-find with path halving, which all cores may use at once. A root is linked under a lesser
 * root by compare-and-set, so the root of a set is its least number, whatever the order of the
 * links.
 */
final class UnionFind {
  /** One more than each number's parent; 0 for a number that has not been added. */
  private final AtomicIntegerArray parents;

  UnionFind(int size) {
    parents = new AtomicIntegerArray(size);
  }

  boolean has(int node) {
    return parents.get(node) != 0;
  }

  /** Adds two numbers, which may be equal, and joins their sets. */
  void link(int one, int other) {
    int left = find(one);
    int right = find(other);
    while (left != right) {
      int greater = Math.max(left, right);
      if (parents.compareAndSet(greater, greater + 1, Math.min(left, right) + 1)) {
        return;
      }
      left = find(left);
      right = find(right);
    }
  }

  /** The root of a number's set. A new number is added. */
  int find(int node) {
    int at = node;
    int parent = parents.get(at) - 1;
    if (parent < 0) {
      parents.compareAndSet(at, 0, at + 1);
      parent = parents.get(at) - 1;
    }
    while (parent != at) {
      int grandparent = parents.get(parent) - 1;
      if (grandparent == parent) {
        return parent;
      }
      // Any ancestor will do as a parent, so it does no harm if this undoes another core's step.
      parents.lazySet(at, grandparent + 1);
      at = grandparent;
      parent = parents.get(at) - 1;
    }
    return at;
  }
}
