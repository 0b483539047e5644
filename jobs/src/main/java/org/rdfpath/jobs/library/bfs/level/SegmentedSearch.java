package org.rdfpath.jobs.library.bfs.level;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Variable;

/**
 * A search whose paths hold only their last hops and a pointer to their parent; see {@link
 * Segments}. Only those that the answer needs get their other hops back.
 *
 * @param wanted takes what the search has {@link #FOUND}, and gives those few
 */
public record SegmentedSearch(LevelSearch search, int segmentHops, PhysicalNode<EncodedPath> wanted)
    implements PhysicalNode.SameType<EncodedPath> {
  /** All paths of the search, with pointers among their hops. */
  public static final Variable<Flow<EncodedPath>> FOUND = new Variable<>("the paths found");

  @Override
  public PhysicalNode<EncodedPath> input() {
    return search.input();
  }

  @Override
  public String text() {
    return search.text() + ", with a pointer to the parent every " + segmentHops + " levels";
  }

  @Override
  public double rows() {
    return wanted.rows();
  }

  @Override
  public List<Branch> branches() {
    return Stream.concat(
            search.branches().stream(), Stream.of(new Branch("the paths to rebuild", wanted)))
        .toList();
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> start, Executor executor) throws IOException {
    Segments segments = new Segments(executor.engine(), segmentHops);
    Flow<EncodedPath> found = search.attempt(start, segments, executor).orElseThrow();
    return executor
        .with(FOUND, found)
        .flow(wanted)
        .apply("rebuild the paths", segments.rebuild())
        .releasing(segments.all());
  }
}
