package org.rdfpath.jobs.library.algorithms.components;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.algorithms.EdgeList;
import org.rdfpath.jobs.library.algorithms.EdgeOperator;
import org.rdfpath.jobs.library.algorithms.EdgeSink;
import org.rdfpath.jobs.library.algorithms.Message;
import org.rdfpath.jobs.library.algorithms.NodeSink;
import org.rdfpath.jobs.library.algorithms.NodeValue;
import org.rdfpath.jobs.library.algorithms.OneTask;
import org.rdfpath.jobs.library.algorithms.StoredGraph;
import org.rdfpath.jobs.library.algorithms.TaskRun;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Iterate;

/**
 * Weak components as jobs, by the large-star and small-star steps of Kiveris et al., "Connected
 * Components in MapReduce and Beyond" (2014). Both steps rewire links towards lesser nodes and keep
 * the components as they are; in turn they halve long chains, so the rounds are few whatever the
 * diameter.
 *
 * <ul>
 *   <li>Small-star links a node and its lesser neighbours to the least of those.
 *   <li>Large-star links a node's greater neighbours to the least of it and its neighbours.
 * </ul>
 *
 * <p>Two additions shrink the graph. Before each shuffle, a task replaces as many links as it can
 * hold by stars, through union-find. And small-star sets a node aside if it has no greater
 * neighbour, since nothing else hangs on it; it keeps only a pointer to its least neighbour. Once
 * the nodes that are left fit in a task, that task finishes them. Then the nodes that were set
 * aside take the labels that their pointers lead to, the latest first.
 */
record StarContraction(StoredGraph graph) {
  /** The kinds of messages, in the order in which a node gets them. */
  private static final int LINK = 0;

  private static final int LABEL = 1;
  private static final int POINTER = 2;
  private static final int HAS_GREATER = 3;

  /**
   * What is left after some steps.
   *
   * @param links a graph whose edges are the links that are left
   * @param nodes a bound on their nodes
   * @param asides the output of each small-star so far, which has the pointers that it set aside
   */
  private record State(Flow<Message> links, long nodes, List<Dataset<Message>> asides) {}

  /** How many nodes a task's small-star has kept, and how many links. */
  private record Kept(long nodes, long links) implements Serializable {}

  Flow<NodeValue> components(Executor executor) throws IOException {
    long capacity =
        Math.max(
            2,
            Math.min(graph.room(), executor.engine().sizing().bufferBytes()) / Forest.NODE_BYTES);
    boolean nodesFit = fits(graph.size().nodes());
    double rows = Math.min((double) graph.size().edges(), 2.0 * graph.size().nodes());
    State last =
        new Iterate<State>(
                "round",
                Integer.MAX_VALUE,
                (state, number, round) -> step(state, number, capacity, round),
                state -> fits(state.nodes()))
            .from(
                new State(
                    graph.scan(
                        "",
                        Message.TYPE,
                        new Stars(capacity, nodesFit ? Next.FINISH : Next.SMALL_STAR),
                        rows),
                    graph.size().nodes(),
                    List.of()),
                executor);
    StoredGraph rest =
        StoredGraph.of(
            last.links().serving("components, what is left"), false, last.nodes(), executor);
    Flow<NodeValue> labels =
        rest.valuesInOneTask("components of what is left", new Finish(rest.list()));
    rest.release();
    for (int level = last.asides().size() - 1; level >= 0; level--) {
      labels =
          followPointers(labels, last.asides().get(level), executor)
              .serving("components, labels of round " + (2 * level + 1));
    }
    return last.asides().isEmpty()
        ? labels
        : labels.shuffle(
            "sort by node",
            NodeValue.BY_NODE,
            () -> graph.sample().stream().map(each -> NodeValue.ofLabel(each.node(), 0)).toList());
  }

  private boolean fits(long nodes) {
    return nodes <= Math.min(1 << 29, graph.room() / Forest.NODE_BYTES);
  }

  /** One job: small-star in the odd rounds, and large-star in the even ones. */
  private State step(State state, int number, long capacity, Executor round) throws IOException {
    Flow<Message> sorted =
        state
            .links()
            .shuffle(
                "shuffle by node",
                Message.BY_NODE,
                number == 1 ? graph::sample : state.asides().get(state.asides().size() - 1)::sample)
            .serving("components round " + number);
    if (number % 2 == 0) {
      Flow<Message> links = sorted.apply("large-star", new LargeStar()).stored();
      return new State(
          links.apply("", new Stars(capacity, Next.SMALL_STAR).ofLinks()),
          state.nodes(),
          state.asides());
    }
    Stage.Result<Message> result = sorted.apply("small-star", new SmallStar()).keep();
    Dataset<Message> output = new Dataset<>(Message.TYPE, result.parts());
    long nodes = result.notes(Kept.class).stream().mapToLong(Kept::nodes).sum();
    long links = result.notes(Kept.class).stream().mapToLong(Kept::links).sum();
    long left = Math.min(nodes, 2 * links);
    Stars stars = new Stars(capacity, fits(left) ? Next.FINISH : Next.LARGE_STAR);
    return new State(
        Flow.reading(round.engine(), output).apply("", stars.ofLinks(), 2.0 * links),
        left,
        Stream.concat(state.asides().stream(), Stream.of(output)).toList());
  }

