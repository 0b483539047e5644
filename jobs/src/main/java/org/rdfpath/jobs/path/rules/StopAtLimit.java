package org.rdfpath.jobs.path.rules;

import java.util.Arrays;
import java.util.List;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.plan.CappedLimit;

/**
 * Lets a query under {@code limit(n)} first run with few paths after each step, which mostly
 * suffices. It does not fire where the whole query is about as cheap as such an attempt.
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
