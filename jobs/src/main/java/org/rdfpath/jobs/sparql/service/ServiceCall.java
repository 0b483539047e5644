package org.rdfpath.jobs.sparql.service;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.sparql.plan.Scope;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;

/**
 * The solutions of another endpoint, by a {@link BloomJoin}. How they are matched depends on its
 * reply.
 */
public record ServiceCall(Table.Service service, Scope scope)
    implements PhysicalNode.Leaf<EncodedSolution> {
  @Override
  public String text() {
    String shared =
        service.partners().keySet().stream().map(scope.prepared()::name).collect(joining(" "));
    return "the client asks "
        + service.text()
        + (shared.isEmpty()
            ? ""
            : " with a Bloom filter of the names of "
                + shared
                + ", and the reply is matched by its hints");
  }

  @Override
  public RecordType<EncodedSolution> type() {
    return EncodedSolution.Type.INSTANCE;
  }

  @Override
  public double rows() {
    return 1;
  }

  @Override
  public Boundary boundary() {
    return Boundary.CLIENT;
  }

  @Override
  public Flow<EncodedSolution> open(Executor executor) throws IOException {
    return new BloomJoin(scope, service, executor).solutions();
  }
}
