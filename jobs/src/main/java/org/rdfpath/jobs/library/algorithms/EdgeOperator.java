package org.rdfpath.jobs.library.algorithms;

import java.io.IOException;
import java.io.Serializable;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;

/** An {@link Operator} whose input is one task's share of a graph's edges. */
@FunctionalInterface
public interface EdgeOperator<T> extends Serializable {
  EdgeSink open(Task task, Sink<T> out) throws IOException;
}
