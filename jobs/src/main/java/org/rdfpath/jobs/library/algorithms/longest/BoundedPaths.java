package org.rdfpath.jobs.library.algorithms.longest;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Iterate;

/**
 * The longest path of at most so many arcs, as by Bellman and Ford: each round extends every path
 * by one arc, and keeps the longest at each node. A path is held as one arc from the source.
 *
 * @param arcs the graph, in the order of its pairs
 */
record BoundedPaths(Dataset<Arc> arcs) implements Operator<Arc, Arc> {
  Optional<EncodedPath> longest(int maxArcs, Executor executor) throws IOException {
    Engine engine = executor.engine();
    MapOperator<Arc, Arc> fromSource = arc -> arc.from() == Arc.SOURCE ? arc : null;
    Iterate.Round<Flow<Arc>> round =
        (paths, hop, inRound) ->
            paths
                .apply("extend", this, (double) arcs.rows())
                .shuffle("shuffle by last node", Arc.By.PAIR)
                .apply("keep the longest", new MergeSorted<>(Arc.KeepLongest.INSTANCE))
                .serving("longest hop " + hop)
                .stored();
    MapOperator<Arc, Arc> complete = arc -> arc.to() == Arc.SINK ? arc : null;
    return new Iterate<>("hop", maxArcs - 1, round, Flow::isEmpty)
            .from(Flow.reading(engine, arcs).apply("take the first arcs", fromSource), executor)
            .apply("take the complete path", complete, 1)
            .collect()
            .stream()
            .map(Arc::path)
            .findAny();
  }

  @Override
  public Sink<Arc> open(Task task, Sink<Arc> out) {
    DatasetCursor<Arc> cursor = task.closeLater(new DatasetCursor<>(arcs, task.conf()));
    return path -> {
      if (path.to() == Arc.SINK) {
        out.accept(path);
        return;
      }
      Arc next = cursor.seek(Arc.probe(path.to(), Arc.SINK), Arc.By.PAIR);
      for (; next != null && next.from() == path.to(); next = cursor.peek()) {
        task.tick();
        out.accept(Arc.of(Arc.SOURCE, next.to(), Arc.joined(List.of(path.path(), next.path()))));
        cursor.next();
      }
    };
  }
}
