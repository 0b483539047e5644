package org.rdfpath.jobs.library.algorithms.triangles;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.library.algorithms.EdgeList;
import org.rdfpath.jobs.library.algorithms.Message;
import org.rdfpath.jobs.library.algorithms.MessageSum;
import org.rdfpath.jobs.library.algorithms.NodeValue;
import org.rdfpath.jobs.library.algorithms.StoredGraph;
import org.rdfpath.jobs.library.algorithms.Undirected;

/**
 * Counts triangles in four jobs, none of which shuffles more than each edge twice. The first
 * ignores directions, and the second counts each node's neighbours. The third orients each edge by
 * those degrees, as Suri and Vassilvitskii do, and sorts it into a column of a {@link Colouring}.
 * The fourth has a {@link ColourPair} for each two colours, and adds up their credits by node.
 *
 * <p>With c colours, a task holds a c²th of the edges, and each edge is read 3c times.
 */
record TriangleJobs(Triangles function, Engine engine) {
  private static final String STAGE = "triangles";

  /** More would mean a million pairs. A pair that does not fit is then worked in parts. */
  private static final int MAX_COLOURS = 1000;

  /** A task holds so many edges however little memory it is given. */
  private static final int LEAST_PAIR_EDGES = 16;

  Flow<NodeValue> values(StoredGraph directed) throws IOException {
    StoredGraph graph = Undirected.stored(directed, false, Undirected.UNROUNDED, STAGE);
    Dataset<Message> degrees = Undirected.degrees(graph, false, STAGE);
    double edges = (double) graph.size().edges() / 2;
    long capacity =
        Math.max(
            LEAST_PAIR_EDGES,
            Math.min(Integer.MAX_VALUE / 4, graph.room() / ColourPair.EDGE_BYTES));
    // Pairs differ in size, and a tenth more of them lets nearly all fit.
    double pairs = Math.max(1.1 * edges / (double) capacity, engine.reducers(edges));
    Colouring colouring = new Colouring((int) Math.min(MAX_COLOURS, Math.ceil(Math.sqrt(pairs))));
    Flow<Message> oriented =
        Flow.reading(engine, degrees)
            .apply("tell the neighbours", new TellDegree(graph.list(), colouring), 2 * edges)
            .shuffle("shuffle by colour", Colouring.ByKey.INSTANCE, () -> sample(graph, colouring))
            .apply("orient the edges", new Orient(degrees, function), edges)
            .serving(STAGE + " orientation");
    EdgeList.InBlocks columns =
        (EdgeList.InBlocks) StoredGraph.of(oriented, true, degrees.rows(), graph.executor()).list();
    graph.release();
    long count = (long) colouring.colours() * colouring.colours();
    Source<Message> credits =
        Source.ofRanges(count, new ColourPair(columns, colouring, (int) capacity));
    Dataset<Message> sums =
        Flow.from(engine, "find the triangles", Message.TYPE, credits)
            .apply("", MessageSum.inTask(), 3.0 * colouring.colours() * edges)
            .expecting(Math.min(edges, (double) colouring.colours() * (double) degrees.rows()))
            .shuffle("shuffle by node", Message.BY_NODE, degrees::sample)
            .apply("add up", MessageSum.sorted(), (double) degrees.rows())
            .releasing(columns.blocks())
            .serving(STAGE)
            .materialize();
    return Flow.consuming(engine, degrees)
        .apply("", NodeValue.TYPE, new Evaluate(sums, function), (double) degrees.rows())
        .releasing(sums);
  }

  private static List<Message> sample(StoredGraph graph, Colouring colouring) {
    return graph.sample().stream()
        .map(edge -> new Message(Colouring.key(colouring.of(edge.other()), edge.node()), 0, 0))
        .toList();
  }

  /**
   * Sends each neighbour its edge to a node, under the edge's key. The message's kind is the edge's
   * number of directions, and its number is the node's degree. A leaf is in no triangle.
   */
  private record TellDegree(EdgeList edges, Colouring colouring)
      implements Operator<Message, Message> {
    @Override
    public Sink<Message> open(Task task, Sink<Message> out) {
      EdgeList.Neighbours neighbours = edges.neighbours(task);
      return degree -> {
        if (degree.number() > 1) {
          neighbours.forEach(
              degree.node(),
              (from, to, directions) -> {
                if (to != StoredGraph.NO_NODE) {
                  long key = Colouring.key(colouring.of(from), to);
                  out.accept(new Message(key, (int) directions, from, degree.number()));
                }
              });
        }
      };
    }
  }

  /** Keeps the edges that are held at the node which was told of them, with what they count for. */
  private record Orient(Dataset<Message> degrees, Triangles function)
      implements Operator<Message, Message> {
    @Override
    public Sink<Message> open(Task task, Sink<Message> out) {
      DatasetCursor<Message> cursor = task.closeLater(new DatasetCursor<>(degrees, task.conf()));
      return edge -> {
        long node = Colouring.node(edge.node());
        double degree =
            requireNonNull(cursor.seek(new Message(node, 0, node), Message.BY_NODE)).number();
        if (degree > 1 && OrientedGraph.holds(node, degree, edge.other(), edge.number())) {
          out.accept(new Message(edge.node(), 0, edge.other(), function.count(edge.kind())));
        }
      };
    }
  }

  /** Makes each node's value of its degree and its credit, if it has any. */
  private record Evaluate(Dataset<Message> credits, Triangles function)
      implements Operator<Message, NodeValue> {
    @Override
    public Sink<Message> open(Task task, Sink<NodeValue> out) {
      DatasetCursor<Message> cursor = task.closeLater(new DatasetCursor<>(credits, task.conf()));
      return degree -> {
        Message credit = cursor.seek(degree, Message.BY_NODE);
        double sum = credit != null && credit.node() == degree.node() ? credit.number() : 0;
        out.accept(NodeValue.ofNumber(degree.node(), function.value(sum, degree.number())));
      };
    }
  }
}
