package org.rdfpath.jobs.library.algorithms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;

/**
 * The client's handle on a graph whose edges are stored: partitions of the store as they are, or
 * what a stage has written. It starts the stages that read them. Whoever makes one releases it.
 *
 * @param isSorted whether the edges are distinct, and in order of the node that they leave and then
 *     of the node that they reach
 */
public record StoredGraph(EdgeList list, GraphSize size, boolean isSorted, Executor executor) {
  /**
   * An edge to this only says that its first node is in the graph. That node may have edges too.
   */
  public static final long NO_NODE = -1;

  /** Pairs in blocks take a fifth of the heap that the engine expects of a record. */
  private static final int PAIRS_PER_RECORD = 5;

  /**
   * The edges of some predicates, each in one direction. Nothing is copied.
   *
   * @param weighted whether a pair weighs as much as it has triples
   */
  public static StoredGraph inStore(Edges edges, boolean weighted, Executor executor) {
    Store store = executor.engine().store();
    Edges both = bothWays(edges);
    boolean one = edges.ids().size() == 1;
    return new StoredGraph(
        one
            ? new EdgeList.InStore(edges.ids().get(0), edges.count(store))
            : MergedPartitions.of(edges, weighted, store),
        new GraphSize(both.nodes(store), edges.count(store), weighted && !one, both.span(store)),
        true,
        executor);
  }

  private static Edges bothWays(Edges edges) {
    return new Edges(
        Stream.concat(edges.ids().stream(), edges.reversed().ids().stream()).distinct().toList(),
        "");
  }

  /** The partitions that hold the edges, if they are in the store. */
  private @Nullable Edges partitions() {
    if (list instanceof EdgeList.InStore stored) {
      return new Edges(List.of(stored.edge()), "");
    }
    return list instanceof MergedPartitions merged ? merged.edges() : null;
  }

  /**
   * Stores some edges, which may be in any order and have repeats.
   *
   * @param nodes a bound on the number of their nodes
   */
  public static StoredGraph of(Flow<Message> edges, boolean weighted, long nodes, Executor executor)
      throws IOException {
    return pack(edges, weighted, nodes, false, executor);
  }

  private static StoredGraph pack(
      Flow<Message> edges, boolean weighted, long nodes, boolean sorted, Executor executor)
      throws IOException {
    Stage.Result<PairBlock> kept =
        edges
            .apply("", PairBlock.Type.INSTANCE, new Pack(weighted), edges.rows() / PAIRS_PER_RECORD)
            .keep();
    List<GraphSize> parts = kept.notes(GraphSize.class);
    long count = parts.stream().mapToLong(GraphSize::edges).sum();
    IdRange span =
        new IdRange(
            parts.stream().mapToLong(part -> part.span().from()).min().orElse(0),
            parts.stream().mapToLong(part -> part.span().to()).max().orElse(0));
    return new StoredGraph(
        new EdgeList.InBlocks(new Dataset<>(PairBlock.Type.INSTANCE, kept.parts())),
        new GraphSize(Math.min(nodes, Math.min(2 * count, span.size())), count, weighted, span),
        sorted,
        executor);
  }

  /**
   * Runs an algorithm: on arrays if they fit in a task, and otherwise as jobs. The graph is
   * released.
   */
  public Flow<NodeValue> run(Algorithm algorithm) throws IOException {
    Optional<Flow<NodeValue>> quick =
        size.edges() == 0
            ? Optional.of(Flow.from(executor.engine(), "", NodeValue.TYPE, Source.of(List.of())))
            : algorithm.inOnePass(this);
    Flow<NodeValue> values;
    if (quick.isPresent()) {
      values = quick.get();
    } else if (fits(algorithm.bytes(size))) {
      values = valuesInOneTask(algorithm.text(), new InArrays(list, size, algorithm));
    } else if (isSorted) {
      values = algorithm.asJobs(this, executor);
    } else {
      // Without its repeats, it may fit after all.
      return sorted().run(algorithm);
    }
    release();
    return values;
  }

  /** The heap that one task may fill for this graph. */
  public long room() {
    return executor.engine().sizing().graphBytes();
  }

  /** Whether one task can hold the {@link ArrayGraph}, and so many bytes beside it. */
  public boolean fits(double bytes) {
    return arrayBytes(bytes) <= (double) room();
  }

  /** The heap that a task needs for the {@link ArrayGraph}, and so many bytes beside it. */
  public double arrayBytes(double bytes) {
    return ArrayGraphReader.bytes(list, size, bytes);
  }

  /** A stage of one task, which may read the whole graph. {@link OneTask#keep} runs it. */
  public <T> Flow<T> inOneTask(
      String action, RecordType<T> type, double rows, OneTask.Work<T> work) {
    return OneTask.flow(executor, action, type, size.edges(), rows, work);
  }

