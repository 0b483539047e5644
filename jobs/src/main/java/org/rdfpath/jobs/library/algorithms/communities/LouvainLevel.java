package org.rdfpath.jobs.library.algorithms.communities;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Supplier;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.library.algorithms.Algorithm;
import org.rdfpath.jobs.library.algorithms.Message;
import org.rdfpath.jobs.library.algorithms.MessageSum;
import org.rdfpath.jobs.library.algorithms.NodeValue;
import org.rdfpath.jobs.library.algorithms.StoredGraph;
import org.rdfpath.jobs.library.algorithms.Undirected;
import org.rdfpath.jobs.plan.Iterate;

/**
 * One level of {@link Louvain} as jobs. A round of moves takes two. In the first, each node tells
 * its community of its edges, and the community answers every node in or next to it with an {@link
 * Offer}. In the second, each node takes its best offer; see {@link ChooseCommunity}.
 *
 * <p>A <i>membership</i> is a message to a node about its community, with the node's degree.
 */
final class LouvainLevel {
  /** Further rounds gain less than the next level does with as many jobs. */
  private static final int ROUNDS = 4;

  /** A round is the last if the first has moved over so many times as many nodes. */
  private static final int FEW_MOVES = 10;

  private final StoredGraph graph;
  private final Engine engine;
  private final String stage;
  private final Dataset<Message> singletons;
  private final ChooseCommunity choice;

  /**
   * The memberships after a round, in order of node.
   *
   * @param modularity that before the round
   */
  record State(Dataset<Message> members, long moves, double modularity) {}

  /** A level on an {@link Undirected} graph, which it releases. */
  LouvainLevel(StoredGraph graph, double resolution, String stage) throws IOException {
    this.graph = graph;
    this.engine = graph.executor().engine();
    this.stage = stage;
    this.singletons = Undirected.degrees(graph, true, stage);
    DoubleAdder total = new DoubleAdder();
    singletons.forEach(engine.conf(), node -> total.add(node.number()));
    this.choice = new ChooseCommunity(new Modularity(resolution, total.sum()));
  }

  State firstRound() throws IOException {
    // Each community is one node, so what it is told is in order without a shuffle.
    return round(make(tell(singletons)), singletons.rows(), 1);
  }

  /** The answer if this is the last level. */
  Flow<NodeValue> eachAlone(State state) {
    graph.release();
    return LabelPropagation.eachAlone(state.members(), engine);
  }

  /** Runs the other rounds, and then an algorithm on the graph of the communities. */
  Flow<NodeValue> finish(State first, Algorithm next) throws IOException {
    long nodes = singletons.rows();
    State last =
        new Iterate<State>(
                "round",
                ROUNDS - 1,
                (state, number, inRound) ->
                    round(
                        offers(state.members(), stage + " round " + (number + 1)),
                        nodes,
                        number + 1),
                state -> state.moves() * FEW_MOVES < first.moves())
            .from(first, graph.executor());
    String name = stage + " contraction";
    Dataset<Offer> offers = offers(last.members(), name).materialize();
    graph.release();
    Flow<Message> edges =
        Flow.reading(engine, offers)
            .shuffle("shuffle by node", Offer.Type.INSTANCE)
            .apply(
                "join communities", Message.TYPE, new Offer.ToEdges(), (double) offers.rows() / 2)
            .apply("", MessageSum.inTask())
            .serving(name);
    Dataset<NodeValue> labels =
        StoredGraph.of(edges, true, nodes, graph.executor()).sorted().run(next).materialize();
    MapOperator<Offer, Message> toCommunity =
        offer ->
            offer.kind() == Offer.MEMBER ? new Message(offer.community(), 0, offer.node()) : null;
    return Flow.consuming(engine, offers)
        .apply("take the members", Message.TYPE, toCommunity, (double) nodes)
        .shuffle("shuffle by community", Message.BY_PAIR, graph::sample)
        .apply("take its label", NodeValue.TYPE, new Relabel(labels), (double) nodes)
        .releasing(labels)
        .serving(stage + " labels")
        .stored()
        .shuffle("shuffle by node", NodeValue.BY_NODE)
        .serving(stage + " labels");
  }

  private State round(Flow<Offer> offers, long nodes, int number) throws IOException {
    Supplier<List<Offer>> sample =
        () -> graph.sample().stream().map(edge -> new Offer(edge.node(), 0, 0, 0, 0)).toList();
    Stage.Result<Message> result =
        offers
            .shuffle("shuffle by node", Offer.Type.INSTANCE, sample)
            .apply("take the best offer", Message.TYPE, choice, (double) nodes)
            .serving(stage + " round " + number)
            .keep();
    List<ChooseCommunity.Report> reports = result.notes(ChooseCommunity.Report.class);
    return new State(
        new Dataset<>(Message.TYPE, result.parts()),
        reports.stream().mapToLong(ChooseCommunity.Report::moves).sum(),
        choice.modularityIn(reports));
  }

  /** The offers of all communities, by one job. It releases the memberships. */
  private Flow<Offer> offers(Dataset<Message> members, String name) throws IOException {
    Flow<Message> sums =
        tell(members)
            .apply("", MessageSum.inTask())
            .shuffle("shuffle by community", Message.BY_NODE, graph::sample)
            .apply("", MessageSum.sorted());
    return make(sums).serving(name).stored();
  }

  private Flow<Message> tell(Dataset<Message> members) {
    return Flow.consuming(engine, members)
        .apply(
            "tell the communities",
            new Offer.Tell(graph.list()),
            (double) (graph.size().edges() + 2 * members.rows()));
  }

  private static Flow<Offer> make(Flow<Message> sums) {
    return sums.apply("make offers", Offer.Type.INSTANCE, new Offer.Make(), sums.rows());
  }

  /** Gives each member of a community the label that the next level has found for that. */
  private record Relabel(Dataset<NodeValue> labels) implements Operator<Message, NodeValue> {
    @Override
    public Sink<Message> open(Task task, Sink<NodeValue> out) {
      DatasetCursor<NodeValue> cursor = task.closeLater(new DatasetCursor<>(labels, task.conf()));
      return member -> {
        NodeValue community = cursor.seek(NodeValue.ofLabel(member.node(), 0), NodeValue.BY_NODE);
        out.accept(NodeValue.ofLabel(member.other(), requireNonNull(community).label()));
      };
    }
  }
}
