package org.rdfpath.jobs.library.bfs;

import java.io.IOException;
import java.util.Optional;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;

/** An attempt that is any plan whose last stage may report {@link Fallback.GaveUp}. */
public record Tentative(PhysicalNode<EncodedPath> input) implements Fallback.Attempt {
  @Override
  public String text() {
    return "give up if too few of them obey the rule";
  }

  @Override
  public Boundary boundary() {
    return Boundary.BARRIER;
  }

  @Override
  public Optional<Flow<EncodedPath>> attempt(Flow<EncodedPath> paths, Executor executor)
      throws IOException {
    return Fallback.unlessGivenUp(paths, executor);
  }
}
