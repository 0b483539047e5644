package org.rdfpath.jobs.library.aggregate;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathArrays;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.Store;

/** Makes the partial aggregate of the paths that one record stands for. */
public record AggregateStep(AggregateFunction function, Grouping grouping, Measure measure)
    implements Operator<EncodedPath, PartialAggregate> {
  /** How the partial aggregates of paths add up. */
  public static final Aggregation<PartialAggregate> AGGREGATION =
      new Aggregation<>(
          PartialAggregate.Type.INSTANCE,
          PartialAggregate.Type.INSTANCE,
          PartialAggregate.Type.INSTANCE);

  private static final int MAX_NUMBERS_AT_RANDOM = 4_000_000;

  /** Whether a store has so few numbers that they can be looked up in any order. */
  public static boolean numbersFit(Store store) {
    return store.dictionary().numbers().size() <= MAX_NUMBERS_AT_RANDOM;
  }

  /** An aggregate over last nodes. */
  public AggregateStep(AggregateFunction function, Grouping grouping) {
    this(function, grouping, Measure.LAST_NODE);
  }

  @Override
  public Sink<EncodedPath> open(Task task, Sink<PartialAggregate> out) {
    Dictionary dictionary = task.store().dictionary();
    long numbers = function == AggregateFunction.COUNT ? 0 : dictionary.numbers().to();
    return new Sink<>() {
      @Override
      public void accept(EncodedPath path) throws IOException {
        long key =
            switch (grouping) {
              case NONE -> 0;
              case START, START_AND_END -> path.start();
              case END -> path.end();
              case LENGTH -> path.length();
            };
        BigDecimal number =
            measure != Measure.LAST_NODE
                ? measure.of(path)
                : path.end() < numbers ? dictionary.term(path.end()).number() : null;
        PartialAggregate own =
            number != null
                ? PartialAggregate.ofNumber(key, path.weight(), number)
                : PartialAggregate.ofCount(key, path.weight());
        out.accept(grouping == Grouping.START_AND_END ? own.endingAt(path.end()) : own);
      }

      @Override
      public void acceptAll(List<EncodedPath> paths) throws IOException {
        if (paths instanceof PathArrays alike && numbers == 0 && !grouping.hasEnd()) {
          // Their last nodes do not matter, so they are as good as one.
          accept(alike.get(0).withWeight(alike.paths()));
        } else {
          Sink.super.acceptAll(paths);
        }
      }
    };
  }

  /**
   * The aggregate of each of about so many groups, in order of key; without a grouping, of all
   * paths.
   */
  public PhysicalNode<PartialAggregate> of(PhysicalNode<EncodedPath> paths, double groups) {
    PhysicalNode<PartialAggregate> partials =
        AGGREGATION.partial(paths, Spelling.of(function), this, groups);
    return grouping == Grouping.NONE
        ? AGGREGATION.total(partials, List.of(PartialAggregate.ofCount(0, 0)))
        : AGGREGATION.groups(partials, grouping.text());
  }
}
