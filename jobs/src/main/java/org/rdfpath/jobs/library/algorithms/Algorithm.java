package org.rdfpath.jobs.library.algorithms;

import java.io.IOException;
import java.io.Serializable;
import java.util.Optional;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.plan.Executor;

/**
 * A whole-graph algorithm, which gives a value for each node. It can run in two ways, with the same
 * answer: in one task on arrays, or as jobs on stored edges. {@link StoredGraph#run} chooses.
 */
public interface Algorithm extends Serializable {
  /** What a plan and the progress bar call it. */
  String text();

  /** The most heap that {@link #inArrays} takes beside its graph, with its result. */
  double bytes(GraphSize size);

  /**
   * Runs in one pass over edges in any order, holding none of them, if the algorithm can and its
   * nodes fit in a task. That is tried before either other way.
   */
  default Optional<Flow<NodeValue>> inOnePass(StoredGraph graph) throws IOException {
    return Optional.empty();
  }

  /** Runs within one task, on a graph that has at least one node. */
  NodeValues inArrays(ArrayGraph graph, TaskRun run);

  /**
   * Runs as jobs, none of whose tasks holds more than {@link StoredGraph#room}. The graph is sorted
   * and not empty, and the caller releases it on return, so the flow must not read it.
   *
   * @return one value for each node, in order of node
   */
  Flow<NodeValue> asJobs(StoredGraph graph, Executor executor) throws IOException;
}
