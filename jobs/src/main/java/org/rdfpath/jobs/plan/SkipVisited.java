package org.rdfpath.jobs.plan;

import java.util.Optional;
import org.rdfpath.jobs.library.join.IdSet;

/**
 * Gives the map side of each search level a bitmap of the nodes visited so far. In {@code a ::
 * knows(*)}, most edges of the later levels lead back to such a node, and then never become paths.
 *
 * <p>One bitmap serves only one start, and a visited node is done with only if a later level cannot
 * reach it by a shorter path. So it applies to the last search, if its paths grow evenly from one
 * start. Past the bound on bitmaps, the reducers' merge with the visited set does the rest.
 */
final class SkipVisited implements Rule {

  @Override
  public Optional<Plan> apply(Plan plan, Estimates estimates) {
    IdSet starts = plan.starts();
    int index = Ops.afterLastSearch(plan.ops()) - 1;
    if (starts == null
        || starts.size() != 1
        || index < 0
        || !(plan.ops().get(index) instanceof Op.Searches searches)
        || searches.run().size() > 1) {
      return Optional.empty();
    }
    boolean even =
        Ops.fixedLength(Ops.concat(plan.ops().subList(0, index), searches.run().get(0).body()))
            .isPresent();
    return even ? Optional.of(plan) : Optional.empty();
  }
}
