package org.rdfpath.jobs.library.bfs.bestfirst;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * The edges of a search in the order in which a path takes them: those before it once, and those of
 * its hop once or more.
 *
 * <p>For {@code a > (b > c)(*)} they are numbered {@code b c a b c}. A path begins at leg 2, and
 * the last leg leads to leg 0, as leg 1 does. The first hop has legs of its own, so that a path is
 * before leg 0 only when it has made a hop and may end.
 *
 * @param <T> a leg, in a plan or ready for a task
 */
public record Legs<T>(List<T> before, List<T> hop) implements Serializable {
  /** The legs by their numbers. With nothing before the search, the loop alone will do. */
  public List<T> unrolled() {
    return before.isEmpty() ? hop : Stream.of(hop, before, hop).flatMap(List::stream).toList();
  }

  /** The number of the leg at which paths begin. */
  int first() {
    return before.isEmpty() ? 0 : hop.size();
  }

  /** The number of the leg that follows one. */
  int next(int leg) {
    return leg + 1 == hop.size() || leg + 1 == first() + before.size() + hop.size() ? 0 : leg + 1;
  }
}
