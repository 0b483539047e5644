package org.rdfpath.jobs.library.bfs.bestfirst;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's algorithm in a {@link ProductGraph}. A label stands for a path: its last arc, and the
 * label of the rest. Labels are settled best first, with the same rule for ties as a search by
 * levels has.
 *
 * <p>Under a bound on length, one label for each state is not enough: a dear path of two edges may
 * still reach a node that the cheap path of five edges cannot within the bound. So a state then
 * also settles each dearer path that is shorter than all before it.
 *
 * <p>Costs are exact decimals, which are slow to add. So labels are compared as doubles, and
 * exactly only if those are close.
 */
final class Dijkstra {
  static final int NONE = -1;

  /** Rounded sums that differ by more than this share are in the order of the exact ones. */
  private static final double MARGIN = 1 + 1e-7;

  private final ProductGraph graph;
  private final boolean backward;
  private final boolean bounded;
  private final Runnable tick;

  /** For each state, the best label that waits for it, and the last that it has settled. */
  private final int[] waiting;

  private final int[] settled;
  private final IntHeapPriorityQueue queue = new IntHeapPriorityQueue(this::compareWaiting);
  private int labels;
  private int[] states = new int[0];
  private int[] arcs = new int[0];
  private int[] parents = new int[0];
  private int[] lengths = new int[0];

  /** The label that the same state had settled before. */
  private int[] earlier = new int[0];

  private double[] rounded = new double[0];

  /** The exact costs. Most labels never need theirs, so it is null until then. */
  private @Nullable BigDecimal[] costs = new BigDecimal[0];

  private int maxLength;
  private IntPredicate open = arc -> true;

  /** A tree whose paths are found {@code backward} or not, and may be {@code bounded} in length. */
  Dijkstra(ProductGraph graph, boolean backward, boolean bounded, Runnable tick) {
    this.graph = graph;
    this.backward = backward;
    this.bounded = bounded;
    this.tick = tick;
    this.waiting = new int[graph.states()];
    this.settled = new int[graph.states()];
    Arrays.fill(waiting, NONE);
    Arrays.fill(settled, NONE);
  }

  /** Begins anew at a state, for paths of at most so many arcs, all of which are open. */
  void start(int origin, int mostArcs, IntPredicate openArcs) {
    for (int label = 0; label < labels; label++) {
      waiting[states[label]] = NONE;
      settled[states[label]] = NONE;
    }
    labels = 0;
    queue.clear();
    maxLength = mostArcs;
    open = openArcs;
    queue.enqueue(add(origin, NONE, NONE, 0, 0));
    costs[0] = BigDecimal.ZERO;
  }

  /** Settles the next best label and returns it, or {@link #NONE} if none is left. */
  int next() {
    while (!queue.isEmpty()) {
      tick.run();
      int label = queue.dequeueInt();
      int state = states[label];
      if (isOfUse(state, lengths[label])) {
        earlier[label] = settled[state];
        settled[state] = label;
        if (!graph.roundsExactly()) {
          // The cost of a longer path then takes one addition, and no walk to the origin.
          costs[label] = cost(label);
        }
        ProductGraph.Index leaving = graph.leaving();
        for (int at = leaving.first()[state];
            at < leaving.first()[state + 1] && lengths[label] < maxLength;
            at++) {
          relax(label, leaving.arcs()[at]);
        }
        return label;
      }
    }
    return NONE;
  }

  private boolean isOfUse(int state, int length) {
    return settled[state] == NONE || (bounded && length < lengths[settled[state]]);
  }

  private void relax(int parent, int arc) {
    int state = graph.to(arc);
    int length = lengths[parent] + 1;
    if (!isOfUse(state, length)) {
      return;
    }
    double sum = rounded[parent] + graph.rounded(arc);
    int rival = waiting[state];
    boolean mayYield = rival != NONE && (!bounded || lengths[rival] <= length);
    if ((mayYield && isClearlyMore(sum, rounded[rival])) || !open.test(arc)) {
      return;
    }
    int label = add(state, arc, parent, length, sum);
    boolean better = rival == NONE || compareWaiting(label, rival) < 0;
    if (better || !mayYield) {
      waiting[state] = better ? label : rival;
      queue.enqueue(label);
    } else {
      labels--;
    }
  }

  private static boolean isClearlyMore(double left, double right) {
    return left > right * MARGIN + Double.MIN_NORMAL && left < Double.POSITIVE_INFINITY;
  }

  private int add(int state, int arc, int parent, int length, double sum) {
    if (labels == states.length) {
      int room = 1024 + 2 * labels;
      states = Arrays.copyOf(states, room);
      arcs = Arrays.copyOf(arcs, room);
      parents = Arrays.copyOf(parents, room);
      lengths = Arrays.copyOf(lengths, room);
      earlier = Arrays.copyOf(earlier, room);
      rounded = Arrays.copyOf(rounded, room);
      costs = Arrays.copyOf(costs, room);
    }
    states[labels] = state;
    arcs[labels] = arc;
    parents[labels] = parent;
    lengths[labels] = length;
    rounded[labels] = sum;
    costs[labels] = null;
    return labels++;
  }

  /** By cost and length; labels of one state then by the rule on ties. */
  private int compareWaiting(int left, int right) {
    if (isClearlyMore(rounded[left], rounded[right])) {
      return 1;
    } else if (isClearlyMore(rounded[right], rounded[left])) {
      return -1;
    }
    int order =
        graph.roundsExactly()
            ? Double.compare(rounded[left], rounded[right])
            : cost(left).compareTo(cost(right));
    order = order != 0 ? order : Integer.compare(lengths[left], lengths[right]);
    order = order != 0 ? order : Integer.compare(states[left], states[right]);
    if (order != 0) {
      return order;
    }
    // The hop that reads first decides: forwards, that is the last difference on the way back.
    for (int one = left, other = right;
        one != other && !(backward && order != 0);
        one = parents[one], other = parents[other]) {
      int here = graph.compare(arcs[one], arcs[other], backward);
      order = here != 0 ? here : order;
    }
    return order;
  }

  /** The best settled label of a state that has at most so many arcs, or {@link #NONE}. */
  int best(int state, int mostArcs) {
    int best = NONE;
    for (int label = settled[state];
        label != NONE && lengths[label] <= mostArcs;
        label = earlier[label]) {
      best = label;
    }
    return best;
  }

  /** Whether a settled label is the best of its state. */
  boolean isFirst(int label) {
    return earlier[label] == NONE;
  }

  int state(int label) {
    return states[label];
  }

  int length(int label) {
    return lengths[label];
  }

  BigDecimal cost(int label) {
    BigDecimal cost = costs[label];
    if (cost == null) {
      cost =
          graph.roundsExactly()
              ? BigDecimal.valueOf((long) rounded[label])
              : cost(parents[label]).add(graph.charge(arcs[label]).amount());
      costs[label] = cost;
    }
    return cost;
  }

  /** A label's arcs from the origin on, at the beginning of an array of some size. */
  int[] arcs(int label, int size) {
    int[] path = new int[size];
    for (int at = label; arcs[at] != NONE; at = parents[at]) {
      path[lengths[at] - 1] = arcs[at];
    }
    return path;
  }
}
