package org.rdfpath.jobs.library.bfs.level;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Variable;

/**
 * A search under a rule on cycles. Keeping one path for each start and end can lose an answer
 * there, since a longer path may be allowed to go where the kept one is not. So it first searches
 * as if there were no rule: if every path kept happens to obey it, no better answer exists.
 * Otherwise it runs the exact plan, which keeps more paths.
 *
 * @param optimistic reads {@link #INCOMING}, and so does {@code exact}
 */
public record OptimisticSearch(
    PhysicalNode<EncodedPath> input, LevelSearch optimistic, PhysicalNode<EncodedPath> exact)
    implements PhysicalNode.Unary<EncodedPath, EncodedPath> {
  /** The paths from which both plans start. */
  public static final Variable<Dataset<EncodedPath>> INCOMING =
      new Variable<>("the incoming paths");

  @Override
  public String text() {
    return "store as " + INCOMING.name();
  }

  @Override
  public RecordType<EncodedPath> type() {
    return optimistic.type();
  }

  @Override
  public double rows() {
    return optimistic.rows();
  }

  @Override
  public Boundary boundary() {
    return Boundary.BARRIER;
  }

  @Override
  public List<Branch> branches() {
    return List.of(
        new Branch("first, with no rule on cycles", optimistic),
        new Branch("instead, if a path that it keeps breaks the rule", exact));
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> start, Executor executor) throws IOException {
    Dataset<EncodedPath> incoming = start.materialize();
    Executor inner = executor.with(INCOMING, incoming);
    Optional<Flow<EncodedPath>> found =
        optimistic.attempt(inner.flow(optimistic.input()), Segments.none(executor.engine()), inner);
    if (found.isEmpty()) {
      return inner.flow(exact).releasing(incoming);
    }
    executor.engine().release(incoming);
    return found.get();
  }
}
