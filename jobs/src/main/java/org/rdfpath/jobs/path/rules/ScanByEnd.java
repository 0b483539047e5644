package org.rdfpath.jobs.path.rules;

import java.util.List;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.pattern.Op;

/**
 * Reads the first step from the copy of its partition that is sorted by object. Its paths then come
 * in order of their ends, which is how the next join needs them, and one shuffle is saved.
 *
 * <pre>{@code
 * start at every node   =>  scan knows in order of its ends
 * traverse knows > age      traverse age
 * }</pre>
 */
final class ScanByEnd implements PathRule {
  @Override
  public String effect() {
    return "the first step reads the copy sorted by its end, and needs no shuffle";
  }

  /** The steps before a search are a part of it, and its strategy decides how to take them. */
  @Override
  public boolean descendsInto(PathNode node) {
    return !(node instanceof PathNode.Search);
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    if (node instanceof PathNode.Traverse traverse
        && traverse.input() instanceof PathNode.Start start
        && start.nodes() == null
        && traverse.steps().get(0) instanceof Op.Follow first
        && !estimates.options().repartition()) {
      List<Op> rest = traverse.steps().subList(1, traverse.steps().size());
      return PathNode.Traverse.of(new PathNode.EdgeScan(first, start.payload()), rest);
    }
    return node;
  }
}
