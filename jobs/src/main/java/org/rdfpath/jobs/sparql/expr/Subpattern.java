package org.rdfpath.jobs.sparql.expr;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;

/**
 * A part of the pattern of an EXISTS, which one task matches by seeking in the store.
 *
 * <p>The tested solution fixes its variables throughout the pattern: every part gives only what
 * agrees with it, and every expression sees it. Only a subquery hides the variables that it does
 * not project. In all else a part has the solutions that it would have on its own.
 */
@FunctionalInterface
interface Subpattern {
  /**
   * Passes its solutions to {@code accept} until that returns true, and says whether it did.
   *
   * @param outer the tested solution
   * @param joined what the solutions will be joined with. Those that contradict it are left out,
   *     but unlike {@code outer} it changes none
   */
  boolean any(EncodedSolution outer, EncodedSolution joined, Predicate<EncodedSolution> accept);

  /** About how costly this is when some slots are known. A join takes its cheapest part first. */
  default Work work(EncodedSolution known) {
    return Work.NESTED;
  }

  /** Kinds of work, cheapest first. */
  enum Work {
    CHECK,
    SEEK,
    SEARCH,
    NESTED,
    SCAN,
    SEARCH_EVERYWHERE
  }

  /** Two solutions that are known to agree, as one. */
  static EncodedSolution both(EncodedSolution left, EncodedSolution right) {
    return requireNonNull(left.merge(right));
  }

  /** Offers only the solutions that agree with two others. */
  static Predicate<EncodedSolution> agreeing(
      EncodedSolution outer, EncodedSolution joined, Predicate<EncodedSolution> accept) {
    return row -> row.merge(outer) != null && row.merge(joined) != null && accept.test(row);
  }
}
