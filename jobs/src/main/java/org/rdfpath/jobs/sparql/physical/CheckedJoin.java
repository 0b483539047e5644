package org.rdfpath.jobs.sparql.physical;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.plan.BoundInput;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Variable;
import org.rdfpath.jobs.sparql.plan.Columns;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.SolutionOperators;
import org.rdfpath.jobs.sparql.steps.TableJoin;

/**
 * A join with the solutions of a SERVICE, which may leave any variable unbound. It stores its
 * tables first, and shuffles them by those slots of the key that every solution has turned out to
 * bind.
 */
record CheckedJoin(TableJoin join, List<PhysicalNode<EncodedSolution>> tables, double rows)
    implements PhysicalNode.Leaf<EncodedSolution> {
  @Override
  public String text() {
    return join.kind().text()
        + " join, by a shuffle on those of "
        + Columns.of(join.key(), join.prepared()).names()
        + " that turn out always bound";
  }

  @Override
  public RecordType<EncodedSolution> type() {
    return EncodedSolution.Type.INSTANCE;
  }

  @Override
  public List<Branch> branches() {
    return Branch.numbered("table", tables);
  }

  @Override
  public Boundary boundary() {
    return Boundary.SHUFFLE;
  }

  @Override
  public Flow<EncodedSolution> open(Executor executor) throws IOException {
    Set<Integer> unbound = new HashSet<>();
    List<PhysicalNode<EncodedSolution>> stored = new ArrayList<>();
    Executor inner = executor;
    for (PhysicalNode<EncodedSolution> table : tables) {
      Stage.Result<EncodedSolution> result =
          executor.flow(table).apply("", new SolutionOperators.ReportUnbound(join.key())).keep();
      unbound.addAll(result.notes(Integer.class));
      Flow<EncodedSolution> solutions =
          Flow.consuming(executor.engine(), new Dataset<>(type(), result.parts()));
      BoundInput<EncodedSolution> input =
          new BoundInput<>(new Variable<>("table " + stored.size()), type(), solutions.rows());
      inner = inner.with(input.name(), solutions);
      stored.add(input);
    }
    int[] key = Arrays.stream(join.key()).filter(slot -> !unbound.contains(slot)).toArray();
    double largest = stored.stream().mapToDouble(PhysicalNode::rows).max().orElseThrow();
    return inner.flow(
        new TableJoin(join.kind(), key, join.tables(), join.prepared(), join.conditions())
            .of(stored, join.kind().text(), largest));
  }
}
