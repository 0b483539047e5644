package org.rdfpath.jobs.library.algorithms.pagerank;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.algorithms.EdgeOperator;
import org.rdfpath.jobs.library.algorithms.EdgeSink;
import org.rdfpath.jobs.library.algorithms.NodeValue;
import org.rdfpath.jobs.library.algorithms.StoredGraph;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Iterate;

/**
 * {@link PageRank} as one job for each round, in which neither the edges nor the old ranks are
 * shuffled (Lin and Schatz, "Design Patterns for Efficient Graph Algorithms in MapReduce", 2010).
 * Both are stored in order of node. A mapper merges its range of the edges with the ranks, and adds
 * up what each node gets. A reducer adds up those sums, and merges them with the old ranks to see
 * how far they have moved. One job before the first round finds the nodes and the weight of their
 * edges.
 */
final class RanksAsJobs {
  private static final RankPage.Type PAGES = RankPage.Type.INSTANCE;

  /** A node in a page takes a quarter of the heap that the engine expects of a record. */
  private static final double NODES_PER_RECORD = 4;

  private final PageRank settings;
  private final StoredGraph graph;
  private final PageSums.Layout layout;

  /** The ranks after some rounds, how far the last has moved them, and the rank of the sinks. */
  private record State(Dataset<RankPage> pages, int rounds, double moved, double sunk) {}

  /**
   * What a reducer of the first job has seen: its nodes, its sinks, and which restarts are among
   * them.
   */
  private record Census(long nodes, long sinks, List<Long> restarts) implements Serializable {}

  /** What a reducer of a round adds to the next {@link State}. */
  private record Totals(double moved, double sunk) implements Serializable {}

  RanksAsJobs(PageRank settings, StoredGraph graph) {
    this.settings = settings;
    this.graph = graph;
    this.layout =
        PageSums.Layout.of(
            graph.size().span(),
            Math.min(graph.room(), graph.executor().engine().sizing().bufferBytes()));
  }

  Flow<NodeValue> ranks(Executor executor) throws IOException {
    Stage.Result<RankPage> found =
        graph
            .scan("", PAGES, new WeighEdges(layout), records(graph.size().nodes()))
            .shuffle(
                "shuffle by node",
                PAGES,
                () ->
                    graph.sample().stream()
                        .map(end -> RankPage.empty(layout.pageOf(end.node())))
                        .toList())
            .apply("", new FirstPages(layout, settings.restartIds()))
            .serving("pagerank, the nodes")
            .keep();
    List<Census> census = found.notes(Census.class);
    long nodes = census.stream().mapToLong(Census::nodes).sum();
    Set<Long> present =
        census.stream().flatMap(each -> each.restarts().stream()).collect(Collectors.toSet());
    long restarts = settings.restartCount(nodes, present::contains);
    double sunk = (double) census.stream().mapToLong(Census::sinks).sum() / (double) nodes;
    State last =
        new Iterate<State>(
                "round",
                Integer.MAX_VALUE,
                (state, number, round) -> next(state, nodes, restarts, round),
                state -> settings.isDone(state.rounds(), state.moved()))
            .from(
                new State(new Dataset<>(PAGES, found.parts()), 0, Double.POSITIVE_INFINITY, sunk),
                executor);
    return Flow.consuming(executor.engine(), last.pages())
        .apply("", NodeValue.TYPE, new Unpack(layout, 1.0 / (double) nodes), (double) nodes);
  }

  private static double records(long nodes) {
    return (double) nodes / NODES_PER_RECORD;
  }

  private State next(State state, long nodes, long restarts, Executor round) throws IOException {
    double initial = 1.0 / (double) nodes;
    // An empty record for each page makes a reducer visit it, even if no edge leads there.
    Flow<RankPage> everyPage =
        Flow.from(round.engine(), "", PAGES, Source.ofRanges(layout.pages(), new EveryPage()));
    Stage.Result<RankPage> result =
        Flow.union(
                List.of(
                    graph.scan(
                        "pass the ranks on",
                        PAGES,
                        new Spread(layout, state.pages(), initial),
                        records(nodes)),
                    everyPage))
            .shuffle("shuffle by node", PAGES, state.pages()::sample)
            .apply(
                "add up",
                new Gather(
                    layout,
                    state.pages(),
                    initial,
                    settings,
                    settings.restartShare(state.sunk(), restarts)))
            .serving("pagerank round " + (state.rounds() + 1))
            .releasing(state.pages())
            .keep();
    List<Totals> totals = result.notes(Totals.class);
    return new State(
        new Dataset<>(PAGES, result.parts()),
        state.rounds() + 1,
        totals.stream().mapToDouble(Totals::moved).sum(),
        totals.stream().mapToDouble(Totals::sunk).sum());
  }

  private record EveryPage() implements Source.RangeReader<RankPage> {
    @Override
    public void read(long from, long to, Task task, Sink<RankPage> out) throws IOException {
      for (long page = from; page < to; page++) {
        out.accept(RankPage.empty(page));
      }
    }
  }

  /**
   * Adds each edge's weight to the node that it leaves, and nothing to the node that it reaches.
   */
  private record WeighEdges(PageSums.Layout layout) implements EdgeOperator<RankPage> {
    @Override
    public EdgeSink open(Task task, Sink<RankPage> out) {
      PageSums sums = new PageSums(layout, out);
      return new EdgeSink() {
        @Override
        public void edge(long from, long to, double weight) throws IOException {
          sums.add(from, to == StoredGraph.NO_NODE ? 0 : weight);
          sums.add(to == StoredGraph.NO_NODE ? from : to, 0);
        }

        @Override
        public void finish() throws IOException {
          sums.flush();
        }
      };
    }
  }

