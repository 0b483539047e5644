package org.rdfpath.jobs.path.plan;

import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;

/**
 * The paths from the nodes of its input after a search, each start's within one task, best first.
 *
 * @param cycles the rule that they obey, also if they are found backward
 */
public record BestFirst(PathNode input, Op.Search search, Cycles cycles) implements PathNode.Unary {
  @Override
  public PathNode withInput(PathNode other) {
    return new BestFirst(other, search, cycles);
  }

  @Override
  public String text() {
    return "search " + OpText.of(search) + " best first, from each start in turn";
  }
}
