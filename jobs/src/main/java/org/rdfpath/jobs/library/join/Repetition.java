package org.rdfpath.jobs.library.join;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Iterate;
import org.rdfpath.jobs.plan.LoopBody;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Variable;

/**
 * The paths after {@code min} to {@code max} passes through a body.
 *
 * @param between brings the paths of one pass into the order that the next needs
 */
public record Repetition(
    PhysicalNode<EncodedPath> input,
    LoopBody<EncodedPath> body,
    PhysicalNode<EncodedPath> between,
    int min,
    int max,
    double rows)
    implements PhysicalNode.SameType<EncodedPath> {
  /** What the body, and the plan between two passes, take. */
  public static final Variable<Flow<EncodedPath>> PATHS = new Variable<>("the paths so far");

  @Override
  public String text() {
    return "repeat " + min + (max > min ? " to " + max : "") + " times";
  }

  @Override
  public List<Branch> branches() {
    List<Branch> branches = new ArrayList<>(body.branches("pass"));
    if (between.input() != null) {
      branches.add(new Branch("between passes", between));
    }
    return branches;
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> start, Executor executor) throws IOException {
    List<Flow<EncodedPath>> kept = new ArrayList<>();
    Flow<EncodedPath> first = min == 0 ? keep(start, kept, executor) : start;
    Iterate.Round<Flow<EncodedPath>> round =
        (paths, pass, inPass) -> {
          Flow<EncodedPath> ordered = pass == 1 ? paths : inPass.with(PATHS, paths).flow(between);
          Flow<EncodedPath> longer = inPass.with(PATHS, ordered).flow(body.of(pass));
          return pass < min || pass == max ? longer : keep(longer, kept, executor);
        };
    Flow<EncodedPath> last = new Iterate<>("pass", max, round, Flow::isEmpty).from(first, executor);
    kept.add(last);
    return Flow.union(kept);
  }

  /** Stores paths that belong to the result, and gives them again for the next pass. */
  private static Flow<EncodedPath> keep(
      Flow<EncodedPath> paths, List<Flow<EncodedPath>> kept, Executor executor) throws IOException {
    Dataset<EncodedPath> stored = paths.materialize();
    kept.add(Flow.consuming(executor.engine(), stored));
    return Flow.reading(executor.engine(), stored);
  }
}
