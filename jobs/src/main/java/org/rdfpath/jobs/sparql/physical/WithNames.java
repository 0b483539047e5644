package org.rdfpath.jobs.sparql.physical;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.identity.NodeNames;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/**
 * Computes the nodes' names (docs/identity.md), which {@code k:bloom} and SERVICE compare in place
 * of ids, and then runs a plan that needs them.
 */
public record WithNames<T>(PreparedQuery prepared, NodeNames.Lookup names, PhysicalNode<T> body)
    implements PhysicalNode.Leaf<T> {
  @Override
  public String text() {
    return "find the nodes' names: jobs compute them, unless the store keeps them already";
  }

  @Override
  public RecordType<T> type() {
    return body.type();
  }

  @Override
  public double rows() {
    return body.rows();
  }

  @Override
  public List<Branch> branches() {
    return List.of(new Branch("then", body));
  }

  @Override
  public Flow<T> open(Executor executor) throws IOException {
    prepared.use(names.in(executor.engine()));
    return executor.flow(body);
  }
}
