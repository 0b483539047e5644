package org.rdfpath.jobs.library.cost;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.join.Batch;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * Charges paths the price of their last nodes, and drops those whose node has none. They come in
 * order of node, and keep it.
 *
 * @param inSearch whether a negative charge is an error
 * @param listsCharges whether paths keep each charge beside their sum
 */
public record ChargeNodes(
    PhysicalNode<EncodedPath> input,
    LeastNumbersPlan price,
    boolean inSearch,
    boolean listsCharges,
    double rows)
    implements PhysicalNode.SameType<EncodedPath> {
  @Override
  public String text() {
    return "charge each last node's " + price.text();
  }

  @Override
  public List<Branch> branches() {
    return price.sets();
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> paths, Executor executor) throws IOException {
    return paths.apply(
        text(), new ChargeStep(NodeTable.prepare(price, inSearch, executor), listsCharges));
  }

  /** The operator. */
  record ChargeStep(NodeTable table, boolean listsCharges)
      implements Operator<EncodedPath, EncodedPath> {
    @Override
    public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
      NodeTable.Reader reader = table.open(task);
      return new Batch<>(EncodedPath.Type.INSTANCE, EncodedPath::end) {
        @Override
        protected void handle(List<EncodedPath> batch, long[] nodes) throws IOException {
          Charge[] charges = reader.charges(nodes);
          for (int i = 0; i < nodes.length; i++) {
            if (reader.admits(nodes[i], charges[i])) {
              EncodedPath path = batch.get(i);
              BigDecimal amount = charges[i].amount();
              out.accept(
                  path.withCost(
                      listsCharges
                          ? path.cost().plus(amount, 2 * path.length())
                          : path.cost().plus(amount)));
            }
          }
        }
      };
    }
  }
}
