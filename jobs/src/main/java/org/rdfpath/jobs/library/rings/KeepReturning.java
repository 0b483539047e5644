package org.rdfpath.jobs.library.rings;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.library.bfs.SortedRuns;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * Keeps the paths that can still get back to their starts: a semi-join on both ends. The paths come
 * in order of last node and start.
 *
 * @param ways in that order too, a record from each start to each node that has a way back to it
 */
public record KeepReturning(
    PhysicalNode<EncodedPath> input, PhysicalNode<EncodedPath> ways, int hops)
    implements PhysicalNode.SameType<EncodedPath> {
  /** The share of paths taken to pass. */
  private static final double SHARE = 0.1;

  @Override
  public String text() {
    return "keep those that can return to their start in " + hops + (hops == 1 ? " hop" : " hops");
  }

  @Override
  public double rows() {
    return input.rows() * SHARE;
  }

  @Override
  public List<Branch> branches() {
    return List.of(new Branch("the ways back", ways));
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> paths, Executor executor) throws IOException {
    Dataset<EncodedPath> pairs = executor.flow(ways).materialize();
    return paths.apply(text(), new Step(pairs), paths.rows() * SHARE).releasing(pairs);
  }

  private record Step(Dataset<EncodedPath> pairs) implements Operator<EncodedPath, EncodedPath> {
    @Override
    public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
      SortedRuns<EncodedPath> runs =
          new SortedRuns<>(List.of(pairs), PathOrder.BY_END_AND_START, task);
      return path -> {
        if (runs.first(0, path) != null) {
          out.accept(path);
        }
      };
    }
  }
}
