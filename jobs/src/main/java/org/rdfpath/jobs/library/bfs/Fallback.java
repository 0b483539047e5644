package org.rdfpath.jobs.library.bfs;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Variable;

/**
 * Tries a fast search that may have to give up, and then runs a slower one that cannot. Both read
 * {@link #INCOMING}.
 *
 * @param reason when the first gives up, in words
 */
public record Fallback(
    PhysicalNode<EncodedPath> input, Attempt first, String reason, PhysicalNode<EncodedPath> second)
    implements PhysicalNode.SameType<EncodedPath> {
  /** The paths from which both searches start. */
  public static final Variable<Dataset<EncodedPath>> INCOMING =
      new Variable<>("the incoming paths");

  /** A search that may give up. */
  public interface Attempt extends PhysicalNode.SameType<EncodedPath> {
    /** The paths found, or nothing if a task has reported {@link GaveUp}. */
    Optional<Flow<EncodedPath>> attempt(Flow<EncodedPath> start, Executor executor)
        throws IOException;

    @Override
    default Flow<EncodedPath> apply(Flow<EncodedPath> start, Executor executor) throws IOException {
      return attempt(start, executor).orElseThrow();
    }
  }

  /** What a task reports to end an attempt. */
  public record GaveUp() implements Serializable {}

  /** Runs the pending stage of some paths, and gives them unless a task reports {@link GaveUp}. */
  public static Optional<Flow<EncodedPath>> unlessGivenUp(
      Flow<EncodedPath> paths, Executor executor) throws IOException {
    Stage.Result<EncodedPath> result = paths.keep();
    Flow<EncodedPath> found =
        Flow.consuming(executor.engine(), new Dataset<>(EncodedPath.Type.INSTANCE, result.parts()));
    if (result.notes(GaveUp.class).isEmpty()) {
      return Optional.of(found);
    }
    found.discard();
    return Optional.empty();
  }

  @Override
  public String text() {
    return "store as " + INCOMING.name();
  }

  @Override
  public double rows() {
    return first.rows();
  }

  @Override
  public Boundary boundary() {
    return Boundary.BARRIER;
  }

  @Override
  public List<Branch> branches() {
    return List.of(new Branch("first", first), new Branch("instead, if " + reason, second));
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> start, Executor executor) throws IOException {
    Dataset<EncodedPath> incoming = start.materialize();
    Executor inner = executor.with(INCOMING, incoming);
    Optional<Flow<EncodedPath>> found = first.attempt(inner.flow(first.input()), inner);
    if (found.isEmpty()) {
      return inner.flow(second).releasing(incoming);
    }
    executor.engine().release(incoming);
    return found.get();
  }
}
