package org.rdfpath.jobs.path.rules;

import java.util.List;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;

/**
 * Gives the map side of each search level a bitmap of the nodes visited so far. In {@code a ::
 * knows(*)}, most edges of the later levels lead back to such a node, and then never become paths.
 *
 * <p>One bitmap serves only one start, and a visited node is done with only if a later level cannot
 * reach it by a shorter path. So it fires for a search whose paths grow evenly from one start. Past
 * the bound on bitmaps, the reducers' merge with the visited paths does the rest.
 */
final class SkipVisited implements PathRule {
  @Override
  public String effect() {
    return "a bitmap of the visited nodes drops edges before they become paths";
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    if (!(node instanceof PathNode.Search search)
        || search.only().isEmpty()
        || !hasOneStart(node)
        || !estimates.options().shortest().followsLevels()) {
      return node;
    }
    List<Op> toFirstLevel =
        Ops.concat(PathNodes.steps(search.input()), search.only().orElseThrow().body());
    return Ops.fixedLength(toFirstLevel).isPresent()
        ? new PathNode.Search(
            search.input(), search.searches(), search.stop(), true, search.pointsToParents())
        : node;
  }

  private static boolean hasOneStart(PathNode node) {
    return node.chain().stream()
        .anyMatch(
            each ->
                each instanceof PathNode.Restart
                    || (each instanceof PathNode.Start start && start.isOneNode()));
  }
}
