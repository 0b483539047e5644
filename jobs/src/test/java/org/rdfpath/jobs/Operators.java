package org.rdfpath.jobs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.SerializationUtils;
import org.rdfpath.jobs.dataflow.LimitReached;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Scan;
import org.rdfpath.store.Store;

/** Runs an operator or a physical node alone, on a few rows. */
public final class Operators {
  private Operators() {}

  /** What an operator makes of some rows, in a task on {@link SampleStores#friends}. */
  public static <I, O> List<O> run(Operator<I, O> operator, List<I> rows) throws IOException {
    try (TestTask task = new TestTask(SampleStores.friends())) {
      return run(operator, rows, task);
    }
  }

  /** The same in a given task. The operator is serialised first, as on its way to a job. */
  public static <I, O> List<O> run(Operator<I, O> operator, List<I> rows, Task task)
      throws IOException {
    List<O> out = new ArrayList<>();
    Sink<I> sink = SerializationUtils.roundtrip(operator).open(task, out::add);
    try {
      for (I row : rows) {
        sink.accept(row);
      }
    } catch (LimitReached stopped) {
      // The operator wants no more, and a task then finishes it as usual.
    }
    sink.finish();
    return out;
  }

  /** A leaf that gives these rows, as the input of a node under test. */
  public static <T> PhysicalNode<T> given(RecordType<T> type, List<T> rows) {
    return new Scan<>("given", type, Source.of(rows));
  }

  /** The rows of a node, run inside the client on {@link SampleStores#friends}. */
  public static <T> List<T> run(PhysicalNode<T> node) throws IOException {
    return run(node, SampleStores.friends());
  }

  /** The same on another store, with settings written as {@code name=value}. */
  public static <T> List<T> run(PhysicalNode<T> node, Store store, String... settings)
      throws IOException {
    try (Engine engine = engine(store, settings)) {
      return new Executor(engine, Meter.NONE).flow(node).collect();
    }
  }

  /** An engine that runs small stages inside the client. The caller closes it. */
  public static Engine engine(Store store, String... settings) {
    Engine engine =
        Engine.forQuery(Fixtures.conf(settings), Execution.AUTO, "test", Monitor.SILENT);
    engine.use(store);
    return engine;
  }
}
