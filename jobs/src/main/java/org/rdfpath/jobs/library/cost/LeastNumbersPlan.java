package org.rdfpath.jobs.library.cost;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.library.aggregate.PartialAggregate;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.PlanNode;

/**
 * The path of a {@code cost(…)} in a physical plan. It becomes {@link LeastNumbers} when the plan
 * runs.
 */
public sealed interface LeastNumbersPlan {
  /** The path in words. */
  String text();

  LeastNumbers prepare(Executor executor) throws IOException;

  /** The plans that must run first. */
  default List<PlanNode.Branch> sets() {
    return List.of();
  }

  /** One edge, whose numbers are looked up where they are needed. */
  record OfEdge(Edges edges) implements LeastNumbersPlan {
    @Override
    public String text() {
      return edges.text();
    }

    @Override
    public LeastNumbers prepare(Executor executor) {
      return new LeastNumbers.OfEdge(edges);
    }
  }

  /** Any path, by a plan for the least number of each node, in order of node. It runs once. */
  record Computed(String text, PhysicalNode<PartialAggregate> byNode) implements LeastNumbersPlan {
    @Override
    public LeastNumbers prepare(Executor executor) throws IOException {
      return executor.once(this, own -> new LeastNumbers.Listed(own.flow(byNode).materialize()));
    }

    @Override
    public List<PlanNode.Branch> sets() {
      return List.of(new PlanNode.Branch("each node's " + text, byNode));
    }
  }
}
