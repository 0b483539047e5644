package org.rdfpath.jobs.library.algorithms;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.rdfpath.jobs.dataflow.Source;

/** A small graph with hubs, loops, sinks, rings, repeated edges and nodes without any edge. */
public record RandomGraph(List<Message> edges) {

  /**
   * The seeds of the property tests, which {@code -Drdfpath.seed} and {@code -Drdfpath.graphs}
   * change.
   */
  public static LongStream seeds() {
    long first = Long.getLong("rdfpath.seed", 1);
    return LongStream.range(first, first + Long.getLong("rdfpath.graphs", 40));
  }

  public static RandomGraph of(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return of(random, random.nextInt(1, 120));
  }

  public static RandomGraph of(SplittableRandom random, int nodes) {
    // Ids far apart are numbered in another way than those that fill their range.
    long gap = random.nextInt(3) == 0 ? 40 : 1;
    long base = random.nextBoolean() ? 0 : 1L << 33;
    LongUnaryOperator id = node -> base + gap * node;
    int hub = random.nextInt(nodes);
    List<Message> edges =
        new ArrayList<>(
            List.of(new Message(id.applyAsLong(random.nextInt(nodes)), 0, StoredGraph.NO_NODE)));
    for (int left = random.nextInt(3 * nodes); left > 0; left--) {
      int from = random.nextInt(12) == 0 ? hub : random.nextInt(nodes);
      long to =
          switch (random.nextInt(12)) {
            case 0 -> id.applyAsLong(hub);
            case 1 -> id.applyAsLong(from);
            case 2 -> StoredGraph.NO_NODE;
            case 3, 4, 5 -> id.applyAsLong(random.nextInt(nodes));
            default -> id.applyAsLong(Math.floorMod(from + random.nextInt(-2, 3), nodes));
          };
      edges.add(new Message(id.applyAsLong(from), 0, to, random.nextInt(1, 9) / 4.0));
    }
    return new RandomGraph(edges);
  }

  /** A chain through the nodes below a prime number, which are in a scattered order. */
  public static Source<Message> chain(int prime) {
    return Source.ofRanges(
        prime - 1,
        (from, to, task, out) -> {
          for (long i = from; i < to; i++) {
            out.accept(new Message(i * 7919 % prime, 0, (i + 1) * 7919 % prime, 1));
          }
        });
  }

  /**
   * The same graph for JGraphT. Equal edges are one, which has the sum of their weights or else 1.
   */
  public Graph<Long, DefaultWeightedEdge> toJGraphT(boolean weighted) {
    Graph<Long, DefaultWeightedEdge> graph =
        new DefaultDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    for (Message edge : edges) {
      graph.addVertex(edge.node());
      if (edge.other() != StoredGraph.NO_NODE) {
        graph.addVertex(edge.other());
        double before =
            graph.addEdge(edge.node(), edge.other()) != null
                ? 0
                : graph.getEdgeWeight(graph.getEdge(edge.node(), edge.other()));
        graph.setEdgeWeight(edge.node(), edge.other(), weighted ? before + edge.number() : 1);
      }
    }
    return graph;
  }
}
