package org.rdfpath.jobs.library.algorithms.components;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.algorithms.EdgeList;
import org.rdfpath.jobs.library.algorithms.Message;
import org.rdfpath.jobs.library.algorithms.NodeSink;
import org.rdfpath.jobs.library.algorithms.NodeValue;
import org.rdfpath.jobs.library.algorithms.StoredGraph;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Iterate;

/**
 * Strong components as jobs: trim, colour, and finish in a task, after Salihoglu and Widom,
 * "Optimizing Graph Algorithms on Pregel-like Systems" (2014).
 *
 * <p>A pass gives each node two colours: the least node that reaches it, and the least that it
 * reaches. If they are one node, that names its component. A node that no edge enters, or none
 * leaves, is trimmed as a component of its own. The nodes of a component have the same colours, so
 * every edge between nodes of other colours is cut, and the next pass takes what is left.
 *
 * <p>One task finishes the rest once that suits its disk; and also if the graph is too deep for
 * {@link LeastAncestors}, or a pass has removed little, since more jobs would then not pay.
 */
record Colouring(StoredGraph whole) {
  /**
   * The kinds of messages. An open node has a hash of its colours, and so has an edge that enters a
   * node.
   */
  private static final int OPEN = 0;

  private static final int ENTERING = 1;
  private static final int FINISHED = 2;

  private static final double WORTHWHILE_REST = 0.9;

  /** The graph that is left, and what each pass so far has made of its nodes. */
  private record State(StoredGraph rest, List<Dataset<Message>> passes, boolean stuck) {}

  Flow<NodeValue> components(Executor executor) throws IOException {
    State last =
        new Iterate<State>(
                "pass",
                Integer.MAX_VALUE,
                this::pass,
                state -> state.stuck() || StrongComponents.suitsDisk(state.rest()))
            .from(new State(whole, List.of(), false), executor);
    Flow<NodeValue> ofRest = StrongComponents.onDisk(last.rest());
    if (last.passes().isEmpty()) {
      return ofRest;
    }
    last.rest().release();
    List<Flow<NodeValue>> labels = new ArrayList<>(List.of(ofRest));
    MapOperator<Message, NodeValue> finished =
        node -> node.kind() == FINISHED ? NodeValue.ofLabel(node.node(), node.other()) : null;
    for (Dataset<Message> nodes : last.passes()) {
      labels.add(
          Flow.consuming(executor.engine(), nodes)
              .apply("", NodeValue.TYPE, finished, (double) nodes.rows()));
    }
    return Flow.union(labels)
        .shuffle(
            "sort by node",
            NodeValue.BY_NODE,
            () ->
                last.passes().get(0).sample().stream()
                    .map(node -> NodeValue.ofLabel(node.node(), 0))
                    .toList());
  }

  private State pass(State state, int number, Executor executor) throws IOException {
    StoredGraph graph = state.rest();
    String name = "strong components pass " + number;
    Dataset<Message> nodes = colour(graph, name, executor);
    if (nodes == null) {
      return new State(graph, state.passes(), true);
    }
    Flow<Message> kept =
        Flow.reading(executor.engine(), nodes)
            .apply("", new SendColours(graph.list()), (double) graph.size().edges())
            .shuffle("shuffle by node", Message.BY_NODE, nodes::sample)
            .apply("cut the edges between colours", new KeepAlike())
            .serving(name + ", cut");
    StoredGraph rest = StoredGraph.of(kept, false, nodes.rows(), executor).sorted();
    if (number > 1) {
      graph.release();
    }
    return new State(
        rest,
        Stream.concat(state.passes().stream(), Stream.of(nodes)).toList(),
        (double) rest.size().edges() > WORTHWHILE_REST * (double) graph.size().edges());
  }

  /** Each node in order, as open or finished; null if the graph is too deep. */
  private static @Nullable Dataset<Message> colour(
      StoredGraph graph, String name, Executor executor) throws IOException {
    Dataset<Message> forwards = new LeastAncestors(graph, name + " forwards").find(executor);
    if (forwards == null) {
      return null;
    }
    StoredGraph reversed = graph.reversed();
    Dataset<Message> backwards = new LeastAncestors(reversed, name + " backwards").find(executor);
    reversed.release();
    if (backwards == null) {
      executor.engine().release(forwards);
      return null;
    }
    return Flow.consuming(executor.engine(), forwards)
        .apply("", new CompareColours(backwards))
        .releasing(backwards)
        .serving(name + ", trim")
        .materialize();
  }

  private record CompareColours(Dataset<Message> backwards) implements Operator<Message, Message> {
    @Override
    public Sink<Message> open(Task task, Sink<Message> out) {
      DatasetCursor<Message> cursor = task.closeLater(new DatasetCursor<>(backwards, task.conf()));
      return forward -> {
        Message backward = requireNonNull(cursor.seek(forward, Message.BY_NODE));
        if (!LeastAncestors.isEntered(forward) || !LeastAncestors.isEntered(backward)) {
          out.accept(new Message(forward.node(), FINISHED, forward.node()));
        } else if (forward.other() == backward.other()) {
          out.accept(new Message(forward.node(), FINISHED, forward.other()));
        } else {
          // If two pairs of colours share a hash, an edge stays for another pass, and no answer
          // changes.
          long hash = HashCommon.mix(HashCommon.mix(forward.other()) + backward.other());
          out.accept(new Message(forward.node(), OPEN, hash & Integer.MAX_VALUE));
        }
      };
    }
  }

  private record SendColours(EdgeList list) implements Operator<Message, Message> {
    @Override
    public Sink<Message> open(Task task, Sink<Message> out) {
      EdgeList.Neighbours neighbours = list.neighbours(task);
      return node -> {
        if (node.kind() == OPEN) {
          out.accept(node);
          neighbours.forEach(
              node.node(),
              (from, to, weight) -> {
                if (to != StoredGraph.NO_NODE && to != from) {
                  out.accept(new Message(to, ENTERING, from, (double) node.other()));
                }
              });
        }
      };
    }
  }

  /**
   * Keeps the edges that enter an open node from its own colours; or if there are none, the node
   * alone.
   */
  private record KeepAlike() implements Operator<Message, Message> {
    @Override
    public Sink<Message> open(Task task, Sink<Message> out) {
      return new NodeSink() {
        private long colours;
        private boolean alone;

        @Override
        protected void begin(Message first) {
          alone = first.kind() == OPEN;
          colours = alone ? first.other() : -1;
        }

        @Override
        protected void take(Message edge) throws IOException {
          if (edge.kind() == ENTERING && (long) edge.number() == colours) {
            long source = edge.other();
            long target = edge.node();
            out.accept(new Message(source, 0, target));
            alone = false;
          }
        }

        @Override
        protected void end(long node) throws IOException {
          if (alone) {
            out.accept(new Message(node, 0, StoredGraph.NO_NODE));
          }
        }
      };
    }
  }
}
