package org.rdfpath.jobs.library.aggregate;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.join.EncodedPath;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.Dictionary;

/**
 * The aggregate job: sums paths up by group. Each task sums what it sees, so only partial sums are
 * shuffled, and without groups nothing is.
 */
public record AggregateStep(AggregateFunction function, Grouping grouping)
    implements Operator<EncodedPath, PartialAggregate> {

  @Override
  public Sink<EncodedPath> open(Task task, Sink<PartialAggregate> out) {
    Dictionary dictionary = task.store().dictionary();
    long numbers = function == AggregateFunction.COUNT ? 0 : dictionary.numbers().to();
    return path -> {
      long key =
          switch (grouping) {
            case NONE -> 0;
            case START -> path.start();
            case END -> path.end();
            case LENGTH -> path.length();
          };
      out.accept(
          path.end() < numbers
              ? PartialAggregate.ofNumber(
                  key, path.weight(), requireNonNull(dictionary.term(path.end()).number()))
              : PartialAggregate.ofCount(key, path.weight()));
    };
  }

  /** The totals of all paths. */
  public PartialAggregate total(Flow<EncodedPath> paths) throws IOException {
    return partial(paths, 1).collect().stream()
        .reduce(PartialAggregate.ofCount(0, 0), PartialAggregate::plus);
  }

  /** The totals of each of about so many groups, in order of key. */
  public Flow<PartialAggregate> groups(Flow<EncodedPath> paths, double groups) throws IOException {
    return partial(paths, groups)
        .shuffle("shuffle by " + Spelling.of(grouping), PartialAggregate.Type.INSTANCE)
        .serving("aggregate")
        .apply("add up", Combine.sorted(PartialAggregate.Type.INSTANCE));
  }

  private Flow<PartialAggregate> partial(Flow<EncodedPath> paths, double groups) {
    Operator<EncodedPath, PartialAggregate> summed =
        then(new Combine<>(PartialAggregate.Type.INSTANCE, PartialAggregate.Type.INSTANCE));
    return paths
        .serving("aggregate")
        .apply(
            Spelling.of(function) + " within each task",
            PartialAggregate.Type.INSTANCE,
            summed,
            Math.min(paths.rows(), groups));
  }
}
