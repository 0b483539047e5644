package org.rdfpath.jobs.path.plan;

import java.util.List;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.pattern.Ambiguity;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.pattern.Ops;

/**
 * The paths of the steps up to the last that has an order, or of all before {@code .cycles()}.
 * Rules that turn steps round or drop hops would lose what such a constraint must see, so it is a
 * leaf, which they do not look into.
 *
 * @param start its payload has the query's rule on cycles
 * @param payload what is needed of the paths afterwards
 */
public record ConstrainedPaths(PathNode.Start start, List<Op> steps, boolean rings, Payload payload)
    implements PathNode.Leaf {
  /** The plan for all steps of a query, each path once. */
  static PathNode of(PathNode.Start start, List<Op> steps, boolean rings, Shortest shortest) {
    int end = steps.size();
    while (!rings && end > 0 && !Ops.hasOrder(steps.subList(end - 1, end))) {
      end--;
    }
    if (end == 0) {
      return PathNodes.distinctAfter(start, steps, shortest);
    }
    while (end < steps.size() && Ops.staysPut(steps.get(end))) {
      end++;
    }
    // A ring has seen to its own rule, which allows what --cycles may not.
    Payload whole = rings ? Payload.wholePaths(Cycles.ALL) : start.payload();
    PathNode paths =
        PathNodes.after(
            new ConstrainedPaths(start, steps.subList(0, end), rings, whole),
            steps.subList(end, steps.size()));
    return end == steps.size() || Ambiguity.makeEachPathOnce(steps, shortest)
        ? paths
        : new PathNode.DropRepeats(paths);
  }

  public ConstrainedPaths withSteps(List<Op> other) {
    return new ConstrainedPaths(start, other, rings, payload);
  }

  @Override
  public ConstrainedPaths withPayload(Payload other) {
    return new ConstrainedPaths(start, steps, rings, other);
  }

  @Override
  public String text() {
    return "find the "
        + (rings ? "rings" : "paths")
        + " of "
        + OpText.of(steps)
        + " from "
        + start.names()
        + ", for "
        + payload.text();
  }
}
