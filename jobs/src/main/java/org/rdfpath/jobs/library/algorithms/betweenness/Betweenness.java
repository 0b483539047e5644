package org.rdfpath.jobs.library.algorithms.betweenness;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.library.algorithms.Algorithm;
import org.rdfpath.jobs.library.algorithms.ArrayGraph;
import org.rdfpath.jobs.library.algorithms.GraphSize;
import org.rdfpath.jobs.library.algorithms.NodeValue;
import org.rdfpath.jobs.library.algorithms.NodeValues;
import org.rdfpath.jobs.library.algorithms.StoredGraph;
import org.rdfpath.jobs.library.algorithms.TaskRun;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.store.Setting;
import org.rdfpath.store.error.BadInputException;

/**
 * Each node's betweenness: the sum, over ordered pairs of other nodes, of the share of their
 * shortest paths that pass it. It takes one {@link Brandes} search from each node, so it runs only
 * in arrays.
 *
 * @param samples if there are more nodes, it searches only from so many and scales the sums up
 *     (Brandes and Pich). They are drawn evenly, and are the same on every run
 * @param threads the most searches that run at once, each of which needs its own arrays
 */
public record Betweenness(int samples, int threads) implements Algorithm {
  /**
   * About how many edges a thread follows between two looks at whether the command is cancelled.
   */
  private static final int EDGES_PER_TURN = 1 << 22;

  private static final long SEED = 1;

  public Betweenness(int samples) {
    this(samples, Runtime.getRuntime().availableProcessors());
  }

  @Override
  public String text() {
    return "find each node's betweenness";
  }

  @Override
  public double bytes(GraphSize size) {
    return (4.0 + (double) Brandes.NODE_BYTES * threads) * size.nodes();
  }

  @Override
  public NodeValues inArrays(ArrayGraph graph, TaskRun run) {
    int[] sources = sources(graph.nodes());
    int workers = Math.min(Math.min(threads, run.threads()), sources.length);
    List<Brandes> searches = Stream.generate(() -> new Brandes(graph)).limit(workers).toList();
    AtomicLong next = new AtomicLong();
    while (next.get() < sources.length) {
      run.forEach(
          workers,
          1,
          (thread, worker, after) -> {
            for (long work = 0, at;
                work < EDGES_PER_TURN && (at = next.getAndIncrement()) < sources.length; ) {
              work += searches.get(worker).addSource(sources[(int) at]);
            }
          });
      run.progress((double) next.get() / sources.length);
    }
    double[] scores = searches.get(0).scores();
    double scale = (double) graph.nodes() / sources.length;
    for (int node = 0; node < scores.length; node++) {
      for (int worker = 1; worker < workers; worker++) {
        scores[node] += searches.get(worker).scores()[node];
      }
      scores[node] *= scale;
    }
    return NodeValues.numbers(scores);
  }

  /** All nodes, or as many as there are samples, by the first steps of a Fisher-Yates shuffle. */
  private int[] sources(int nodes) {
    int[] all = IntStream.range(0, nodes).toArray();
    if (samples >= nodes) {
      return all;
    }
    Random random = new Random(SEED);
    for (int i = 0; i < samples; i++) {
      IntArrays.swap(all, i, i + random.nextInt(nodes - i));
    }
    return Arrays.copyOf(all, samples);
  }

  /** Runs on fewer cores if that lets it fit, and else refuses. */
  @Override
  public Flow<NodeValue> asJobs(StoredGraph graph, Executor executor) throws IOException {
    if (threads > 1) {
      return graph.run(new Betweenness(samples, threads - 1));
    }
    throw new BadInputException(
        "betweenness() needs the graph to fit in one task, but its "
            + graph.size().edges()
            + " edges take "
            + (long) Math.ceil(graph.arrayBytes(bytes(graph.size())))
            + " bytes there, and "
            + Setting.GRAPH_BYTES.key()
            + " allows "
            + graph.room()
            + "; give Java more heap, or take fewer edges");
  }
}
