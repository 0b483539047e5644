package org.rdfpath.jobs.sparql.physical;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;

/**
 * The first job of the pairwise plan: it stores the matches of every pattern, for a body that joins
 * them.
 */
record SelectionJob(JoinNode.Selection selection, PhysicalNode<EncodedSolution> body)
    implements PhysicalNode.Leaf<EncodedSolution> {
  private record Size(int table, long rows) implements Serializable {}

  @Override
  public String text() {
    return selection.text();
  }

  @Override
  public RecordType<EncodedSolution> type() {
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
  public Flow<EncodedSolution> open(Executor executor) throws IOException {
    Engine engine = executor.engine();
    List<Table.Selected> tables = selection.tables();
    List<Source<EncodedSolution>> scans = new ArrayList<>();
    for (Table.Selected table : tables) {
      scans.add(table.pattern().scan(engine.store(), -1).through(new Count(scans.size())));
    }
    Stage.Result<EncodedSolution> result =
        Flow.from(engine, "", type(), Source.concat(scans)).serving("selection").keep();
    Dataset<EncodedSolution> selected = new Dataset<>(type(), result.parts());
    long[] rows = new long[tables.size()];
    result.notes(Size.class).forEach(note -> rows[note.table()] += note.rows());
    // Each table is one range of the job's output.
    Executor inner = executor;
    long from = 0;
    for (int i = 0; i < rows.length; from += rows[i++]) {
      inner =
          inner.with(
              tables.get(i).name(), Flow.from(engine, "", type(), selected.range(from, rows[i])));
    }
    return inner.flow(body).releasing(selected);
  }

  /** Reports how many solutions of a table its task has passed on. */
  private record Count(int table) implements Operator<EncodedSolution, EncodedSolution> {
    @Override
    public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
      long[] rows = {0};
      return Sink.closing(
          row -> {
            rows[0]++;
            out.accept(row);
          },
          () -> task.report(new Size(table, rows[0])));
    }
  }
}
