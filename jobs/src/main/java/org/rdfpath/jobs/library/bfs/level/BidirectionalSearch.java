package org.rdfpath.jobs.library.bfs.level;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MemoryPart;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * The shortest paths between two nodes, by a search from each that advances whichever frontier has
 * fewer edges to follow. Each shortest path has exactly one node in both frontiers when they first
 * meet, and its best two halves make the best path, so ties fall as in a search from the start.
 */
public record BidirectionalSearch(
    String path, Side forward, Side backward, int maxHops, int segmentHops, Shortest shortest)
    implements PhysicalNode.Leaf<EncodedPath> {
  /**
   * The search from one end.
   *
   * @param origin the path of no edge there
   * @param degree about how many edges it follows from a node
   */
  public record Side(EncodedPath origin, LevelPlan level, double degree) {}

  @Override
  public String text() {
    return "search " + path + " from both ends, each time from the smaller frontier";
  }

  @Override
  public RecordType<EncodedPath> type() {
    return EncodedPath.Type.INSTANCE;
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
  public Flow<EncodedPath> open(Executor executor) throws IOException {
    Engine engine = executor.engine();
    Segments segments = new Segments(engine, segmentHops);
    Dataset<EncodedPath> ahead = origin(forward);
    Dataset<EncodedPath> behind = origin(backward);
    Levels fromStart = new Levels(forward.level(), Flow.reading(engine, ahead), segments, executor);
    Levels fromEnd = new Levels(backward.level(), Flow.reading(engine, behind), segments, executor);
    Optional<EncodedPath> best = Optional.empty();
    while (best.isEmpty()
        && !ahead.isEmpty()
        && !behind.isEmpty()
        && fromStart.hops() + fromEnd.hops() < maxHops) {
      if (ahead.rows() * forward.degree() <= behind.rows() * backward.degree()) {
        ahead = fromStart.advance(Optional.empty());
      } else {
        behind = fromEnd.advance(Optional.empty());
      }
      best = new JoinHalves(behind).best(ahead, engine.conf());
    }
    List<EncodedPath> one =
        best.isEmpty() ? List.of() : List.of(segments.rebuild().whole(best.get(), engine.conf()));
    Flow<EncodedPath> paths =
        shortest.isOne() || one.isEmpty()
            ? Flow.from(engine, "", type(), Source.of(one))
            : Flow.consuming(
                engine,
                Flow.reading(engine, ahead)
                    .apply("join the halves", new JoinHalves(behind).then(segments.rebuild()))
                    .materialize());
    fromStart.paths().discard();
    fromEnd.paths().discard();
    engine.release(segments.all());
    return paths;
  }

  private Dataset<EncodedPath> origin(Side side) {
    return new Dataset<>(type(), List.of(new MemoryPart<>(type(), List.of(side.origin()), 0)));
  }
}