  /** Passes each node's rank along its edges. */
  private record Spread(PageSums.Layout layout, Dataset<RankPage> pages, double initial)
      implements EdgeOperator<RankPage> {
    @Override
    public EdgeSink open(Task task, Sink<RankPage> out) {
      PageSums sums = new PageSums(layout, out);
      DatasetCursor<RankPage> cursor = task.closeLater(new DatasetCursor<>(pages, task.conf()));
      double[] shares = new double[layout.pageSize()];
      return new EdgeSink() {
        private long page = -1;

        @Override
        public void edge(long from, long to, double weight) throws IOException {
          if (layout.pageOf(from) != page) {
            turnTo(layout.pageOf(from));
          }
          if (to != StoredGraph.NO_NODE) {
            sums.add(to, shares[layout.offsetOf(from)] * weight);
          }
        }

        private void turnTo(long next) throws IOException {
          page = next;
          RankPage ranks = requireNonNull(cursor.seek(RankPage.empty(page), PAGES));
          for (int i = 0; i < ranks.offsets().length; i++) {
            double outWeight = ranks.outWeights()[i];
            shares[ranks.offsets()[i]] = outWeight > 0 ? ranks.rank(i, initial) / outWeight : 0;
          }
        }

        @Override
        public void finish() throws IOException {
          sums.flush();
        }
      };
    }
  }

  /** Adds up the sums that the mappers have for each page. */
  private abstract static class PageSink implements Sink<RankPage> {
    private final PageSums.Layout layout;
    private double[] sums = {};
    private long page = -1;

    PageSink(PageSums.Layout layout) {
      this.layout = layout;
    }

    abstract void end(long page, double[] sums) throws IOException;

    @Override
    public void accept(RankPage part) throws IOException {
      if (part.page() != page) {
        endPage();
        page = part.page();
        sums = layout.newSums();
      }
      for (int i = 0; i < part.offsets().length; i++) {
        sums[part.offsets()[i]] += part.ranks()[i];
      }
    }

    void endPage() throws IOException {
      if (page >= 0) {
        end(page, sums);
      }
    }
  }

  private record FirstPages(PageSums.Layout layout, long[] restartIds)
      implements Operator<RankPage, RankPage> {
    @Override
    public Sink<RankPage> open(Task task, Sink<RankPage> out) {
      List<Long> restarts = new ArrayList<>();
      return new PageSink(layout) {
        private long nodes;
        private long sinks;

        @Override
        void end(long page, double[] sums) throws IOException {
          RankPage weights = PageSums.take(page, sums);
          for (int i = 0; i < weights.offsets().length; i++) {
            long node = layout.node(page, weights.offsets()[i]);
            nodes++;
            sinks += weights.ranks()[i] > 0 ? 0 : 1;
            if (Arrays.binarySearch(restartIds, node) >= 0) {
              restarts.add(node);
            }
          }
          out.accept(new RankPage(page, weights.offsets(), new double[0], weights.ranks()));
        }

        @Override
        public void finish() throws IOException {
          endPage();
          task.report(new Census(nodes, sinks, restarts));
        }
      };
    }
  }

  private record Gather(
      PageSums.Layout layout,
      Dataset<RankPage> pages,
      double initial,
      PageRank settings,
      double restartShare)
      implements Operator<RankPage, RankPage> {
    @Override
    public Sink<RankPage> open(Task task, Sink<RankPage> out) {
      DatasetCursor<RankPage> cursor = task.closeLater(new DatasetCursor<>(pages, task.conf()));
      long[] restartIds = settings.restartIds();
      return new PageSink(layout) {
        private double moved;
        private double sunk;

        @Override
        void end(long page, double[] sums) throws IOException {
          RankPage old = cursor.seek(RankPage.empty(page), PAGES);
          if (old == null || old.page() != page) {
            return;
          }
          double[] ranks = new double[old.offsets().length];
          for (int i = 0; i < ranks.length; i++) {
            int offset = old.offsets()[i];
            boolean restarts =
                restartIds.length == 0
                    || Arrays.binarySearch(restartIds, layout.node(page, offset)) >= 0;
            ranks[i] = settings.damping() * sums[offset] + (restarts ? restartShare : 0);
            moved += Math.abs(ranks[i] - old.rank(i, initial));
            sunk += old.outWeights()[i] > 0 ? 0 : ranks[i];
          }
          out.accept(new RankPage(page, old.offsets(), ranks, old.outWeights()));
        }

        @Override
        public void finish() throws IOException {
          endPage();
          task.report(new Totals(moved, sunk));
        }
      };
    }
  }

  private record Unpack(PageSums.Layout layout, double initial)
      implements Operator<RankPage, NodeValue> {
    @Override
    public Sink<RankPage> open(Task task, Sink<NodeValue> out) {
      return page -> {
        for (int i = 0; i < page.offsets().length; i++) {
          out.accept(
              NodeValue.ofNumber(
                  layout.node(page.page(), page.offsets()[i]), page.rank(i, initial)));
        }
      };
    }
  }
}
