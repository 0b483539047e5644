package org.rdfpath.jobs.library.aggregate;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * The aggregate job of both languages. Each task sums up the records that it sees, so only partial
 * aggregates are shuffled, and without groups nothing is.
 *
 * @param <S> the partial aggregate of a group
 * @param merge adds two of one group
 */
public record Aggregation<S>(RecordType<S> type, Order<S> byGroup, Combine.Rule<S> merge) {
  private static final String STEP = "aggregate";

  /** Each task's partial aggregates, given an operator that makes one of each record. */
  public <I> PhysicalNode<S> partial(
      PhysicalNode<I> input, String text, Operator<I, S> start, double groups) {
    return input
        .serving(STEP)
        .then(
            text + " within each task",
            type,
            start.then(new Combine<>(type, merge)),
            Growth.atMost(groups));
  }

  /** One aggregate for each group. */
  public PhysicalNode<S> groups(PhysicalNode<S> partials, String key) {
    return partials
        .shuffle("shuffle by " + key, byGroup)
        .serving(STEP)
        .then("add up", new MergeSorted<>(merge));
  }

  /**
   * The aggregate of the only group, of which each task has left one partial; {@code ofNone} for no
   * record.
   */
  public PhysicalNode<S> total(PhysicalNode<S> partials, List<S> ofNone) {
    return new Total<>(partials, merge, ofNone);
  }

  private record Total<S>(PhysicalNode<S> input, Combine.Rule<S> merge, List<S> ofNone)
      implements PhysicalNode.SameType<S> {
    @Override
    public String text() {
      return "merge what the tasks have left";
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
    public boolean runsOnEmpty() {
      return true;
    }

    @Override
    public Flow<S> apply(Flow<S> partials, Executor executor) throws IOException {
      List<S> total = partials.collect().stream().reduce(merge::merge).map(List::of).orElse(ofNone);
      return Flow.from(executor.engine(), "", type(), Source.of(total));
    }
  }
}
