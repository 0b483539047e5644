package org.rdfpath.jobs.plan;

import java.util.Locale;

/**
 * A rewrite of logical plans that changes no answer.
 *
 * @param <N> the nodes of a language
 * @param <E> what that language can estimate of them
 */
public interface Rule<N, E> {
  /** What the rule does, for {@code --explain}. */
  String effect();

  /**
   * What should stand in a node's place, or that very node if the rule does not fire. The nodes
   * under it have been through the rule already.
   */
  N apply(N node, E estimates);

  /** Whether the rule is tried on the nodes under this one. */
  default boolean descendsInto(N node) {
    return true;
  }

  /** The name that {@code --disable-rule} takes: {@code CountPaths} is {@code count-paths}. */
  default String name() {
    return getClass().getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }
}
