package org.rdfpath.jobs.library.algorithms.components;

import java.io.IOException;
import java.util.Optional;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.library.algorithms.Algorithm;
import org.rdfpath.jobs.library.algorithms.ArrayGraph;
import org.rdfpath.jobs.library.algorithms.EdgeList;
import org.rdfpath.jobs.library.algorithms.GraphSize;
import org.rdfpath.jobs.library.algorithms.NodeValue;
import org.rdfpath.jobs.library.algorithms.NodeValues;
import org.rdfpath.jobs.library.algorithms.OneTask;
import org.rdfpath.jobs.library.algorithms.StoredGraph;
import org.rdfpath.jobs.library.algorithms.TaskRun;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.store.IdRange;

/**
 * Connected components, whatever the edges' directions. Each is named by its least node. Within one
 * task it is {@link UnionFind}, which needs no array of edges.
 */
public record WeakComponents() implements Algorithm {
  private static final int CHUNK = 1 << 14;

  /** With more ids in the span for each edge, a table of all those ids would be mostly gaps. */
  private static final int MAX_IDS_PER_EDGE = 8;

  /** On a cluster, more edges are read sooner by many tasks, even in several jobs, than by one. */
  private static final long MAX_EDGES_ON_CLUSTER = 2_000_000_000;

  @Override
  public String text() {
    return "components";
  }

  @Override
  public Optional<Flow<NodeValue>> inOnePass(StoredGraph graph) throws IOException {
    GraphSize size = graph.size();
    long mostIds =
        Math.min(graph.room() / Integer.BYTES, Math.min(1 << 30, MAX_IDS_PER_EDGE * size.edges()));
    return size.span().size() <= mostIds
            && (size.edges() <= MAX_EDGES_ON_CLUSTER
                || graph.executor().engine().sizing().isEmbedded())
        ? Optional.of(graph.valuesInOneTask(text(), new OnePass(graph.list(), size.span())))
        : Optional.empty();
  }

  @Override
  public double bytes(GraphSize size) {
    return 4.0 * size.nodes();
  }

  @Override
  public NodeValues inArrays(ArrayGraph graph, TaskRun run) {
    UnionFind sets = new UnionFind(graph.nodes());
    run.forEach(
        graph.nodes(),
        CHUNK,
        (thread, from, to) -> {
          for (int node = from; node < to; node++) {
            for (int edge = graph.first()[node]; edge < graph.first()[node + 1]; edge++) {
              sets.link(node, graph.targets()[edge]);
            }
          }
        });
    return (node, ids) -> NodeValue.ofLabel(ids[node], ids[sets.find(node)]);
  }

  @Override
  public Flow<NodeValue> asJobs(StoredGraph graph, Executor executor) throws IOException {
    return new StarContraction(graph).components(executor);
  }

  /** Numbers each node by its place in the span of the ids. */
  private record OnePass(EdgeList list, IdRange span) implements OneTask.Work<NodeValue> {
    @Override
    public void run(TaskRun run, Sink<NodeValue> out) throws IOException {
      long least = span.from();
      int ids = (int) span.size();
      UnionFind sets = new UnionFind(ids);
      list.readAll(
          run,
          (from, to) ->
              sets.link(
                  (int) (from - least), (int) ((to == StoredGraph.NO_NODE ? from : to) - least)));
      for (int place = 0; place < ids; place++) {
        if (sets.has(place)) {
          out.accept(NodeValue.ofLabel(least + place, least + sets.find(place)));
        }
      }
    }
  }
}
