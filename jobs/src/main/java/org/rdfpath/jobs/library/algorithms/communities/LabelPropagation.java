package org.rdfpath.jobs.library.algorithms.communities;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Runner;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.algorithms.Algorithm;
import org.rdfpath.jobs.library.algorithms.ArrayGraph;
import org.rdfpath.jobs.library.algorithms.EdgeList;
import org.rdfpath.jobs.library.algorithms.EdgeOperator;
import org.rdfpath.jobs.library.algorithms.GraphSize;
import org.rdfpath.jobs.library.algorithms.Message;
import org.rdfpath.jobs.library.algorithms.MessageSum;
import org.rdfpath.jobs.library.algorithms.NodeSink;
import org.rdfpath.jobs.library.algorithms.NodeValue;
import org.rdfpath.jobs.library.algorithms.NodeValues;
import org.rdfpath.jobs.library.algorithms.StoredGraph;
import org.rdfpath.jobs.library.algorithms.TaskRun;
import org.rdfpath.jobs.library.algorithms.Undirected;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Iterate;

/**
 * Communities by label propagation, as the LDBC's Graphalytics defines it. Each node begins with
 * itself as its label. In each round all nodes at once take the commonest label among their
 * neighbours, of which a mutual one counts twice. A tie goes to the least label. It ends early if a
 * round changes nothing.
 *
 * <p>As jobs, a round is one job: the mappers merge the labels with the sorted edges and send each
 * neighbour a vote, and the reducers get each node's votes in the order of the labels.
 */
public record LabelPropagation(int iterations) implements Algorithm {
  private static final int CHUNK = 1024;
  private static final String STAGE = "propagation";

  /** The labels after a round, none before the first, and how many of them it has changed. */
  private record State(@Nullable Dataset<NodeValue> labels, long changes) {}

  @Override
  public String text() {
    return "find communities by label propagation";
  }

  @Override
  public double bytes(GraphSize size) {
    // The reversed graph, two arrays of labels, and the tally of a node that all are next to.
    return size.adjacencyBytes() + (8.0 + Tally.LABEL_BYTES) * size.nodes();
  }

  @Override
  public NodeValues inArrays(ArrayGraph graph, TaskRun run) {
    ArrayGraph reversed = graph.reversed();
    Tally[] tallies = Tally.each(run);
    int[][] labels = {IntStream.range(0, graph.nodes()).toArray(), new int[graph.nodes()]};
    int done = 0;
    while (done < iterations && (done == 0 || !Arrays.equals(labels[0], labels[1]))) {
      run.round(done + 1);
      int[] before = labels[done % 2];
      int[] after = labels[++done % 2];
      run.forEach(
          graph.nodes(),
          CHUNK,
          (thread, from, to) -> {
            for (int node = from; node < to; node++) {
              tallies[thread].clear();
              vote(graph, node, before, tallies[thread]);
              vote(reversed, node, before, tallies[thread]);
              after[node] = tallies[thread].heaviest(before[node]);
            }
          });
      run.progress((double) done / iterations);
    }
    return NodeValues.labels(labels[done % 2]);
  }

  private static void vote(ArrayGraph graph, int node, int[] labels, Tally tally) {
    int[] targets = graph.targets();
    for (int edge = graph.first()[node], end = graph.first()[node + 1]; edge < end; edge++) {
      if (targets[edge] != node) {
        tally.add(labels[targets[edge]], 1);
      }
    }
  }

  @Override
  public Flow<NodeValue> asJobs(StoredGraph directed, Executor executor) throws IOException {
    StoredGraph graph = Undirected.stored(directed, Undirected.UNROUNDED, STAGE);
    State last =
        new Iterate<State>(
                "round",
                iterations,
                (state, number, inRound) -> round(graph, state.labels(), number),
                state -> state.changes() == 0)
            .from(new State(null, 1), executor);
    Dataset<NodeValue> labels = last.labels();
    Flow<NodeValue> values =
        labels != null
            ? Flow.consuming(executor.engine(), labels)
            : eachAlone(Undirected.degrees(graph, false, STAGE), executor.engine());
    graph.release();
    return values;
  }

  /** Labels each node with itself, given one message for each, which it releases. */
  static Flow<NodeValue> eachAlone(Dataset<Message> nodes, Runner runner) {
    MapOperator<Message, NodeValue> alone = each -> NodeValue.ofLabel(each.node(), each.node());
    return Flow.consuming(runner, nodes).apply("", NodeValue.TYPE, alone, (double) nodes.rows());
  }

  private static State round(StoredGraph graph, @Nullable Dataset<NodeValue> labels, int number)
      throws IOException {
    EdgeOperator<Message> firstVotes =
        (task, out) -> (from, to, weight) -> out.accept(Vote.along(from, to, from, weight));
    Flow<Message> votes =
        labels == null
            ? graph.scan("vote", Message.TYPE, firstVotes, (double) graph.size().edges())
            : Flow.consuming(graph.executor().engine(), labels)
                .apply("vote", Message.TYPE, new Vote(graph.list()), (double) graph.size().edges())
                .apply("", MessageSum.inTask());
    Stage.Result<NodeValue> result =
        votes
            .shuffle("shuffle by node", Message.BY_NODE, graph::sample)
            .apply("", MessageSum.sorted())
            .apply(
                "count the votes", NodeValue.TYPE, new Count(labels), (double) graph.size().nodes())
            .serving(STAGE + " round " + number)
            .keep();
    return new State(
        new Dataset<>(NodeValue.TYPE, result.parts()),
        result.notes(Long.class).stream().mapToLong(Long::longValue).sum());
  }

  /** Sends a node's label to its neighbours. */
  private record Vote(EdgeList edges) implements Operator<NodeValue, Message> {
    /**
     * The vote along an edge. A loop, or the mark of a node, gives a blank one that keeps the node.
     */
    static Message along(long from, long to, long label, double weight) {
      return to == from || to == StoredGraph.NO_NODE
          ? new Message(from, 0, StoredGraph.NO_NODE)
          : new Message(to, 0, label, weight);
    }

    @Override
    public Sink<NodeValue> open(Task task, Sink<Message> out) {
      EdgeList.Neighbours neighbours = edges.neighbours(task);
      return voter ->
          neighbours.forEach(
              voter.node(),
              (from, to, weight) -> out.accept(along(from, to, voter.label(), weight)));
    }
  }

  /** Gives each node the first label with the most votes, and reports how many labels changed. */
  private record Count(@Nullable Dataset<NodeValue> before)
      implements Operator<Message, NodeValue> {
    @Override
    public Sink<Message> open(Task task, Sink<NodeValue> out) {
      DatasetCursor<NodeValue> old =
          before == null ? null : task.closeLater(new DatasetCursor<>(before, task.conf()));
      return new NodeSink() {
        private long label;
        private double most;
        private long changes;

        @Override
        protected void begin(Message first) {
          label = first.node();
          most = 0;
        }

        @Override
        protected void take(Message votes) {
          if (votes.number() > most) {
            most = votes.number();
            label = votes.other();
          }
        }

        @Override
        protected void end(long node) throws IOException {
          NodeValue value = NodeValue.ofLabel(node, label);
          // One change is enough to go on, so the old labels are mostly not read.
          if (changes == 0) {
            long was =
                old == null ? node : requireNonNull(old.seek(value, NodeValue.BY_NODE)).label();
            changes += was == label ? 0 : 1;
          }
          out.accept(value);
        }

        @Override
        public void finish() throws IOException {
          super.finish();
          task.report(changes);
        }
      };
    }
  }
}
