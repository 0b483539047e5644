package org.rdfpath.jobs.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A node of a logical or physical plan, as far as printing it goes. */
public interface PlanNode {
  /** What the node does, in a few words; empty if there is nothing to tell a reader. */
  String text();

  /** The node whose records this one takes, or null if it is a leaf or takes its branches'. */
  default @Nullable PlanNode input() {
    return null;
  }

  /** The other plans under this node: the tables of a join, the body of a loop, a set of nodes. */
  default List<Branch> branches() {
    return List.of();
  }

  /** A plan under a node, and the part that it plays there. */
  record Branch(String label, PlanNode node) {
    /** Branches that all play one part, numbered from 1. */
    public static List<Branch> numbered(String label, List<? extends PlanNode> nodes) {
      return IntStream.range(0, nodes.size())
          .mapToObj(i -> new Branch(label + " " + (i + 1), nodes.get(i)))
          .toList();
    }
  }

  /** This node and the chain of inputs that leads to it, the leaf first. */
  default List<PlanNode> chain() {
    List<PlanNode> chain = new ArrayList<>();
    for (PlanNode node = this; node != null; node = node.input()) {
      chain.add(node);
    }
    Collections.reverse(chain);
    return chain;
  }
}
