package org.rdfpath.jobs.plan;

import java.util.Locale;

/**
 * A rewrite of logical plans that changes no answer.
 *
 * @param <N> the nodes of a language
 * @param <E> what that language can estimate of them
 */
public interface Rule<N, E> extends Optimization {

  /**
   * What should stand in a node's place, or that very node if the rule does not fire. The nodes
   * under it have been through the rule already, unless it {@link #goesTopDown}.
   */
  N apply(N node, E estimates);

  /** Whether the rule is tried on the nodes under this one. */
  default boolean descendsInto(N node) {
    return true;
  }

  /** Whether the rule is tried on a node first, and then on the nodes under what it gave. */
  default boolean goesTopDown() {
    return false;
  }

  /** The class {@code CountPaths} is the rule {@code count-paths}. */
  @Override
  default String label() {
    return getClass().getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }
}
