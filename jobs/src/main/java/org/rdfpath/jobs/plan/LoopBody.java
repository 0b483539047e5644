package org.rdfpath.jobs.plan;

import java.util.List;

/** What each pass of a loop does. Mostly the first is the same plan as the later ones. */
public record LoopBody<T>(PhysicalNode<T> first, PhysicalNode<T> later) {
  /** The plan of a pass, counted from 1. */
  public PhysicalNode<T> of(int pass) {
    return pass == 1 ? first : later;
  }

  /** The branches to print, given the loop's word for a pass. */
  @SuppressWarnings("ReferenceEquality") // Comparing whole plans would tell no more.
  public List<PlanNode.Branch> branches(String pass) {
    return first == later
        ? List.of(new PlanNode.Branch("each " + pass, first))
        : List.of(
            new PlanNode.Branch("the first " + pass, first),
            new PlanNode.Branch("each later " + pass, later));
  }
}
