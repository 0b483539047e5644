package org.rdfpath.jobs.path.rules;

import java.util.Arrays;
import java.util.List;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.plan.CappedLimit;

/**
 * Lets a query under {@code limit(n)} first run with a cap on the paths after each step. Any n rows
 * will do, and a few hundred paths mostly lead to as many. If they do not, it runs again with a
 * higher cap, and at last with none.
 *
 * <pre>{@code
 * limit 10  =>  limit 10, trying a cap of 256, then 16384, then none
 * }</pre>
 *
 * <p>It does not fire where the whole query is about as cheap as such an attempt.
 */
final class StopAtLimit implements PathRule {
  @Override
  public String effect() {
    return "every step first tries to make do with few paths";
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    if (!(node instanceof ResultNode.Limit limit) || !limit.takesAnyPaths()) {
      return node;
    }
    List<Long> caps =
        CappedLimit.caps(
            limit.rows(),
            Arrays.stream(estimates.rowsAfterEachStep(limit)).sum(),
            estimates.conf());
    return caps.isEmpty() ? node : new ResultNode.Limit(limit.input(), limit.rows(), caps);
  }
}
