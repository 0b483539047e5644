package org.rdfpath.jobs.library.bfs.level;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MemoryPart;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.graph.AdjacencyList;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.bfs.Frontier;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Iterate;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * Bidirectional search with one stage for each level: it searches from the start and from the
 * target, and each time advances the frontier that has fewer edges ahead.
 *
 * <p>When the frontiers first meet, each shortest path has exactly one node in both. Its best two
 * halves make the best path, so ties fall as in a search from the start alone.
 *
 * @param input the paths from which the search goes on, all of one length, in order of last node
 *     and then best first
 * @param target the path of no edge at the target
 */
public record BidirectionalSearch(
    PhysicalNode<EncodedPath> input,
    String path,
    Side forward,
    EncodedPath target,
    Side backward,
    int maxHops,
    int segmentHops,
    Shortest shortest)
    implements PhysicalNode.SameType<EncodedPath> {

  /**
   * The search from one end.
   *
   * @param first the edges with which a hop begins
   * @param edgesPerFirst about how many edges a whole hop follows for each of those
   */
  public record Side(LevelPlan level, Edges first, double edgesPerFirst) {}

  @Override
  public String text() {
    return "search " + path + " level by level from both ends";
  }

  @Override
  public double rows() {
    return 1;
  }

  @Override
  public List<Branch> branches() {
    return Stream.concat(
            forward.level().body().branches("level from the start").stream(),
            backward.level().body().branches("level from the end").stream())
        .toList();
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> start, Executor executor) throws IOException {
    Engine engine = executor.engine();
    Segments segments = new Segments(engine, segmentHops);
    Dataset<EncodedPath> incoming =
        start.known().isPresent() ? inMemory(start.collect()) : start.materialize();
    Half ahead = new Half(forward, incoming, segments, engine);
    Half behind = new Half(backward, inMemory(List.of(target)), segments, engine);
    Optional<EncodedPath> best =
        new Iterate<Optional<EncodedPath>>(
                "level",
                maxHops,
                (none, level, inLevel) -> {
                  Frontier.cheaper(ahead, behind).advance(inLevel);
                  return new JoinHalves(behind.paths).best(ahead.paths, engine.conf());
                },
                met -> met.isPresent() || ahead.size() == 0 || behind.size() == 0)
            .from(Optional.empty(), executor);
    List<EncodedPath> one =
        best.isEmpty() ? List.of() : List.of(segments.rebuild().whole(best.get(), engine.conf()));
    Flow<EncodedPath> paths =
        shortest.isOne() || one.isEmpty()
            ? Flow.from(engine, "", type(), Source.of(one))
            : Flow.reading(engine, ahead.paths)
                .apply("join the halves", new JoinHalves(behind.paths).then(segments.rebuild()))
                .stored();
    ahead.levels.paths().discard();
    behind.levels.paths().discard();
    engine.release(incoming);
    engine.release(segments.all());
    return paths;
  }

  private Dataset<EncodedPath> inMemory(List<EncodedPath> paths) {
    return new Dataset<>(type(), List.of(new MemoryPart<>(type(), paths, 0)));
  }

  /** The search from one end, under way. */
  private static final class Half implements Frontier {
    /** The client counts the edges of so many nodes, and takes the others to be like them. */
    private static final long MAX_COUNTED = 100_000;

    /**
     * Finding a node in a partition reads a page, which takes as long as following so many edges.
     */
    private static final double SEEK_EDGES = 16;

    private final Side side;
    private final Engine engine;
    private final Levels levels;
    private Dataset<EncodedPath> paths;

    Half(Side side, Dataset<EncodedPath> origins, Segments segments, Engine engine) {
      this.side = side;
      this.engine = engine;
      this.levels = new Levels(side.level, Flow.reading(engine, origins), segments, engine);
      this.paths = origins;
    }

    void advance(Executor executor) throws IOException {
      paths = levels.advance(Optional.empty(), executor);
    }

    @Override
    public long size() {
      return paths.rows();
    }

    @Override
    public long edgesAhead(long limit) throws IOException {
      List<AdjacencyList> lists =
          side.first.ids().stream()
              .map(id -> new AdjacencyList(engine.store(), id, false))
              .toList();
      double edges = 0;
      long counted = 0;
      try (DatasetCursor<EncodedPath> cursor = new DatasetCursor<>(paths, engine.conf())) {
        for (; counted < Math.min(size(), MAX_COUNTED) && edges <= (double) limit; counted++) {
          long node = requireNonNull(cursor.next()).end();
          for (AdjacencyList list : lists) {
            edges += SEEK_EDGES + side.edgesPerFirst * (double) list.degree(node);
          }
        }
      }
      return (long) (edges * (double) size() / (double) Math.max(1, counted));
    }
  }
}
