package org.rdfpath.jobs.plan;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Prints a plan in the order in which its records flow: a node stands below its input, and its
 * branches are indented under it.
 */
public final class PlanText {
  private static final String INDENT = "  ";

  /** A line of a plan: a node's text, or else the label of a branch. */
  public record Line(@Nullable PlanNode node, String text) {}

  private final List<Line> lines = new ArrayList<>();
  private final Set<PlanNode> printed = Collections.newSetFromMap(new IdentityHashMap<>());

  private PlanText() {}

  /** A plan without any figures. */
  public static String of(PlanNode root) {
    return lines(root).stream().map(line -> line.text() + "\n").collect(joining());
  }

  public static List<Line> lines(PlanNode root) {
    PlanText text = new PlanText();
    text.add(root, "");
    return text.lines;
  }

  private void add(PlanNode last, String indent) {
    for (PlanNode node : last.chain()) {
      if (!node.text().isEmpty()) {
        // A query's own text may hold anything, and must not break the line or steer a terminal.
        lines.add(new Line(node, indent + node.text().replaceAll("\\p{Cc}+", " ")));
      }
      for (PlanNode.Branch branch : node.branches()) {
        boolean first = printed.add(branch.node());
        lines.add(new Line(null, indent + INDENT + branch.label() + (first ? ":" : ": as above")));
        if (first) {
          add(branch.node(), indent + INDENT + INDENT);
        }
      }
    }
  }
}
