package org.rdfpath.jobs.library.algorithms.components;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.algorithms.EdgeList;
import org.rdfpath.jobs.library.algorithms.EdgeOperator;
import org.rdfpath.jobs.library.algorithms.EdgeSink;
import org.rdfpath.jobs.library.algorithms.Message;
import org.rdfpath.jobs.library.algorithms.NodeSink;
import org.rdfpath.jobs.library.algorithms.StoredGraph;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Iterate;

/**
 * Finds for each node the least node that reaches it, itself included. In each round, which is one
 * job, the nodes whose colour has just become less offer it along their edges.
 *
 * @param name what the stages are called, before their round
 */
record LeastAncestors(StoredGraph graph, String name) {
  private static final int MAX_ROUNDS = 50;

  /** The kinds of messages: a node's own colour, as it was or newly lowered, and an offer. */
  private static final int SETTLED = 0;

  private static final int LOWERED = 1;
  private static final int OFFER = 2;

  private record State(@Nullable Dataset<Message> nodes, boolean changed) {}

  /** Whether an edge from another node enters one of the nodes that {@link #find} gives. */
  static boolean isEntered(Message node) {
    return node.number() > 0;
  }

  /**
   * Each node in order, with its colour as the other node; null if they do not settle in {@link
   * #MAX_ROUNDS}.
   */
  @Nullable Dataset<Message> find(Executor executor) throws IOException {
    State last =
        new Iterate<State>("round", MAX_ROUNDS, this::round, state -> !state.changed())
            .from(new State(null, true), executor);
    if (last.changed()) {
      executor.engine().release(requireNonNull(last.nodes()));
      return null;
    }
    return last.nodes();
  }

  private State round(State state, int number, Executor executor) throws IOException {
    Dataset<Message> nodes = state.nodes();
    double edges = (double) graph.size().edges();
    Flow<Message> offers =
        nodes == null
            ? graph.scan("", Message.TYPE, new FirstOffers(), edges)
            : Flow.consuming(executor.engine(), nodes)
                .apply("", new LaterOffers(graph.list()), edges);
    Stage.Result<Message> result =
        offers
            .apply(
                "",
                new Combine<>(Message.TYPE, Least.INSTANCE),
                Math.min(edges, 2.0 * graph.size().nodes()))
            .shuffle(
                "shuffle by node", Message.BY_NODE, nodes == null ? graph::sample : nodes::sample)
            .apply("take the least colour", new TakeLeast(), (double) graph.size().nodes())
            .serving(name + " round " + number)
            .keep();
    return new State(
        new Dataset<>(Message.TYPE, result.parts()), result.notes(Boolean.class).contains(true));
  }

  private record FirstOffers() implements EdgeOperator<Message> {
    @Override
    public EdgeSink open(Task task, Sink<Message> out) {
      return (from, to, weight) -> {
        out.accept(new Message(from, SETTLED, from));
        if (to != StoredGraph.NO_NODE && to != from) {
          out.accept(new Message(to, OFFER, from));
        }
      };
    }
  }

  private record LaterOffers(EdgeList list) implements Operator<Message, Message> {
    @Override
    public Sink<Message> open(Task task, Sink<Message> out) {
      EdgeList.Neighbours neighbours = list.neighbours(task);
      return node -> {
        out.accept(node);
        if (node.kind() == LOWERED) {
          neighbours.forEach(
              node.node(),
              (from, to, weight) -> {
                if (node.other() < to) {
                  out.accept(new Message(to, OFFER, node.other()));
                }
              });
        }
      };
    }
  }

  /** Reports whether it has lowered any colour. */
  private record TakeLeast() implements Operator<Message, Message> {
    @Override
    public Sink<Message> open(Task task, Sink<Message> out) {
      return new NodeSink() {
        private long before;
        private long least;
        private boolean entered;
        private boolean changed;

        @Override
        protected void begin(Message first) {
          before = first.kind() == OFFER ? first.node() : first.other();
          least = before;
          entered = isEntered(first);
        }

        @Override
        protected void take(Message message) {
          least = Math.min(least, message.other());
          entered |= message.kind() == OFFER;
        }

        @Override
        protected void end(long node) throws IOException {
          changed |= least < before;
          out.accept(new Message(node, least < before ? LOWERED : SETTLED, least, entered ? 1 : 0));
        }

        @Override
        public void finish() throws IOException {
          super.finish();
          task.report(changed);
        }
      };
    }
  }

  /** Of a node's messages of one kind, only that with the least colour matters. */
  private enum Least implements Combine.Rule<Message> {
    INSTANCE;

    @Override
    public int hash(Message message) {
      return Long.hashCode(3 * message.node() + message.kind());
    }

    @Override
    public boolean sameGroup(Message left, Message right) {
      return left.node() == right.node() && left.kind() == right.kind();
    }

    @Override
    public Message merge(Message left, Message right) {
      return left.other() <= right.other() ? left : right;
    }
  }
}
