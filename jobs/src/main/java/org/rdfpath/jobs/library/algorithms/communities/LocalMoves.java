package org.rdfpath.jobs.library.algorithms.communities;

import java.util.Arrays;
import org.rdfpath.jobs.library.algorithms.TaskRun;
import org.rdfpath.jobs.library.algorithms.Undirected;

/**
 * The first phase of Louvain's method, in arrays: each node moves to the neighbouring community
 * that raises the modularity most, until none wants to. A node is looked at again only after a
 * neighbour has moved.
 *
 * <p>The nodes are taken in batches. All cores work out where the nodes of a batch would go, and
 * one then makes the moves in order, each only if it still gains. So the modularity never falls,
 * and the answer does not depend on the number of threads.
 */
final class LocalMoves {
  /** A batch is every so manyth node of a window, since nodes in a row are often neighbours. */
  private static final int STRIDE = 32;

  /** The nodes whose batches follow each other, so that their arrays stay in the cache. */
  private static final int WINDOW = 1 << 18;

  private static final int CHUNK = 512;

  /** Later passes move very few nodes, and the next level makes up for them. */
  private static final int MAX_PASSES = 32;

  /** A neighbour has joined the node's community since the node was looked at. */
  private static final byte JOINED = 1;

  /** The node is to be looked at. */
  private static final byte DUE = 2;

  private final Undirected graph;
  private final Modularity modularity;
  private final double[] degrees;
  private final int[] communities;
  private final double[] volumes;
  private final byte[] states;
  private final TaskRun run;
  private final Tally[] tallies;

  private final int[] batch = new int[WINDOW / STRIDE];

  /** For each node of the batch, the community that it would go to. */
  private final int[] wishes = new int[batch.length];

  /** How much more weight the node's edges have into that community than into its own. */
  private final double[] pulls = new double[batch.length];

  /** Begins with these communities, which are numbered below the number of nodes. */
  LocalMoves(Undirected graph, int[] communities, double resolution, TaskRun run) {
    this.graph = graph;
    this.communities = communities;
    this.run = run;
    tallies = Tally.each(run);
    degrees = new double[graph.nodes()];
    volumes = new double[graph.nodes()];
    double total = 0;
    for (int node = 0; node < degrees.length; node++) {
      for (int edge = graph.first()[node]; edge < graph.first()[node + 1]; edge++) {
        degrees[node] += graph.weights()[edge];
      }
      volumes[communities[node]] += degrees[node];
      total += degrees[node];
    }
    modularity = new Modularity(resolution, total);
    states = new byte[graph.nodes()];
    Arrays.fill(states, DUE);
  }

  /** Moves the nodes, in the array that it was given, and says whether any has moved. */
  boolean run() {
    int pass = 0;
    while (pass < MAX_PASSES && pass()) {
      pass++;
    }
    return pass > 0;
  }

  /** The modularity of the communities as they are. */
  double modularity() {
    double inner = 0;
    for (int node = 0; node < graph.nodes(); node++) {
      for (int edge = graph.first()[node]; edge < graph.first()[node + 1]; edge++) {
        if (communities[graph.targets()[edge]] == communities[node]) {
          inner += graph.weights()[edge];
        }
      }
    }
    return modularity.of(inner, Arrays.stream(volumes).map(modularity::expected).sum());
  }

  private boolean pass() {
    boolean moved = false;
    for (long window = 0; window < graph.nodes(); window += WINDOW) {
      int end = (int) Math.min(graph.nodes(), window + WINDOW);
      for (int turn = 0; turn < STRIDE; turn++) {
        int size = 0;
        // An odd factor takes the offsets out of their order, which would favour one direction.
        for (int node = (int) window + turn * 13 % STRIDE; node < end; node += STRIDE) {
          if (states[node] == DUE) {
            states[node] = 0;
            batch[size++] = node;
          }
        }
        moved |= moveBatch(size);
      }
    }
    return moved;
  }

  private boolean moveBatch(int size) {
    run.forEach(
        size,
        CHUNK,
        (thread, from, to) -> {
          for (int i = from; i < to; i++) {
            wish(i, tallies[thread]);
          }
        });
    boolean moved = false;
    for (int i = 0; i < size; i++) {
      int node = batch[i];
      if (wishes[i] != communities[node] && (states[node] != 0 || !stillGains(i))) {
        states[node] = 0;
        wish(i, tallies[0]);
      }
      if (wishes[i] != communities[node]) {
        move(node, wishes[i]);
        moved = true;
      }
    }
    return moved;
  }

  private void wish(int i, Tally tally) {
    int node = batch[i];
    int own = communities[node];
    double degree = degrees[node];
    tally.clear();
    tally.add(own, 0);
    int[] targets = graph.targets();
    double[] weights = graph.weights();
    for (int edge = graph.first()[node], end = graph.first()[node + 1]; edge < end; edge++) {
      if (targets[edge] != node) {
        tally.add(communities[targets[edge]], weights[edge]);
      }
    }
    int best = 0;
    double bestGain = modularity.gain(tally.weight(0), degree, volumes[own] - degree);
    for (int place = 1; place < tally.size(); place++) {
      double gain = modularity.gain(tally.weight(place), degree, volumes[tally.label(place)]);
      if (Modularity.beats(gain, bestGain, degree)) {
        best = place;
        bestGain = gain;
      }
    }
    wishes[i] = tally.label(best);
    pulls[i] = tally.weight(best) - tally.weight(0);
  }

  /** Whether a wish gains with the volumes as they are now, given that no neighbour has moved. */
  private boolean stillGains(int i) {
    double degree = degrees[batch[i]];
    return Modularity.beats(
        modularity.gain(pulls[i], degree, volumes[wishes[i]]),
        modularity.gain(0, degree, volumes[communities[batch[i]]] - degree),
        degree);
  }

  private void move(int node, int community) {
    volumes[communities[node]] -= degrees[node];
    volumes[community] += degrees[node];
    communities[node] = community;
    int[] targets = graph.targets();
    for (int edge = graph.first()[node], end = graph.first()[node + 1]; edge < end; edge++) {
      int neighbour = targets[edge];
      if (states[neighbour] != DUE) {
        states[neighbour] = communities[neighbour] == community ? JOINED : DUE;
      }
    }
  }
}
