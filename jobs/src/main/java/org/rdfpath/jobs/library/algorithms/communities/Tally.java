package org.rdfpath.jobs.library.algorithms.communities;

import java.util.Arrays;
import java.util.stream.Stream;
import org.rdfpath.jobs.library.algorithms.TaskRun;

/**
 * Adds up weights by label, for one node's neighbours at a time. It is a hash table that is as
 * large as the node needs, and is emptied in the time that it took to fill. An array by label would
 * take each thread 8 bytes for every node of the graph.
 */
final class Tally {
  /** The most heap for a label. */
  static final int LABEL_BYTES = 48;

  /** For each slot the place of its label in {@link #labels} plus one, or 0 if it is free. */
  private int[] places = new int[16];

  private int[] labels = new int[8];
  private int[] slots = new int[8];
  private double[] weights = new double[8];
  private int size;

  /** A tally for each thread. */
  static Tally[] each(TaskRun run) {
    return Stream.generate(Tally::new).limit(run.threads()).toArray(Tally[]::new);
  }

  /** How many labels there are. They are numbered in the order in which they came. */
  int size() {
    return size;
  }

  int label(int place) {
    return labels[place];
  }

  double weight(int place) {
    return weights[place];
  }

  /** The least label of those with the most weight, if there is any. */
  int heaviest(int otherwise) {
    int best = otherwise;
    double most = 0;
    for (int place = 0; place < size; place++) {
      if (weights[place] > most || (weights[place] == most && labels[place] < best)) {
        best = labels[place];
        most = weights[place];
      }
    }
    return best;
  }

  void clear() {
    for (int place = 0; place < size; place++) {
      places[slots[place]] = 0;
    }
    size = 0;
  }

  void add(int label, double weight) {
    int slot = slotOf(label);
    if (places[slot] != 0) {
      weights[places[slot] - 1] += weight;
      return;
    }
    labels[size] = label;
    weights[size] = weight;
    slots[size] = slot;
    places[slot] = ++size;
    if (size == labels.length) {
      grow();
    }
  }

  private int slotOf(int label) {
    int mask = places.length - 1;
    // Labels that are close stay close in the table, which one hub may have made very large.
    int slot = (label + (label >>> 6) * 0x9E3779B9) & mask;
    while (places[slot] != 0 && labels[places[slot] - 1] != label) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    labels = Arrays.copyOf(labels, 2 * size);
    weights = Arrays.copyOf(weights, 2 * size);
    slots = new int[2 * size];
    places = new int[4 * size];
    for (int place = 0; place < size; place++) {
      slots[place] = slotOf(labels[place]);
      places[slots[place]] = place + 1;
    }
  }
}
