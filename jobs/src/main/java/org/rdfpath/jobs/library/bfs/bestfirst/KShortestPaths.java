package org.rdfpath.jobs.library.bfs.bestfirst;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.store.error.RunFailedException;

/**
 * Lawler's method (1972) for the K shortest paths: gives the paths from the origin of a {@link
 * Dijkstra} tree to one target, best first.
 *
 * <p>After {@code a b c} is taken, the paths that are left split into those that do not end in
 * {@code b c}, and those that do but do not reach {@code b} from {@code a}. Each such set fixes its
 * last arcs, and excludes some arcs just before them. Its best path is the tree's best path to some
 * node, one allowed arc, and then the fixed ones. A queue holds the best path of each set. Taking
 * the first of them splits its set again.
 *
 * <p>Under a rule on cycles the tree's path may run into the fixed arcs. Only then does the set get
 * a Dijkstra search of its own, which avoids them.
 *
 * <p>A path that is found backward may pass its origin again, but not its far end, which is its
 * real start.
 */
final class KShortestPaths {
  /** They take about 100 MB. */
  private static final int MAX_CLASSES = 500_000;

  private final ProductGraph graph;
  private final Dijkstra tree;
  private final Supplier<Dijkstra> spare;
  private final Rules rules;
  private final int origin;
  private final int target;
  private final PriorityQueue<Candidate> queue = new PriorityQueue<>(this::compare);
  private @Nullable Candidate given;

  /** Which paths there are. */
  record Rules(Cycles cycles, int maxLength, boolean backward) {}

  /**
   * A class of paths: those that end in the last {@code fixed} arcs of {@code model}, which cost
   * {@code fixedCost}, and have none of {@code excluded} just before.
   */
  private record Ending(int[] model, int fixed, BigDecimal fixedCost, int[] excluded) {}

  /**
   * The best path of a class; no allowed one is better.
   *
   * @param searched whether it was found with regard to the fixed arcs
   */
  private record Candidate(
      Ending ending, BigDecimal cost, int length, Supplier<int[]> arcs, boolean searched) {}

  /** The paths to a {@code target} that {@code tree}, which has run to its end, has reached. */
  KShortestPaths(
      ProductGraph graph,
      Dijkstra tree,
      Supplier<Dijkstra> spare,
      Rules rules,
      int origin,
      int target) {
    this.graph = graph;
    this.tree = tree;
    this.spare = spare;
    this.rules = rules;
    this.origin = origin;
    this.target = target;
    offer(best(new Ending(new int[0], 0, BigDecimal.ZERO, new int[0]), noObstacles(), tree, false));
  }

  /** The arcs of the next path, or null if there is none that costs at most {@code limit}. */
  int @Nullable [] next(@Nullable BigDecimal limit) {
    if (given != null) {
      split(given, given.arcs.get());
      given = null;
    }
    while (!queue.isEmpty() && (limit == null || queue.element().cost.compareTo(limit) <= 0)) {
      Candidate best = queue.remove();
      int[] arcs = best.arcs.get();
      if (isAllowed(arcs)) {
        given = best;
        return arcs;
      } else if (best.searched) {
        split(best, arcs);
      } else {
        offer(search(best.ending));
      }
    }
    return null;
  }

  private boolean isAllowed(int[] arcs) {
    ForbiddenArcs obstacles = noObstacles();
    for (int i = arcs.length - 1; i >= 0; i--) {
      if (!obstacles.allows(arcs[i])) {
        return false;
      }
      obstacles.add(arcs[i]);
    }
    return true;
  }

  /** Offers the classes that make up a candidate's, without that path. */
  private void split(Candidate candidate, int[] arcs) {
    Ending whole = candidate.ending;
    ForbiddenArcs obstacles = obstacles(whole);
    BigDecimal cost = whole.fixedCost;
    for (int fixed = whole.fixed; fixed < arcs.length; fixed++) {
      int arc = arcs[arcs.length - 1 - fixed];
      int[] excluded = fixed == whole.fixed ? ArrayUtils.add(whole.excluded, arc) : new int[] {arc};
      offer(best(new Ending(arcs, fixed, cost, excluded), obstacles, tree, false));
      if (!obstacles.allows(arc)) {
        return;
      }
      obstacles.add(arc);
      cost = cost.add(graph.charge(arc).amount());
    }
    if (rules.backward) {
      offer(best(new Ending(arcs, arcs.length, cost, new int[0]), obstacles, tree, false));
    }
  }

