package org.rdfpath.jobs.path.rules;

import org.rdfpath.jobs.dataflow.TopN;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.ResultNode;

/**
 * Tells the sort of {@code top(n)} how few groups are wanted. Each task then keeps its best in a
 * heap, and only those are shuffled.
 *
 * <pre>{@code
 * sort by count  =>  sort by count, for the first 3
 * limit 3            limit 3
 * }</pre>
 */
final class KeepOnlyBest implements PathRule {
  @Override
  public String effect() {
    return "each task passes on only as many groups as the sort must give";
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    return node instanceof ResultNode.SortGroups sort && sort.limit() <= TopN.MAX_LIMIT
        ? new ResultNode.SortGroups(
            sort.input(), sort.function(), sort.ranking(), sort.limit(), true)
        : node;
  }
}
