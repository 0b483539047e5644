package org.rdfpath.jobs.library.bfs.bestfirst;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Cost;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.bfs.level.FreeCycles;
import org.rdfpath.jobs.library.join.NodeTest;
import org.rdfpath.parser.Repeat;
import org.rdfpath.store.EdgeIds;

/**
 * The best paths from any start within one {@link ProductGraph}. {@link Dijkstra} finds the best to
 * each node. If more are wanted, or the rule on cycles may forbid that one, {@link KShortestPaths}
 * ranks the paths to each wanted node.
 */
final class BestPaths {
  private final ProductGraph graph;
  private final BestFirstSearch.Terms terms;
  private final int maxLength;
  private final Task task;
  private final BitSet wanted;
  private final int wantedCount;
  private final Dijkstra tree;
  private @Nullable Dijkstra spare;

  /** The paths of at most so many edges, to the nodes that pass {@code last}. */
  BestPaths(
      ProductGraph graph, NodeTest last, BestFirstSearch.Terms terms, int maxLength, Task task)
      throws IOException {
    this.graph = graph;
    this.terms = terms;
    this.maxLength = maxLength;
    this.task = task;
    this.wanted = last.open(task).passing(graph.nodes());
    this.wantedCount = wanted.cardinality();
    this.tree = newTree();
  }

  private Dijkstra newTree() {
    return new Dijkstra(graph, terms.payload().isBackward(), isBounded(), task::tick);
  }

  private boolean isBounded() {
    return terms.maxHops() < Repeat.Search.UNBOUNDED;
  }

  void from(EncodedPath origin, Sink<EncodedPath> out) throws IOException {
    int start = Arrays.binarySearch(graph.nodes(), origin.end());
    if (start < 0) {
      return;
    }
    // The best path of single edges has no cycle, so every rule allows it.
    boolean treeSuffices =
        terms.shortest().isOne() && (terms.cycles() == Cycles.ALL || graph.legs() == 1);
    IntArrayList reached = new IntArrayList();
    int missing = wantedCount - (wanted.get(start) ? 1 : 0);
    int forbidden = graph.forbiddenAfter(graph.origin(start));
    tree.start(graph.origin(start), maxLength, arc -> graph.from(arc) != forbidden);
    for (int label = tree.next(); label != Dijkstra.NONE && missing > 0; label = tree.next()) {
      int state = tree.state(label);
      if (state != start && wanted.get(state) && tree.isFirst(label)) {
        if (treeSuffices) {
          out.accept(best(origin, label));
          missing--;
        } else {
          reached.add(state);
        }
      }
    }
    for (int i = 0; i < reached.size(); i++) {
      rank(origin, graph.origin(start), reached.getInt(i), out);
    }
  }

  private EncodedPath best(EncodedPath origin, int label) {
    return terms.payload().hops()
        ? path(origin, tree.arcs(label, tree.length(label)))
        : EncodedPath.summary(
                graph.nodes()[tree.state(label)], origin.start(), tree.length(label), 1)
            .withCost(Cost.of(tree.cost(label)));
  }

  private void rank(EncodedPath origin, int start, int target, Sink<EncodedPath> out)
      throws IOException {
    Shortest shortest = terms.shortest();
    KShortestPaths.Rules rules =
        new KShortestPaths.Rules(terms.cycles(), maxLength, terms.payload().isBackward());
    KShortestPaths paths = new KShortestPaths(graph, tree, this::spare, rules, start, target);
    EncodedPath first = null;
    for (int count = 0; count < shortest.count(); count++) {
      task.tick();
      int[] arcs = paths.next(first != null && shortest.isAll() ? first.cost().total() : null);
      if (arcs == null) {
        return;
      } else if (shortest.isAll() && terms.cycles() == Cycles.ALL && !isBounded()) {
        refuseCycle(arcs);
      }
      EncodedPath path = path(origin, arcs);
      first = first == null ? path : first;
      out.accept(path);
    }
  }

  private Dijkstra spare() {
    if (spare == null) {
      spare = newTree();
    }
    return spare;
  }

  /** A cycle in one of the cheapest paths costs nothing, so there is no end of such paths. */
  private void refuseCycle(int[] arcs) {
    IntSet passed = new IntOpenHashSet();
    passed.add(graph.from(arcs[0]));
    for (int arc : arcs) {
      if (!passed.add(graph.to(arc))) {
        throw FreeCycles.error(graph.nodes()[graph.node(graph.to(arc))], task.store());
      }
    }
  }

  private EncodedPath path(EncodedPath origin, int[] arcs) {
    boolean backward = terms.payload().isBackward();
    long[] hops = new long[2 * arcs.length];
    BigDecimal total = BigDecimal.ZERO;
    List<BigDecimal> items = new ArrayList<>();
    for (int i = 0; i < arcs.length; i++) {
      int arc = arcs[i];
      int at = 2 * (backward ? arcs.length - 1 - i : i);
      hops[at] = backward ? EdgeIds.reversed(graph.edge(arc)) : graph.edge(arc);
      hops[at + 1] = graph.nodes()[graph.node(backward ? graph.from(arc) : graph.to(arc))];
      total = total.add(graph.charge(arc).amount());
      if (terms.listsCharges()) {
        items.addAll(List.of(BigDecimal.ZERO, graph.charge(arc).amount()));
      }
    }
    return new EncodedPath(
        graph.nodes()[graph.to(arcs[arcs.length - 1])],
        origin.start(),
        arcs.length,
        1,
        hops,
        EncodedPath.NONE,
        terms.listsCharges() ? new Cost(total, items) : Cost.of(total));
  }
}
