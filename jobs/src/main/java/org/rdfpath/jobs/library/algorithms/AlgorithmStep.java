package org.rdfpath.jobs.library.algorithms;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * The node of a physical plan that runs an algorithm on a graph. It chooses between arrays and jobs
 * once the graph's size is known.
 */
public record AlgorithmStep(Graph graph, Algorithm algorithm)
    implements PhysicalNode.Leaf<NodeValue> {

  /** How a plan comes by its graph. */
  public sealed interface Graph {
    /** A bound on its nodes. */
    long nodes();

    StoredGraph store(Executor executor) throws IOException;
  }

  /** The edges of some predicates, which the store has already. */
  public record OfPartitions(Edges edges, boolean weighted, long nodes) implements Graph {
    @Override
    public StoredGraph store(Executor executor) {
      return StoredGraph.inStore(edges, weighted, executor);
    }
  }

  /** The edges that a plan gives, in any order and with any repeats. */
  public record OfPlan(PhysicalNode<Message> edges, boolean weighted, long nodes) implements Graph {
    @Override
    public StoredGraph store(Executor executor) throws IOException {
      return StoredGraph.of(executor.flow(edges), weighted, nodes, executor);
    }
  }

  @Override
  public String text() {
    return algorithm.text()
        + (graph instanceof OfPartitions stored
            ? " of the stored edges " + stored.edges().text()
            : "")
        + ", on arrays if the graph fits in a task";
  }

  @Override
  public List<Branch> branches() {
    return graph instanceof OfPlan plan
        ? List.of(new Branch("of the edges", plan.edges()))
        : List.of();
  }

  @Override
  public RecordType<NodeValue> type() {
    return NodeValue.TYPE;
  }

  @Override
  public double rows() {
    return Math.min(
        (double) graph.nodes(),
        graph instanceof OfPlan plan ? 2 * plan.edges().rows() : Double.MAX_VALUE);
  }

  @Override
  public Flow<NodeValue> open(Executor executor) throws IOException {
    return graph.store(executor).run(algorithm);
  }
}
