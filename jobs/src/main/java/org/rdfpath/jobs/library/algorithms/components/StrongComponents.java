package org.rdfpath.jobs.library.algorithms.components;

import java.io.IOException;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.library.algorithms.Algorithm;
import org.rdfpath.jobs.library.algorithms.ArrayGraph;
import org.rdfpath.jobs.library.algorithms.EdgeList;
import org.rdfpath.jobs.library.algorithms.EdgeSink;
import org.rdfpath.jobs.library.algorithms.GraphSize;
import org.rdfpath.jobs.library.algorithms.NodeValue;
import org.rdfpath.jobs.library.algorithms.NodeValues;
import org.rdfpath.jobs.library.algorithms.OneTask;
import org.rdfpath.jobs.library.algorithms.StoredGraph;
import org.rdfpath.jobs.library.algorithms.TaskRun;
import org.rdfpath.jobs.plan.Executor;

/**
 * Strongly connected components, each named by its least node. On arrays it is {@link Tarjan}'s
 * search. Rounds of jobs need as many rounds as the graph is deep, so a graph that is somewhat too
 * large for the heap gets the same search with its arrays on the task's disk. Only a still larger
 * one is first cut down by {@link Colouring}.
 */
public record StrongComponents() implements Algorithm {
  /**
   * A task's files may be so many times its room in the heap, before jobs try to make them smaller.
   */
  private static final int DISK_FACTOR = 32;

  @Override
  public String text() {
    return "strong components";
  }

  @Override
  public double bytes(GraphSize size) {
    // The search's two stacks grow by copying.
    return 40.0 * size.nodes();
  }

  @Override
  public NodeValues inArrays(ArrayGraph graph, TaskRun run) {
    Tarjan search =
        new Tarjan(
            new HeapRows(graph.first(), graph.targets()),
            graph.nodes(),
            new Cells.InHeap(new int[graph.nodes()]),
            new Cells.InHeap(new int[0]),
            new Cells.InHeap(new int[0]),
            run);
    for (int node = 0; node < graph.nodes(); node++) {
      search.searchFrom(node);
    }
    return (node, ids) -> NodeValue.ofLabel(ids[node], ids[(int) search.label(node)]);
  }

  @Override
  public Flow<NodeValue> asJobs(StoredGraph graph, Executor executor) throws IOException {
    return suitsDisk(graph) ? onDisk(graph) : new Colouring(graph).components(executor);
  }

  static boolean suitsDisk(StoredGraph graph) {
    return 8.0 * graph.size().edges() + 24.0 * graph.size().nodes()
        <= (double) DISK_FACTOR * graph.room();
  }

  /** The components of a sorted graph of any size, by one task that keeps it in temporary files. */
  static Flow<NodeValue> onDisk(StoredGraph graph) throws IOException {
    return graph.valuesInOneTask(
        "strong components on a task's disk",
        new SearchOnDisk(graph.list(), graph.size(), graph.room()));
  }

  private record HeapRows(int[] first, int[] targets) implements Tarjan.Rows {
    @Override
    public long firstEdge(long node) {
      return first[(int) node];
    }

    @Override
    public long endOfEdges(long node) {
      return first[(int) node + 1];
    }

    @Override
    public long target(long edge) {
      return targets[(int) edge];
    }
  }

  /**
   * Rows in which a node is numbered by its place in the span. Ids that are no nodes are holes in
   * the files.
   */
  private static final class DiskRows implements Tarjan.Rows, EdgeSink {
    private final long least;
    private final Cells bounds;
    private final Cells targets;
    private long last = StoredGraph.NO_NODE;
    private long edges;

    DiskRows(long least, Cells bounds, Cells targets) {
      this.least = least;
      this.bounds = bounds;
      this.targets = targets;
    }

    @Override
    public void edge(long from, long to, double weight) {
      if (from != last) {
        bounds.set(2 * (from - least), edges);
        last = from;
      }
      // A loop changes no component, and shows that the node is there.
      targets.set(edges++, (to == StoredGraph.NO_NODE ? from : to) - least);
      bounds.set(2 * (from - least) + 1, edges);
    }

    @Override
    public long firstEdge(long node) {
      return bounds.get(2 * node);
    }

    @Override
    public long endOfEdges(long node) {
      return bounds.get(2 * node + 1);
    }

    @Override
    public long target(long edge) {
      return targets.get(edge);
    }
  }

  private record SearchOnDisk(EdgeList list, GraphSize size, long room)
      implements OneTask.Work<NodeValue> {
    @Override
    public void run(TaskRun run, Sink<NodeValue> out) throws IOException {
      long least = size.span().from();
      DiskRows rows = new DiskRows(least, cells(4, run), cells(8, run));
      list.read(0, list.units(), run.task(), rows);
      // Each edge looks at the state of its target, so the states get most of the room.
      Tarjan search =
          new Tarjan(rows, size.nodes(), cells(2, run), cells(256, run), cells(256, run), run);
      for (long node = 0; node < size.span().size(); node++) {
        run.task().tick();
        if (rows.endOfEdges(node) > 0) {
          search.searchFrom(node);
        }
      }
      for (long node = 0; node < size.span().size(); node++) {
        run.task().tick();
        if (search.label(node) >= 0) {
          out.accept(NodeValue.ofLabel(least + node, least + search.label(node)));
        }
      }
    }

    /** Cells that get one of so many equal parts of the room. */
    private Cells cells(int parts, TaskRun run) throws IOException {
      return run.task().closeLater(new Cells.OnDisk(room / parts));
    }
  }
}
