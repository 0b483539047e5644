package org.rdfpath.jobs.search;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.aggregate.PartialAggregate;
import org.rdfpath.jobs.pattern.TermTest;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;

/** The operators that apply a test function. */
final class TestSteps {
  private TestSteps() {}

  /** Keeps the records whose last node's term passes. */
  record OfTerms(TermTest.Check check) implements Operator<EncodedPath, EncodedPath> {
    @Override
    public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
      Dictionary dictionary = task.store().dictionary();
      Runnable tick = task::tick;
      return node -> {
        if (check.test(dictionary.term(node.end()), tick)) {
          out.accept(node);
        }
      };
    }
  }

  /** Gives the node of each group whose value passes or, unless {@code passing}, fails. */
  record OfAggregates(AggregateFunction function, TermTest.Check check, boolean passing)
      implements MapOperator<PartialAggregate, EncodedPath> {
    @Override
    public @Nullable EncodedPath map(PartialAggregate group) {
      BigDecimal value = group.value(function);
      return value != null && check.test(RdfTerm.literal(Numbers.print(value), "", "")) == passing
          ? EncodedPath.at(group.key())
          : null;
    }
  }
}
