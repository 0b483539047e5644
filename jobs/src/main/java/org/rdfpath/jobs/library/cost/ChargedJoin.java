package org.rdfpath.jobs.library.cost;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.graph.Walker;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;

/** A hop by the {@link ChargedJoinStep}, for an input that is in order of node. */
public record ChargedJoin<T>(
    PhysicalNode<T> input,
    String text,
    Walker<T> walker,
    EdgePlan table,
    boolean listsCharges,
    Growth growth,
    double rows)
    implements PhysicalNode.SameType<T> {
  /** Some records after a hop that is {@code written} so, as part of the query's {@code step}. */
  public static <T> Traversal<T> of(
      Traversal<T> records, EdgePlan table, String written, String step, boolean listsCharges) {
    Growth growth = Growth.times(table.edges().degree(records.store()));
    return records.after(
        new ChargedJoin<>(
            records.inNodeOrder().node().serving(step),
            "merge join " + written,
            records.walker(),
            table,
            listsCharges,
            growth,
            growth.of(records.node().rows())),
        table.edges());
  }

  @Override
  public List<Branch> branches() {
    return List.of(table.branch());
  }

  @Override
  public Flow<T> apply(Flow<T> records, Executor executor) throws IOException {
    EdgeTable prepared = table.prepare(executor);
    Flow<T> joined =
        records.apply(
            text, new ChargedJoinStep<>(walker, prepared, listsCharges), growth.of(records.rows()));
    return table.lasting() ? joined : joined.releasing(prepared.blocks());
  }
}
