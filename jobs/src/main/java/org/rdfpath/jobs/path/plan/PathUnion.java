package org.rdfpath.jobs.path.plan;

import java.util.List;
import java.util.function.UnaryOperator;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.pattern.Op;

/** The paths of several plans, which together have those of some steps; some perhaps twice. */
public record PathUnion(List<Op> steps, List<PathNode> parts, Payload payload)
    implements PathNode.Leaf {
  /** The paths of at least one plan. */
  public static PathNode of(List<Op> steps, List<PathNode> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new PathUnion(steps, parts, PathNodes.payload(parts.get(0)));
  }

  @Override
  public PathUnion withPayload(Payload other) {
    return new PathUnion(
        steps, parts.stream().map(part -> PathNodes.withPayload(part, other)).toList(), other);
  }

  @Override
  public PathNode mapChildren(UnaryOperator<PathNode> replace) {
    return new PathUnion(steps, parts.stream().map(replace).toList(), payload);
  }

  @Override
  public String text() {
    return "union";
  }

  @Override
  public List<Branch> branches() {
    return Branch.numbered("part", parts);
  }
}
