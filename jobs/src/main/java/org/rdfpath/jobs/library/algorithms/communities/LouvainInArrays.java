package org.rdfpath.jobs.library.algorithms.communities;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rdfpath.jobs.library.algorithms.TaskRun;
import org.rdfpath.jobs.library.algorithms.Undirected;

/** Louvain's method on a graph that fits in a task; see {@link Louvain}. */
record LouvainInArrays(double resolution, TaskRun run) {
  private static final int CHUNK = 256;

  /** For each node, the first node of its community. It tells the user the modularity. */
  int[] communities(Undirected graph) {
    int[] communities = IntStream.range(0, graph.nodes()).toArray();
    Undirected level = graph;
    for (int round = 1; ; round++) {
      run.round(round);
      run.progress(1 - (double) level.targets().length / Math.max(1, graph.targets().length));
      int[] merged = IntStream.range(0, level.nodes()).toArray();
      if (!new LocalMoves(level, merged, resolution, run).run()) {
        break;
      }
      level = contracted(level, merged, renumber(merged));
      Arrays.setAll(communities, node -> merged[communities[node]]);
    }
    // The later levels have moved whole groups, after which some single nodes fit better elsewhere.
    LocalMoves last = new LocalMoves(graph, communities, resolution, run);
    last.run();
    run.notice(Modularity.notice(last.modularity()));
    int[] firsts = new int[communities.length];
    for (int node = communities.length - 1; node >= 0; node--) {
      firsts[communities[node]] = node;
    }
    Arrays.setAll(communities, node -> firsts[communities[node]]);
    return communities;
  }

  /**
   * Numbers the communities from 0 in the order of their first nodes, and says how many there are.
   */
  private static int renumber(int[] communities) {
    int[] numbers = new int[communities.length];
    Arrays.fill(numbers, -1);
    int count = 0;
    for (int node = 0; node < communities.length; node++) {
      if (numbers[communities[node]] < 0) {
        numbers[communities[node]] = count++;
      }
      communities[node] = numbers[communities[node]];
    }
    return count;
  }

  /** The graph whose nodes are the communities. The edges within one become its loop. */
  private Undirected contracted(Undirected graph, int[] communities, int count) {
    int[] firstMember = new int[count];
    int[] nextMember = new int[communities.length];
    Arrays.fill(firstMember, -1);
    for (int node = communities.length - 1; node >= 0; node--) {
      nextMember[node] = firstMember[communities[node]];
      firstMember[communities[node]] = node;
    }
    Tally[] tallies = Tally.each(run);
    return Undirected.build(
        count,
        CHUNK,
        run,
        (thread, community, at, into) -> {
          Tally tally = tallies[thread];
          tally.clear();
          for (int node = firstMember[community]; node >= 0; node = nextMember[node]) {
            for (int edge = graph.first()[node]; edge < graph.first()[node + 1]; edge++) {
              tally.add(communities[graph.targets()[edge]], graph.weights()[edge]);
            }
          }
          for (int place = 0; into != null && place < tally.size(); place++) {
            into.targets()[at + place] = tally.label(place);
            into.weights()[at + place] = tally.weight(place);
          }
          return tally.size();
        });
  }
}
