package org.rdfpath.jobs.library.order;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Cost;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.HopOrder;
import org.rdfpath.jobs.graph.Trace;

/**
 * One best path in order of time to each node, from one start after another. It searches over
 * statements in place of nodes: breadth first, or by Dijkstra's algorithm if they have costs.
 *
 * <p>Where a path can go on depends only on its last statement. So the first path to take a
 * statement is the best one that can, and no other need take it. A node's statements are sorted by
 * value, so a path finds those that it may take by a binary search. The work is that of sorting the
 * statements, however many paths there are.
 */
public final class OrderedSearch implements InTaskSearch.Finder {
  /** A label, and its place in the queue. */
  public static final int LABEL_BYTES = 48;

  /**
   * What is asked. The first filter is about the node of each hop, and the second about the last.
   *
   * @param hops whether the paths are wanted with their hops
   * @param maxLabels the most labels that a task has room for
   */
  public record Terms(
      Constraint constraint, int maxHops, boolean hops, boolean listsCharges, long maxLabels)
      implements InTaskSearch.Method {
    @Override
    public HopGraph.Layout layout() {
      return HopGraph.Layout.BY_VALUE;
    }

    @Override
    public InTaskSearch.Finder open(
        HopGraph graph, List<boolean[]> passing, Task task, Sink<EncodedPath> out) {
      return new OrderedSearch(this, graph, passing, task, out);
    }
  }

  /** A path, by its last statement. The path of no edge has no parent. */
  private record Label(
      @Nullable Label parent,
      int node,
      int row,
      int length,
      BigDecimal cost,
      boolean samePathAsPrevious) {}

  private final Terms terms;
  private final HopGraph graph;
  private final HopTable table;
  private final boolean[] passing;
  private final boolean[] wanted;
  private final Task task;
  private final Sink<EncodedPath> out;
  private final ValueScale.Window window;
  private final int[] own;
  private final int[] handedOn;
  private final boolean monotone;
  private final boolean byCost;
  private final Queue<Label> queue;
  private final List<Label> offers = new ArrayList<>();

  /** The rows that some path has taken, and the nodes that one has left, to be forgotten again. */
  private final BitSet taken = new BitSet();

  private final BitSet left = new BitSet();
  private final IntArrayList touched = new IntArrayList();

  /** For each node, the most favourable clock of the better paths there, as a signed rank. */
  private final int[] earliest;

  private int start;

  private OrderedSearch(
      Terms terms, HopGraph graph, List<boolean[]> passing, Task task, Sink<EncodedPath> out) {
    this.terms = terms;
    this.graph = graph;
    this.table = graph.table(0);
    this.passing = passing.get(0);
    this.wanted = passing.get(1);
    this.task = task;
    this.out = out;
    HopOrder.Check check = table.source().order().checks().get(0);
    this.window = graph.scale().window(check);
    this.own = table.ranks()[check.own()];
    this.handedOn = table.ranks()[check.handedOn()];
    this.monotone = check.max() == null;
    this.byCost = table.source().isCharged();
    this.queue = byCost ? new PriorityQueue<>(this::compare) : new ArrayDeque<>();
    this.earliest = new int[graph.nodes()];
    Arrays.fill(earliest, Integer.MAX_VALUE);
  }

  @Override
  public boolean from(int root) throws IOException {
    forget();
    start = root;
    queue.add(new Label(null, root, -1, 0, BigDecimal.ZERO, false));
    for (long labels = 0; !queue.isEmpty(); labels++) {
      task.tick();
      Label label = queue.remove();
      boolean isBest = !left.get(label.node);
      if (label.length > 0 && label.node == start) {
        return passOn(label);
      } else if (labels + queue.size() > terms.maxLabels) {
        return false;
      } else if (isBest) {
        left.set(label.node);
        touched.add(label.node);
        if (label.length > 0 && !terms.constraint.rings() && wanted[label.node] && !passOn(label)) {
          return false;
        }
      }
      if (label.length < terms.maxHops && (!byCost || label.length == 0 || improves(label))) {
        offer(label);
      }
      // Ties go to the least ids, so what grows from one path is queued in that order.
      if (queue.isEmpty() || !queue.element().samePathAsPrevious) {
        queueOffers();
      }
    }
    return true;
  }

