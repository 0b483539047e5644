package org.rdfpath.jobs.pattern;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.HopOrder;

/** One operation on the way along a path: from a set of paths to a set of paths. */
public sealed interface Op extends Serializable {

  /** Extends each path by each edge. {@code step} names the query's step, for its jobs. */
  record Follow(Edges edges, String step) implements Op {}

  /**
   * Extends each path by each edge that has a statement which meets some checks and has a number at
   * the end of each of some paths, and charges it those numbers.
   *
   * @param order what else the statement must meet, which depends on the earlier hops
   * @param local whether only the statements of the edges that leave the paths' nodes are read
   */
  record FollowWhere(
      Follow follow, List<Cond> checks, List<List<Op>> charges, HopOrder order, boolean local)
      implements Op {
    public FollowWhere with(Edges other, boolean otherLocal) {
      return new FollowWhere(new Follow(other, follow.step()), checks, charges, order, otherLocal);
    }
  }

  /**
   * Charges each path the least number at the end of a path from its last node, if there is one.
   */
  record Charge(List<Op> path) implements Op {}

  /** Keeps the paths whose last node meets a condition. */
  record Keep(Cond condition) implements Op {}

  /** Keeps the paths whose last node meets a condition that also looks at their start. */
  record KeepByStart(Cond condition) implements Op {}

  /** The paths of any branch. */
  record Either(List<List<Op>> branches) implements Op {}

  /** The paths after {@code min} to {@code max} runs of the body. */
  record Times(List<Op> body, int min, int max) implements Op {}

  /** A run of adjacent searches; mostly just one. */
  record Searches(List<Search> run) implements Op {
    public Search lastSearch() {
      return run.get(run.size() - 1);
    }

    /** The same run, with other conditions on the nodes at which it ends. */
    Searches endingAt(List<Cond> other) {
      List<Search> searches = new ArrayList<>(run);
      searches.set(run.size() - 1, lastSearch().endingAt(other));
      return new Searches(searches);
    }
  }

  /**
   * The shortest paths after up to {@code maxHops} runs of the body, that end as {@code last} asks.
   *
   * @param optional whether each incoming path is a candidate too, with no hop
   */
  record Search(List<Op> body, boolean optional, int maxHops, List<Cond> last, String step)
      implements Serializable {
    public Search(List<Op> body, int maxHops, List<Cond> last, String step) {
      this(body, false, maxHops, last, step);
    }

    public Search endingAt(List<Cond> other) {
      return new Search(body, optional, maxHops, other, step);
    }

    public Search withBody(List<Op> other) {
      return new Search(other, optional, maxHops, last, step);
    }

    /** The steps that are just this search. */
    public List<Op> asSteps() {
      return List.of(new Searches(List.of(this)));
    }
  }
}
