package org.rdfpath.jobs.library.aggregate;

import java.io.IOException;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.graph.PathMerge;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.parser.AggregateFunction;

/**
 * Drops the groups for which a function has no value, and says how many paths did not end at a
 * number.
 */
public record DropValueless(PhysicalNode<PartialAggregate> input, AggregateFunction function)
    implements PhysicalNode.SameType<PartialAggregate> {
  @Override
  public String text() {
    return "drop groups without a number";
  }

  @Override
  public Flow<PartialAggregate> apply(Flow<PartialAggregate> groups, Executor executor)
      throws IOException {
    Stage.Result<PartialAggregate> valued = groups.apply(text(), new Step(function)).keep();
    noteLeftOut(
        valued.notes(Long.class).stream().reduce(0L, PathMerge::addCounts),
        executor.engine().monitor());
    return Flow.consuming(executor.engine(), new Dataset<>(type(), valued.parts()));
  }

  /** Tells the user of paths that an aggregate over numbers has left out. */
  public static void noteLeftOut(long paths, Monitor monitor) {
    if (paths > 0) {
      monitor.notice(
          "left out "
              + paths
              + (paths == 1 ? " path whose last node is" : " paths whose last node is")
              + " not a number");
    }
  }

  /** The operator, which reports the paths left out in its task. */
  record Step(AggregateFunction function) implements Operator<PartialAggregate, PartialAggregate> {
    @Override
    public Sink<PartialAggregate> open(Task task, Sink<PartialAggregate> out) {
      return new Sink<>() {
        private long leftOut;

        @Override
        public void accept(PartialAggregate group) throws IOException {
          leftOut = PathMerge.addCounts(leftOut, group.count() - group.numbers());
          if (group.value(function) != null) {
            out.accept(group);
          }
        }

        @Override
        public void finish() {
          task.report(leftOut);
        }
      };
    }
  }
}
