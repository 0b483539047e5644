package org.rdfpath.jobs.library.decode;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.library.aggregate.DropValueless;
import org.rdfpath.jobs.library.aggregate.PartialAggregate;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.store.term.RdfTerm;

/**
 * The row of an aggregate without groups. It has no term to look up, so the client makes it without
 * a stage.
 */
public record TotalRow(PhysicalNode<PartialAggregate> input, Shape.Summaries type)
    implements PhysicalNode.Unary<PartialAggregate, Row> {
  @Override
  public String text() {
    return "";
  }

  @Override
  public double rows() {
    return 1;
  }

  @Override
  public Flow<Row> apply(Flow<PartialAggregate> totals, Executor executor) throws IOException {
    PartialAggregate total = totals.collect().get(0);
    if (type.function() != AggregateFunction.COUNT) {
      DropValueless.noteLeftOut(total.count() - total.numbers(), executor.engine().monitor());
    }
    List<Row> rows =
        total.value(type.function()) == null
            ? List.of()
            : List.of(new SummaryDecoding(type).decoded(total, new RdfTerm[0]));
    return Flow.from(executor.engine(), "", type, Source.of(rows));
  }
}