  /**
   * Runs one task that gives the values of the nodes. They are stored, so all cores can go on with
   * them.
   */
  public Flow<NodeValue> valuesInOneTask(String action, OneTask.Work<NodeValue> work)
      throws IOException {
    Stage.Result<PairBlock> kept =
        OneTask.keep(
            inOneTask(
                action,
                PairBlock.Type.INSTANCE,
                (double) size.nodes() / PAIRS_PER_RECORD,
                new PackValues(work)),
            executor);
    Dataset<PairBlock> blocks = new Dataset<>(PairBlock.Type.INSTANCE, kept.parts());
    EdgeOperator<NodeValue> unpack =
        (task, out) -> (node, label, number) -> out.accept(new NodeValue(node, label, number));
    long nodes = kept.notes(GraphSize.class).get(0).edges();
    return Flow.from(
            executor.engine(),
            "",
            NodeValue.TYPE,
            new EdgeScan<>(new EdgeList.InBlocks(blocks), unpack, nodes))
        .releasing(blocks);
  }

  /**
   * What an operator makes of the edges, in about so many records. Tasks get ranges of the edges.
   */
  public <T> Flow<T> scan(
      String action, RecordType<T> type, EdgeOperator<T> operator, double rows) {
    return Flow.from(executor.engine(), action, type, new EdgeScan<>(list, operator, size.edges()))
        .expecting(rows);
  }

  /** Each edge as a message of kind 0 to the node that it leaves. */
  public Flow<Message> edges() {
    return scan(
        "",
        Message.TYPE,
        (task, out) -> (from, to, weight) -> out.accept(new Message(from, 0, to, weight)),
        (double) size.edges());
  }

  /** Messages to the two ends of evenly spaced edges, from which a shuffle can cut its ranges. */
  public List<Message> sample() {
    List<Message> sample = new ArrayList<>();
    Edges stored = partitions();
    if (stored != null) {
      return bothWays(stored)
          .sample(executor.engine().store(), node -> new Message(node, 0, NO_NODE));
    }
    for (PairBlock block : ((EdgeList.InBlocks) list).blocks().sample()) {
      long from = block.firsts()[0];
      long to = block.seconds()[0];
      sample.add(new Message(from, 0, to));
      sample.add(new Message(Math.max(0, to), 0, from));
    }
    return sample;
  }

  /**
   * This graph sorted, with equal edges as one that has the sum of their weights. It replaces this
   * handle.
   */
  public StoredGraph sorted() throws IOException {
    if (isSorted) {
      return this;
    }
    StoredGraph sorted = sort(edges());
    release();
    return sorted;
  }

  /** A sorted graph with the same nodes and every edge turned round. The caller releases both. */
  public StoredGraph reversed() throws IOException {
    Edges stored = partitions();
    if (stored != null) {
      return inStore(stored.reversed(), size.weighted(), executor);
    }
    EdgeOperator<Message> turn =
        (task, out) ->
            (from, to, weight) ->
                out.accept(
                    to == NO_NODE ? new Message(from, 0, to) : new Message(to, 0, from, weight));
    return sort(scan("reverse the edges", Message.TYPE, turn, (double) size.edges()));
  }

  private StoredGraph sort(Flow<Message> edges) throws IOException {
    Flow<Message> distinct =
        edges
            .shuffle("sort the edges", Message.BY_PAIR, this::sample)
            .apply("", new MergeSorted<>(SameEdge.INSTANCE));
    return pack(distinct, size.weighted(), size.nodes(), true, executor);
  }

  public void release() {
    if (list instanceof EdgeList.InBlocks stored) {
      executor.engine().release(stored.blocks());
    }
  }

  private record InArrays(EdgeList list, GraphSize size, Algorithm algorithm)
      implements OneTask.Work<NodeValue> {
    @Override
    public void run(TaskRun run, Sink<NodeValue> out) throws IOException {
      ArrayGraph graph = ArrayGraph.read(list, size, run);
      NodeValues values = algorithm.inArrays(graph, run);
      long[] ids = graph.ids();
      for (int node = 0; node < ids.length; node++) {
        out.accept(values.of(node, ids));
      }
    }
  }

  private record PackValues(OneTask.Work<NodeValue> work) implements OneTask.Work<PairBlock> {
    @Override
    public void run(TaskRun run, Sink<PairBlock> out) throws IOException {
      EdgeSink packer = new PairBlock.Packer(true, run.task(), out);
      work.run(run, value -> packer.edge(value.node(), value.label(), value.number()));
      packer.finish();
    }
  }

  private record Pack(boolean weighted) implements Operator<Message, PairBlock> {
    @Override
    public Sink<Message> open(Task task, Sink<PairBlock> out) {
      EdgeSink packer = new PairBlock.Packer(weighted, task, out);
      Sink<Message> edges = edge -> packer.edge(edge.node(), edge.other(), edge.number());
      return edges.finishingBy(packer::finish);
    }
  }

  private enum SameEdge implements Combine.Rule<Message> {
    INSTANCE;

    @Override
    public int hash(Message edge) {
      return Long.hashCode(edge.node() * 1_000_003 + edge.other());
    }

    @Override
    public boolean sameGroup(Message left, Message right) {
      return left.node() == right.node() && left.other() == right.other();
    }

    @Override
    public Message merge(Message left, Message right) {
      return new Message(left.node(), 0, left.other(), left.number() + right.number());
    }
  }
}
