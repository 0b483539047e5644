package org.rdfpath.jobs.library.order;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;

/** A hop by the {@link OrderedJoinStep}, for paths that are in order of node. */
public record OrderedJoin(
    PhysicalNode<EncodedPath> input,
    Payload payload,
    OrderedEdges table,
    boolean listsCharges,
    Growth growth)
    implements PhysicalNode.SameType<EncodedPath> {
  /** Some whole paths after a hop with an order, as part of the query's {@code step}. */
  public static Traversal<EncodedPath> of(
      Traversal<EncodedPath> paths, OrderedEdges table, String step, boolean listsCharges) {
    Edges edges = table.rows().edges();
    return paths.after(
        new OrderedJoin(
            paths.inNodeOrder().node().serving(step),
            (Payload) paths.walker(),
            table,
            listsCharges,
            Growth.times(edges.degree(paths.store()))),
        edges);
  }

  @Override
  public String text() {
    return "merge join " + table.rows().edges().text() + " " + table.rows().terms().text();
  }

  @Override
  public double rows() {
    return growth.of(input.rows());
  }

  @Override
  public List<Branch> branches() {
    return List.of(table.branch());
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> paths, Executor executor) throws IOException {
    Dataset<StatementRow> rows = table.prepare(executor);
    StatementRows.Plan plan = table.rows();
    OrderedJoinStep step =
        new OrderedJoinStep(
            payload,
            plan.edges(),
            plan.order(),
            rows,
            plan.terms().inSearch() ? plan.terms().cost() : null,
            listsCharges);
    Flow<EncodedPath> joined = paths.apply(text(), step, growth.of(paths.rows()));
    return table.lasting() ? joined : joined.releasing(rows);
  }
}
