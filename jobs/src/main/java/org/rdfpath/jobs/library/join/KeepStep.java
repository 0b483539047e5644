package org.rdfpath.jobs.library.join;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Walker;

/** Keeps the records whose node passes a test, in their order. */
public record KeepStep<T>(Walker<T> walker, NodeTest test) implements Operator<T, T> {

  @Override
  public Sink<T> open(Task task, Sink<T> out) {
    if (!test.reads()) {
      return record -> {
        if (test.test(walker.node(record))) {
          out.accept(record);
        }
      };
    }
    NodeTest.Checker checker = test.open(task);
    return new Batch<>(walker.type(), walker::node) {
      @Override
      protected void handle(List<T> batch, long[] nodes) throws IOException {
        BitSet passing = checker.passing(nodes);
        for (int i = passing.nextSetBit(0); i >= 0; i = passing.nextSetBit(i + 1)) {
          out.accept(batch.get(i));
        }
      }
    };
  }
}
