package org.rdfpath.jobs.path.physical;

import java.util.List;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.aggregate.AggregateStep;
import org.rdfpath.jobs.library.aggregate.Aggregation;
import org.rdfpath.jobs.library.aggregate.PartialAggregate;
import org.rdfpath.jobs.library.algorithms.AlgorithmStep;
import org.rdfpath.jobs.library.algorithms.Message;
import org.rdfpath.jobs.library.algorithms.NodeValue;
import org.rdfpath.jobs.library.algorithms.PathToEdge;
import org.rdfpath.jobs.library.algorithms.StoredGraph;
import org.rdfpath.jobs.library.algorithms.ValueToGroup;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Union;
import org.rdfpath.parser.Result;
import org.rdfpath.store.Store;

/** Plans a whole-graph algorithm: its graph, its run, and what is shown of its values. */
record AnalysisPlanner(PathPlanner planner) {
  /** A task that merges partitions holds a page of each. */
  private static final int MAX_MERGED = 256;

  /** A guess at the size of a component or community. */
  private static final double NODES_PER_LABEL = 10;

  PhysicalNode<PartialAggregate> groups(ResultNode.Analyze analyze) {
    PhysicalNode<NodeValue> values = new AlgorithmStep(graph(analyze), analyze.algorithm());
    if (analyze.view() == Result.View.VALUES) {
      return values.then(
          "", PartialAggregate.Type.INSTANCE, new ValueToGroup(analyze.value()), Growth.NONE);
    }
    Aggregation<PartialAggregate> counts = AggregateStep.AGGREGATION;
    MapOperator<NodeValue, PartialAggregate> member =
        value -> PartialAggregate.ofCount(value.label(), 1);
    PhysicalNode<PartialAggregate> sizes =
        counts.groups(
            counts.partial(values, "count the nodes", member, values.rows() / NODES_PER_LABEL),
            "label");
    if (analyze.view() == Result.View.SIZES) {
      return sizes;
    }
    MapOperator<PartialAggregate, PartialAggregate> one = group -> PartialAggregate.ofCount(0, 1);
    return counts.total(
        counts.partial(sizes, "count the labels", one, 1), List.of(PartialAggregate.ofCount(0, 0)));
  }

  private AlgorithmStep.Graph graph(ResultNode.Analyze analyze) {
    ResultNode.Pairs pairs = (ResultNode.Pairs) analyze.input();
    Store store = planner.store();
    List<Op> steps = PathNodes.steps(pairs);
    Edges edges = Ops.allEdges(steps);
    long nodes = Ops.union(List.of(edges, edges.reversed())).nodes(store);
    // Each path of a scan is one triple, which has no charge; so its weight is 1 in any measure.
    if (analyze.starts() == null
        && pairs.input() instanceof PathNode.EdgeScan scan
        && scan.payload().cycles() == Cycles.ALL
        && !edges.ids().isEmpty()
        && edges.ids().size() <= MAX_MERGED) {
      return new AlgorithmStep.OfPartitions(edges, pairs.weight() != null, nodes);
    }
    PhysicalNode<Message> all =
        planner
            .plan(pairs.input(), 0)
            .node()
            .then(pairs.text(), Message.TYPE, new PathToEdge(pairs.weight()), Growth.NONE);
    if (analyze.starts() != null) {
      MapOperator<EncodedPath, Message> alone =
          path -> new Message(path.end(), 0, StoredGraph.NO_NODE);
      all =
          Union.of(
              List.of(
                  all,
                  planner
                      .plan(analyze.starts(), 0)
                      .node()
                      .then("take each start as a node", Message.TYPE, alone, Growth.NONE)));
    }
    boolean onlyEdgesEnds = analyze.starts() == null && !Ops.canBeEmpty(steps);
    return new AlgorithmStep.OfPlan(
        all, pairs.weight() != null, onlyEdgesEnds ? nodes : store.dictionary().all().size());
  }
}
