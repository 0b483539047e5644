package org.rdfpath.jobs.path.physical;

import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.TopN;
import org.rdfpath.jobs.library.columns.Evaluation;
import org.rdfpath.jobs.library.columns.IdRow;
import org.rdfpath.jobs.library.columns.Selection;
import org.rdfpath.jobs.library.decode.Decode;
import org.rdfpath.jobs.library.decode.DecodeMethod;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Slice;
import org.rdfpath.jobs.search.ColumnPlanner;
import org.rdfpath.parser.Result;

/** Plans the rows of {@code select(…)}. They stay ids until they are ranked and limited. */
record TablePlanner(PathPlanner planner, ResultNode.Select select, DecodeMethod method) {
  PhysicalNode<Row> rows() {
    Selection selection = select.selection();
    PhysicalNode<IdRow> rows =
        new ColumnPlanner(planner.patterns(), selection, select.steps())
            .rows(
                planner.plan(select.input(), 0).node(),
                PathNodes.steps(select),
                select.distinct(),
                method != DecodeMethod.BY_SHUFFLE);
    Result.Rank rank = select.rank();
    Evaluation evaluation = new Evaluation(selection, rank == null ? -1 : rank.column());
    if (evaluation.isNeeded()) {
      rows = new Decode<>(rows, "evaluate the columns", evaluation, IdRow.Type.INSTANCE, method);
    }
    if (select.distinct()) {
      rows =
          rows.then(
                  "take each row once within each task",
                  new Combine<>(IdRow.Type.INSTANCE, IdRow.Type.INSTANCE))
              .shuffle("shuffle by row", IdRow.Type.INSTANCE)
              .then("drop repeats", new MergeSorted<>(IdRow.Type.INSTANCE));
    }
    if (rank != null) {
      rows = ranked(rows, new Evaluation.Ranked(rank.column(), rank.largestFirst()));
    }
    return new Decode<>(
        select.limit() == Result.NO_LIMIT ? rows : new Slice<>(rows, 0, select.limit()),
        selection,
        selection.shape(),
        method);
  }

  private PhysicalNode<IdRow> ranked(PhysicalNode<IdRow> rows, Evaluation.Ranked order) {
    long limit = select.limit();
    PhysicalNode<IdRow> few =
        limit <= TopN.MAX_LIMIT
            ? rows.then(
                "keep each task's first " + limit,
                new TopN<>(rows.type(), order, (int) limit),
                Growth.atMost((double) limit))
            : rows;
    return few.shuffle(
            "shuffle by " + select.selection().fields().get(order.column()).name(), order)
        .serving("select");
  }
}