  private @Nullable Candidate search(Ending ending) {
    ForbiddenArcs obstacles = obstacles(ending);
    Dijkstra own = spare.get();
    own.start(origin, rules.maxLength - ending.fixed - 1, obstacles::allows);
    IntSet entries = new IntOpenHashSet();
    lastArcs(ending, obstacles).forEach(arc -> entries.add(graph.from(arc)));
    Candidate best = null;
    for (int label = own.next(); label != Dijkstra.NONE; label = own.next()) {
      if (best != null && own.cost(label).add(ending.fixedCost).compareTo(best.cost) > 0) {
        break;
      } else if (entries.remove(own.state(label))) {
        best = best(ending, obstacles, own, true);
      }
    }
    if (best == null) {
      return null;
    }
    // The spare tree will be used again.
    int[] arcs = best.arcs.get();
    return new Candidate(ending, best.cost, best.length, () -> arcs, true);
  }

  /** The arcs that may come just before the fixed ones. */
  private IntStream lastArcs(Ending ending, ForbiddenArcs obstacles) {
    int head =
        ending.fixed == 0 ? target : graph.from(ending.model[ending.model.length - ending.fixed]);
    ProductGraph.Index arriving = graph.arriving();
    return Arrays.stream(arriving.arcs(), arriving.first()[head], arriving.first()[head + 1])
        .filter(arc -> !ArrayUtils.contains(ending.excluded, arc) && obstacles.allows(arc));
  }

  private @Nullable Candidate best(
      Ending ending, ForbiddenArcs obstacles, Dijkstra from, boolean searched) {
    return lastArcs(ending, obstacles)
        .mapToObj(arc -> by(arc, ending, from, searched))
        .filter(Objects::nonNull)
        .min(this::compare)
        .orElse(null);
  }

  private @Nullable Candidate by(int arc, Ending ending, Dijkstra from, boolean searched) {
    int label = from.best(graph.from(arc), rules.maxLength - ending.fixed - 1);
    if (label == Dijkstra.NONE) {
      return null;
    }
    int length = from.length(label) + 1 + ending.fixed;
    Supplier<int[]> arcs =
        () -> {
          int[] all = from.arcs(label, length);
          all[length - ending.fixed - 1] = arc;
          System.arraycopy(
              ending.model,
              ending.model.length - ending.fixed,
              all,
              length - ending.fixed,
              ending.fixed);
          return all;
        };
    return new Candidate(
        ending,
        from.cost(label).add(graph.charge(arc).amount()).add(ending.fixedCost),
        length,
        arcs,
        searched);
  }

  private void offer(@Nullable Candidate candidate) {
    if (queue.size() == MAX_CLASSES) {
      throw new RunFailedException(
          "more than "
              + MAX_CLASSES
              + " paths to one node wait to be ranked in memory; ask for fewer, or run rdfpath query with --disable-rule search-best-first");
    } else if (candidate != null) {
      queue.add(candidate);
    }
  }

  private ForbiddenArcs noObstacles() {
    return new ForbiddenArcs(
        graph, rules.cycles, rules.backward ? target : graph.forbiddenAfter(origin));
  }

  private ForbiddenArcs obstacles(Ending ending) {
    ForbiddenArcs obstacles = noObstacles();
    for (int i = 1; i <= ending.fixed; i++) {
      obstacles.add(ending.model[ending.model.length - i]);
    }
    return obstacles;
  }

  private int compare(Candidate left, Candidate right) {
    int order = left.cost.compareTo(right.cost);
    order = order != 0 ? order : Integer.compare(left.length, right.length);
    if (order != 0) {
      return order;
    }
    int[] one = left.arcs.get();
    int[] other = right.arcs.get();
    for (int i = 0; i < one.length && order == 0; i++) {
      int at = rules.backward ? one.length - 1 - i : i;
      order = graph.compare(one[at], other[at], rules.backward);
    }
    return order;
  }
}