  /** Takes the statements that a path may take, and that no better path has taken. */
  private void offer(Label label) {
    int past = firstRow(label, 1);
    for (int row = taken.nextClearBit(firstRow(label, 0));
        row < past;
        row = taken.nextClearBit(row + 1)) {
      taken.set(row);
      int to = table.to()[row];
      boolean mayEnd = to != start || (terms.constraint.rings() && wanted[to]);
      if (passing[to] && mayEnd && window.sign() * handedOn[row] < earliest[to]) {
        offers.add(
            new Label(
                label,
                to,
                row,
                label.length + 1,
                byCost ? label.cost.add(table.charge(row)) : label.cost,
                false));
      }
    }
  }

  /** The first row of a path's node whose {@link ValueScale.Window#place} is at least this. */
  private int firstRow(Label label, int place) {
    int low = table.first()[label.node];
    int high = table.first()[label.node + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if ((label.length == 0 ? 0 : window.place(handedOn[label.row], own[middle])) < place) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void queueOffers() {
    if (byCost) {
      queue.addAll(offers);
    } else {
      offers.sort(this::compareLastHops);
      int previous = -1;
      for (Label label : offers) {
        if (improves(label)) {
          boolean same = previous >= 0 && table.sameEdge(previous, label.row);
          queue.add(
              same
                  ? new Label(label.parent, label.node, label.row, label.length, label.cost, true)
                  : label);
          previous = label.row;
        }
      }
    }
    offers.clear();
  }

  /** Whether no better path dominates this one, for labels that come in order of merit. */
  private boolean improves(Label label) {
    int clock = window.sign() * handedOn[label.row];
    if (clock >= earliest[label.node]) {
      return false;
    } else if (monotone) {
      touched.add(label.node);
      earliest[label.node] = clock;
    }
    return true;
  }

  private int compareLastHops(Label one, Label other) {
    int order = compareEdges(one, other);
    order =
        order != 0
            ? order
            : window.sign() * Integer.compare(handedOn[one.row], handedOn[other.row]);
    return order != 0
        ? order
        : Integer.compare(table.statements()[one.row], table.statements()[other.row]);
  }

  private int compareEdges(Label one, Label other) {
    int order =
        table.edges().length == 0 ? 0 : Long.compare(table.edge(one.row), table.edge(other.row));
    return order != 0 ? order : Integer.compare(one.node, other.node);
  }

  /** The order of merit. Of the hops in which two paths differ, the earliest decides. */
  @SuppressWarnings(
      "ReferenceEquality") // From a label that they share back, two paths are the same.
  private int compare(Label one, Label other) {
    int order = one.cost.compareTo(other.cost);
    order = order != 0 ? order : Integer.compare(one.length, other.length);
    if (order != 0) {
      return order;
    }
    for (Label a = one, b = other;
        a != b;
        a = requireNonNull(a.parent), b = requireNonNull(b.parent)) {
      int here = compareEdges(a, b);
      order = here != 0 ? here : order;
    }
    return order != 0 || one.length == 0 ? order : compareLastHops(one, other);
  }

  /** Passes a best path on, unless it breaks the rule on revisits, and says whether it did. */
  private boolean passOn(Label last) throws IOException {
    boolean whole = terms.hops || terms.constraint.limitsRevisits();
    long[] hops = whole ? new long[2 * last.length] : EncodedPath.NONE;
    long[] statements = whole ? new long[last.length] : EncodedPath.NONE;
    Cost cost = terms.listsCharges ? Cost.ZERO : Cost.of(last.cost);
    for (Label label = last; whole && label.parent != null; label = label.parent) {
      hops[2 * label.length - 2] = table.edge(label.row);
      hops[2 * label.length - 1] = graph.id(label.node);
      statements[label.length - 1] = table.statements()[label.row];
      cost = terms.listsCharges ? cost.plus(table.charge(label.row), 2 * label.length - 1) : cost;
    }
    EncodedPath path =
        new EncodedPath(
            graph.id(last.node),
            graph.id(start),
            last.length,
            1,
            hops,
            EncodedPath.NONE,
            cost,
            whole ? Trace.of(statements) : Trace.NONE);
    boolean allowed = !terms.constraint.limitsRevisits() || terms.constraint.allows(path);
    if (allowed) {
      out.accept(path);
    }
    return allowed;
  }

  private void forget() {
    for (int i = 0; i < touched.size(); i++) {
      int node = touched.getInt(i);
      if (left.get(node)) {
        taken.clear(table.first()[node], table.first()[node + 1]);
        left.clear(node);
      }
      earliest[node] = Integer.MAX_VALUE;
    }
    touched.clear();
    queue.clear();
    offers.clear();
  }
}
