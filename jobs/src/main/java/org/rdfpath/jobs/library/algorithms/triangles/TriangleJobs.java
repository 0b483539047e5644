package org.rdfpath.jobs.library.algorithms.triangles;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.library.algorithms.EdgeList;
import org.rdfpath.jobs.library.algorithms.EdgeOperator;
import org.rdfpath.jobs.library.algorithms.EdgeSink;
import org.rdfpath.jobs.library.algorithms.Message;
import org.rdfpath.jobs.library.algorithms.MessageSum;
import org.rdfpath.jobs.library.algorithms.NodeValue;
import org.rdfpath.jobs.library.algorithms.StoredGraph;
import org.rdfpath.jobs.library.algorithms.Undirected;

/**
 * Counts triangles by jobs that shuffle each edge once. They count each node's neighbours; orient
 * each edge by those degrees, as Suri and Vassilvitskii do, and sort it into a column of a {@link
 * Colouring}; and run a {@link ColourPair} for each two colours, whose credits they add up by node.
 * With c colours, a task holds a c²th of the edges, and each edge is read 3c times.
 *
 * <p>Only the degrees of <i>hubs</i> matter for the orientation, so a task holds just those and
 * takes all others for 0. It is a hub if it has more neighbours than a bound, which is set so that
 * there cannot be more hubs than fit.
 */
record TriangleJobs(Triangles function, Engine engine) {
  private static final String STAGE = "triangles";

  /** More would mean a million pairs. A pair that does not fit is then worked in parts. */
  private static final int MAX_COLOURS = 1000;

  /** A task holds so many edges however little memory it is given. */
  private static final int LEAST_PAIR_EDGES = 16;

  /** The heap for a hub's entry in a hash table. */
  private static final int HUB_BYTES = 48;

  /** Below so many neighbours, which end holds an edge hardly changes the work. */
  private static final int LEAST_HUB = 16;

  Flow<NodeValue> values(StoredGraph directed) throws IOException {
    StoredGraph graph = Undirected.stored(directed, Undirected.UNROUNDED, STAGE);
    Dataset<Message> degrees = Undirected.degrees(graph, false, STAGE);
    double edges = (double) graph.size().edges() / 2;
    long capacity =
        Math.max(
            LEAST_PAIR_EDGES,
            Math.min(Integer.MAX_VALUE / 4, graph.room() / ColourPair.EDGE_BYTES));
    // Pairs differ in size, and a tenth more of them lets nearly all fit.
    double pairs = Math.max(1.1 * edges / (double) capacity, engine.reducers(edges));
    Colouring colouring = new Colouring((int) Math.min(MAX_COLOURS, Math.ceil(Math.sqrt(pairs))));
    EdgeList.InBlocks columns = columns(graph, degrees, colouring);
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

  private EdgeList.InBlocks columns(
      StoredGraph graph, Dataset<Message> degrees, Colouring colouring) throws IOException {
    double ends = (double) graph.size().edges();
    double bound = Math.max(LEAST_HUB, ends * HUB_BYTES / (double) Math.max(graph.room(), 1 << 20));
    MapOperator<Message, Message> onlyHubs = degree -> degree.number() > bound ? degree : null;
    Dataset<Message> hubs =
        Flow.reading(engine, degrees)
            .apply("find the hubs", onlyHubs)
            .serving(STAGE + " hubs")
            .materialize();
    Flow<Message> oriented =
        graph
            .scan("orient the edges", Message.TYPE, new Orient(hubs, colouring, function), ends / 2)
            .releasing(hubs)
            .shuffle("shuffle by colour", Colouring.ByKey.INSTANCE, () -> sample(graph, colouring))
            .serving(STAGE + " orientation");
    boolean weighted = function == Triangles.CLUSTERING;
    return (EdgeList.InBlocks)
        StoredGraph.of(oriented, weighted, degrees.rows(), graph.executor()).list();
  }

  private static List<Message> sample(StoredGraph graph, Colouring colouring) {
    return graph.sample().stream()
        .map(edge -> new Message(Colouring.key(colouring.of(edge.other()), edge.node()), 0, 0))
        .toList();
  }

  /** Gives each edge once, under its key. In clustering it weighs its number of directions. */
  private record Orient(Dataset<Message> hubs, Colouring colouring, Triangles function)
      implements EdgeOperator<Message> {
    @Override
    public EdgeSink open(Task task, Sink<Message> out) throws IOException {
      Long2LongOpenHashMap degrees = new Long2LongOpenHashMap();
      hubs.forEach(task.conf(), hub -> degrees.put(hub.node(), (long) hub.number()));
      return (from, to, directions) -> {
        if (to != StoredGraph.NO_NODE
            && OrientedGraph.holds(from, degrees.get(from), to, degrees.get(to))) {
          double weight = function == Triangles.CLUSTERING ? directions : 0;
          out.accept(new Message(Colouring.key(colouring.of(to), from), 0, to, weight));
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
