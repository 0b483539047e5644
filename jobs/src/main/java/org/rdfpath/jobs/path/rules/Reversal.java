package org.rdfpath.jobs.path.rules;

import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.Rewrites;
import org.rdfpath.jobs.pattern.WalkEstimator;

/**
 * The steps from a start, turned round so that they begin at the conditions on their last node.
 *
 * @param start the nodes that can meet those conditions
 * @param steps the rest, which end in the conditions on the original start
 */
record Reversal(PathNode.Start start, List<Op> steps) {

  static Reversal of(
      PathNode.Start original, List<Op> forward, Payload payload, WalkEstimator walks) {
    IdSet.Ranges origins = original.nodes();
    List<Op> reversed = new ArrayList<>(Ops.reversed(forward));
    if (origins != null) {
      reversed.add(new Op.Keep(new Cond.Among(origins, "is " + original.names())));
    }
    PathNode.Start every = PathNode.Start.of(null, "every node", reversed, payload);
    List<Op> steps = Rewrites.withLastConditions(LookUpCondition.lookedUp(reversed, walks));
    return StartAtCondition.narrowed(every, steps, walks).orElse(new Reversal(every, steps));
  }

  /**
   * Whether the steps are conditions and then one search, whose reversal keeps the same pairs of
   * nodes.
   */
  static boolean isOneSearch(List<Op> steps) {
    return Ops.firstKeeps(steps) == steps.size() - 1
        && steps.get(steps.size() - 1) instanceof Op.Searches searches
        && searches.run().size() == 1;
  }
}
