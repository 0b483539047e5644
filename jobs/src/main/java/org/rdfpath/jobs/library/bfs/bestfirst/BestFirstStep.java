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
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Cost;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.bfs.level.RefuseFreeCycles;
import org.rdfpath.jobs.library.join.NodeTest;
import org.rdfpath.parser.Repeat;
import org.rdfpath.store.EdgeIds;

/**
 * Searches from each start on its own, best path first, in edges that fit in the task's memory. It
 * builds only the paths that it passes on.
 *
 * @param last what the last node must pass
 * @param listsCharges whether paths keep each charge beside their sum
 */
record BestFirstStep(
    List<Leg> legs,
    int maxHops,
    NodeTest last,
    Payload payload,
    Shortest shortest,
    Cycles cycles,
    boolean listsCharges)
    implements Operator<EncodedPath, EncodedPath> {
  @Override
  public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
    return new Sink<>() {
      private @Nullable Searches searches;

      @Override
      public void accept(EncodedPath origin) throws IOException {
        if (searches == null) {
          searches = new Searches(ProductGraphReader.read(legs, task), task, out);
        }
        searches.from(origin);
      }
    };
  }

  /** What the searches of one task share. */
  private final class Searches {
    private final ProductGraph graph;
    private final Task task;
    private final Sink<EncodedPath> out;
    private final BitSet wanted;
    private final int wantedCount;
    private final KShortestPaths.Terms terms;
    private final Dijkstra tree;
    private @Nullable Dijkstra spare;

    Searches(ProductGraph graph, Task task, Sink<EncodedPath> out) throws IOException {
      this.graph = graph;
      this.task = task;
      this.out = out;
      this.wanted = last.open(task).passing(graph.nodes());
      this.wantedCount = wanted.cardinality();
      this.terms =
          new KShortestPaths.Terms(
              cycles,
              (int) Math.min(Integer.MAX_VALUE, (long) maxHops * graph.legs()),
              payload.isBackward());
      this.tree = newTree();
    }

    private Dijkstra newTree() {
      return new Dijkstra(
          graph, payload.isBackward(), maxHops < Repeat.Search.UNBOUNDED, task::tick);
    }

    void from(EncodedPath origin) throws IOException {
      int start = Arrays.binarySearch(graph.nodes(), origin.end());
      if (start < 0) {
        return;
      }
      // The best path of single edges has no cycle, so every rule allows it.
      boolean treeSuffices = shortest.isOne() && (cycles == Cycles.ALL || graph.legs() == 1);
      IntArrayList reached = new IntArrayList();
      int missing = wantedCount - (wanted.get(start) ? 1 : 0);
      tree.start(start, terms.maxLength(), arc -> true);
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
        rank(origin, start, reached.getInt(i));
      }
    }

    private EncodedPath best(EncodedPath origin, int label) {
      return payload.hops()
          ? path(origin, tree.arcs(label, tree.length(label)))
          : EncodedPath.summary(
                  graph.nodes()[tree.state(label)], origin.start(), tree.length(label), 1)
              .withCost(Cost.of(tree.cost(label)));
    }

    private void rank(EncodedPath origin, int start, int target) throws IOException {
      KShortestPaths paths = new KShortestPaths(graph, tree, this::spare, terms, start, target);
      EncodedPath first = null;
      for (int count = 0; count < shortest.count(); count++) {
        task.tick();
        int[] arcs = paths.next(first != null && shortest.isAll() ? first.cost().total() : null);
        if (arcs == null) {
          return;
        } else if (shortest.isAll() && cycles == Cycles.ALL) {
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

    /** A cycle in one of the cheapest paths costs nothing. */
    private void refuseCycle(int[] arcs) {
      IntSet passed = new IntOpenHashSet();
      passed.add(graph.from(arcs[0]));
      for (int arc : arcs) {
        if (!passed.add(graph.to(arc))) {
          throw RefuseFreeCycles.error(graph.nodes()[graph.node(graph.to(arc))], task.store());
        }
      }
    }

    private EncodedPath path(EncodedPath origin, int[] arcs) {
      long[] hops = new long[2 * arcs.length];
      BigDecimal total = BigDecimal.ZERO;
      List<BigDecimal> items = new ArrayList<>();
      for (int i = 0; i < arcs.length; i++) {
        int arc = arcs[i];
        int at = 2 * (payload.isBackward() ? arcs.length - 1 - i : i);
        hops[at] = payload.isBackward() ? EdgeIds.reversed(graph.edge(arc)) : graph.edge(arc);
        hops[at + 1] =
            graph.nodes()[graph.node(payload.isBackward() ? graph.from(arc) : graph.to(arc))];
        total = total.add(graph.charge(arc).amount());
        if (listsCharges) {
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
          listsCharges ? new Cost(total, items) : Cost.of(total));
    }
  }
}
