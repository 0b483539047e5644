package org.rdfpath.jobs.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.rdfpath.jobs.dataflow.engine.Engine;

/**
 * Where the nodes of a plan are expected to run. A run decides anew for each stage, by measured
 * sizes.
 */
final class Placement {
  private final Engine engine;
  private final IdentityHashMap<PlanNode, Boolean> inClient = new IdentityHashMap<>();

  /** Places a plan; if {@code printed}, its last records stream to the client. */
  Placement(PhysicalNode<?> root, Engine engine, boolean printed) {
    this.engine = engine;
    place(root, printed);
  }

  boolean isInClient(PlanNode node) {
    return requireNonNull(inClient.get(node));
  }

  private void place(PlanNode last, boolean printed) {
    List<PhysicalNode<?>> stage = new ArrayList<>();
    boolean shuffled = false;
    for (PlanNode next : last.chain()) {
      PhysicalNode<?> node = (PhysicalNode<?>) next;
      boolean shuffles = node.boundary() == PhysicalNode.Boundary.SHUFFLE;
      if (node.boundary() != PhysicalNode.Boundary.NONE && (shuffled || !shuffles)) {
        placeStage(stage, false);
        stage.clear();
        shuffled = false;
      }
      stage.add(node);
      shuffled |= shuffles;
      for (PlanNode.Branch branch : node.branches()) {
        if (!inClient.containsKey(branch.node())) {
          place(branch.node(), false);
        }
      }
    }
    placeStage(stage, printed);
  }

  private void placeStage(List<PhysicalNode<?>> stage, boolean printed) {
    double rows = 0;
    double work = 0;
    double sorted = 0;
    for (PhysicalNode<?> node : stage) {
      work += node.rows() > rows ? node.rows() : 0;
      rows = node.rows();
      sorted = node.boundary() == PhysicalNode.Boundary.SHUFFLE ? rows : sorted;
    }
    boolean client = engine.expectsInClient(work, sorted, printed ? 0 : rows, printed ? rows : 0);
    stage.forEach(
        node -> inClient.put(node, client || node.boundary() == PhysicalNode.Boundary.CLIENT));
  }
}
