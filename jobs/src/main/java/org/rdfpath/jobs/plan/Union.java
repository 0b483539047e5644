package org.rdfpath.jobs.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;

/**
 * The records of several plans, of which there is at least one.
 *
 * @param part what the plan's text calls each
 */
public record Union<T>(String text, String part, List<PhysicalNode<T>> parts)
    implements PhysicalNode.Leaf<T> {
  public static <T> PhysicalNode<T> of(List<PhysicalNode<T>> parts) {
    return parts.size() == 1 ? parts.get(0) : new Union<>("union", "part", List.copyOf(parts));
  }

  @Override
  public List<Branch> branches() {
    return Branch.numbered(part, parts);
  }

  @Override
  public RecordType<T> type() {
    return parts.get(0).type();
  }

  @Override
  public double rows() {
    return parts.stream().mapToDouble(PhysicalNode::rows).sum();
  }

  @Override
  public Flow<T> open(Executor executor) throws IOException {
    List<Flow<T>> flows = new ArrayList<>();
    for (PhysicalNode<T> each : parts) {
      flows.add(executor.flow(each));
    }
    return Flow.union(flows);
  }
}
