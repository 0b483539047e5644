package org.rdfpath.jobs.library.join;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Walker;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.rdf.Triples;
import org.rdfpath.store.Store;

/**
 * A hop by the reduce-side join of the RDFPath paper, which shuffles the partition with the paths.
 * It is here to be compared with the {@link MergeJoin}.
 */
public record RepartitionJoin(
    PhysicalNode<EncodedPath> input,
    Walker<EncodedPath> walker,
    Hop hop,
    Growth growth,
    double rows)
    implements PhysicalNode.SameType<EncodedPath> {
  /** Some paths, in any order, after a hop. */
  public static Traversal<EncodedPath> of(Traversal<EncodedPath> paths, Hop hop, String step) {
    Growth growth = Growth.times(hop.edges().degree(paths.store()));
    return paths.after(
        new RepartitionJoin(
                paths.node(), paths.walker(), hop, growth, growth.of(paths.node().rows()))
            .serving(step),
        hop.edges());
  }

  @Override
  public String text() {
    return "repartition join " + hop.text() + ", which shuffles paths and edges by node";
  }

  @Override
  public List<Branch> branches() {
    return hop.far().sets();
  }

  @Override
  public Boundary boundary() {
    return Boundary.SHUFFLE;
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> paths, Executor executor) throws IOException {
    return hop.make(walker, executor, step -> join(paths, step, executor.engine()));
  }

  private Flow<EncodedPath> join(Flow<EncodedPath> paths, JoinStep<EncodedPath> step, Engine engine)
      throws IOException {
    Edges edges = hop.edges();
    Store store = engine.store();
    JoinSide.Type type = JoinSide.Type.INSTANCE;
    Flow<EncodedPath> stored = paths.unshuffled();
    return Flow.union(
            List.of(
                stored.apply("", type, new OfPath(), stored.rows()),
                Flow.from(
                    engine, "", type, Triples.scan(store, edges.toArray(), JoinSide::ofEdge))))
        .shuffle("", type, () -> edges.sample(store, node -> JoinSide.ofEdge(0, node, 0)))
        .apply(text(), type(), new RepartitionStep(step), growth.of(stored.rows()));
  }

  private record OfPath() implements MapOperator<EncodedPath, JoinSide> {
    @Override
    public JoinSide map(EncodedPath path) {
      return new JoinSide(path.end(), 0, 0, path);
    }
  }
}
