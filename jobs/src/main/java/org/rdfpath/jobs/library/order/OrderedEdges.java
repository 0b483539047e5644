package org.rdfpath.jobs.library.order;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.decode.Decode;
import org.rdfpath.jobs.library.decode.DecodeMethod;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.PlanNode;

/**
 * The plan for the {@link StatementRow}s of a hop with an order, sorted as its partitions are.
 *
 * @param lasting whether they are the same throughout the query, so that the plan runs once
 */
public record OrderedEdges(
    StatementRows.Plan rows, PhysicalNode<StatementRow> plan, boolean lasting) {
  private static final StatementRow.Type TYPE = StatementRow.Type.INSTANCE;

  PlanNode.Branch branch() {
    return new PlanNode.Branch(
        "the statements of the edges" + (lasting ? ", prepared once" : ""), plan());
  }

  Dataset<StatementRow> prepare(Executor executor) throws IOException {
    return lasting
        ? executor.once(this, own -> own.flow(plan()).materialize())
        : executor.flow(plan()).materialize();
  }

  /** The plan for some of the hop's statements. */
  public static OrderedEdges of(
      StatementRows.Plan rows,
      PhysicalNode<EncodedPath> statements,
      DecodeMethod decoding,
      boolean lasting) {
    PhysicalNode<StatementRow> read =
        new Read(statements, rows).serving("prepare " + rows.terms().text());
    return new OrderedEdges(
        rows,
        new DropValueless(new Decode<>(read, "read their values", TYPE, TYPE, decoding), rows)
            .shuffle("shuffle by edge", TYPE, () -> sample(rows)),
        lasting);
  }

  private static List<StatementRow> sample(StatementRows.Plan rows) {
    List<StatementRow> sample = new ArrayList<>();
    for (int i = 0; i < rows.edges().ids().size(); i++) {
      int edge = i;
      rows.source()
          .store()
          .adjacency(rows.edges().ids().get(i))
          .sample()
          .forEach(from -> sample.add(StatementRow.probe(edge, from)));
    }
    return sample;
  }

  private record Read(PhysicalNode<EncodedPath> input, StatementRows.Plan plan)
      implements PhysicalNode.Unary<EncodedPath, StatementRow> {
    @Override
    public String text() {
      return "merge with their subjects, objects and " + plan.terms().text();
    }

    @Override
    public RecordType<StatementRow> type() {
      return TYPE;
    }

    @Override
    public double rows() {
      return input.rows();
    }

    @Override
    public List<Branch> branches() {
      return plan.terms().sets();
    }

    @Override
    public Flow<StatementRow> apply(Flow<EncodedPath> statements, Executor executor)
        throws IOException {
      return statements.apply(text(), TYPE, plan.prepare(executor), statements.rows());
    }
  }

  private record DropValueless(PhysicalNode<StatementRow> input, StatementRows.Plan plan)
      implements PhysicalNode.SameType<StatementRow> {
    @Override
    public String text() {
      return "keep those whose values are numbers or times";
    }

    @Override
    public Flow<StatementRow> apply(Flow<StatementRow> rows, Executor executor) throws IOException {
      int notice = plan.prepare(executor).notice();
      return rows.apply(
          text(),
          (task, out) ->
              row -> {
                if (row.values().length == 0) {
                  task.count(notice, 1);
                } else {
                  out.accept(row);
                }
              });
    }
  }
}