  /** The labels so far, and those of the nodes that one small-star has set aside. */
  private Flow<NodeValue> followPointers(
      Flow<NodeValue> labels, Dataset<Message> aside, Executor executor) throws IOException {
    MapOperator<NodeValue, Message> label =
        value -> new Message(value.node(), LABEL, value.label());
    MapOperator<Message, Message> pointer = message -> message.kind() == POINTER ? message : null;
    return Flow.union(
            List.of(
                labels.apply("", Message.TYPE, label, labels.rows()),
                Flow.consuming(executor.engine(), aside).apply("", pointer)))
        .shuffle("shuffle by node", Message.BY_NODE, aside::sample)
        .apply(
            "follow the pointers",
            NodeValue.TYPE,
            new FollowPointers(),
            labels.rows() + (double) aside.rows());
  }

  /** What takes the stars, and so which messages each link becomes. */
  private enum Next {
    SMALL_STAR,
    LARGE_STAR,
    FINISH
  }

  /**
   * Replaces the links among up to {@code capacity} nodes at a time by a link from each node to its
   * root.
   */
  private record Stars(long capacity, Next next) implements EdgeOperator<Message> {
    @Override
    public EdgeSink open(Task task, Sink<Message> out) {
      Forest forest = new Forest();
      return new EdgeSink() {
        @Override
        public void edge(long from, long to, double weight) throws IOException {
          forest.link(from, to);
          if (forest.size() >= capacity) {
            finish();
          }
        }

        @Override
        public void finish() throws IOException {
          LongOpenHashSet told = new LongOpenHashSet();
          forest.drain(
              (node, root, weight) -> {
                out.accept(new Message(node, LINK, root));
                if (node != root && next == Next.LARGE_STAR) {
                  out.accept(new Message(root, LINK, node));
                } else if (node != root && next == Next.SMALL_STAR && told.add(root)) {
                  out.accept(new Message(root, HAS_GREATER, root));
                }
              });
        }
      };
    }

    /** The same, for the links among some messages. */
    Operator<Message, Message> ofLinks() {
      return (task, out) -> {
        EdgeSink stars = open(task, out);
        Sink<Message> links =
            message -> {
              if (message.kind() == LINK) {
                stars.edge(message.node(), message.other(), 1);
              }
            };
        return links.finishingBy(stars::finish);
      };
    }
  }

  /**
   * A node gets its lesser neighbours in order, perhaps itself, and then whether it has a greater
   * one.
   */
  private record SmallStar() implements Operator<Message, Message> {
    @Override
    public Sink<Message> open(Task task, Sink<Message> out) {
      return new NodeSink() {
        private long least;
        private boolean hasGreater;
        private long nodes;
        private long links;

        @Override
        protected void begin(Message first) {
          least = first.other();
          hasGreater = false;
        }

        @Override
        protected void take(Message message) throws IOException {
          if (message.kind() == HAS_GREATER) {
            hasGreater = true;
          } else if (message.other() != least && message.other() != message.node()) {
            link(message.other());
          }
        }

        @Override
        protected void end(long node) throws IOException {
          if (!hasGreater) {
            out.accept(new Message(least, POINTER, node));
          } else if (node != least) {
            link(node);
          }
          nodes += hasGreater ? 1 : 0;
        }

        private void link(long node) throws IOException {
          out.accept(new Message(node, LINK, least));
          links++;
        }

        @Override
        public void finish() throws IOException {
          super.finish();
          task.report(new Kept(nodes, links));
        }
      };
    }
  }

  /** A node gets all its neighbours in order. */
  private record LargeStar() implements Operator<Message, Message> {
    @Override
    public Sink<Message> open(Task task, Sink<Message> out) {
      return new NodeSink() {
        private long least;

        @Override
        protected void begin(Message first) {
          least = Math.min(first.node(), first.other());
        }

        @Override
        protected void take(Message link) throws IOException {
          if (link.other() > link.node()) {
            out.accept(new Message(link.other(), LINK, least));
          }
        }
      };
    }
  }

  /**
   * A node gets its label, and then the nodes that point to it. One without a label had no link
   * left, so it is a root.
   */
  private record FollowPointers() implements Operator<Message, NodeValue> {
    @Override
    public Sink<Message> open(Task task, Sink<NodeValue> out) {
      return new NodeSink() {
        private long label;

        @Override
        protected void begin(Message first) throws IOException {
          label = first.kind() == LABEL ? first.other() : first.node();
          out.accept(NodeValue.ofLabel(first.node(), label));
        }

        @Override
        protected void take(Message message) throws IOException {
          if (message.kind() == POINTER && message.other() != message.node()) {
            out.accept(NodeValue.ofLabel(message.other(), label));
          }
        }
      };
    }
  }

  private record Finish(EdgeList links) implements OneTask.Work<NodeValue> {
    @Override
    public void run(TaskRun run, Sink<NodeValue> out) throws IOException {
      Forest forest = new Forest();
      links.read(0, links.units(), run.task(), (from, to, weight) -> forest.link(from, to));
      forest.drain((node, root, weight) -> out.accept(NodeValue.ofLabel(node, root)));
    }
  }
}
