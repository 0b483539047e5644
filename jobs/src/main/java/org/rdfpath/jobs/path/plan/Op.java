package org.rdfpath.jobs.path.plan;

import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.library.join.Edges;

/** One operation on the way along a path: from a set of paths to a set of paths. */
public sealed interface Op {

  /** Extends each path by each edge. {@code step} names the query's step, for its jobs. */
  record Follow(Edges edges, String step) implements Op {}

  /** Keeps the paths whose last node meets a condition. */
  record Keep(Cond condition) implements Op {}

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
   */
  record Search(List<Op> body, int maxHops, List<Cond> last, String step) {
    public Search endingAt(List<Cond> other) {
      return new Search(body, maxHops, other, step);
    }
  }
}
