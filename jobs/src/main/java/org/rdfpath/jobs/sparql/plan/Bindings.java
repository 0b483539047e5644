package org.rdfpath.jobs.sparql.plan;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.rdfpath.jobs.plan.PlanNode;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.steps.TableJoin;

/** Which slots the solutions of a logical plan bind, and by which they are in order. */
public final class Bindings {
  private final boolean trustsServices;

  private Bindings(boolean trustsServices) {
    this.trustsServices = trustsServices;
  }

  /** The slots that every solution binds. */
  public static Set<Integer> certain(SparqlNode node) {
    return new Bindings(false).of(node);
  }

  /**
   * As {@link #certain}, if every SERVICE binds all its variables; only its reply can show that.
   */
  public static Set<Integer> expected(SparqlNode node) {
    return new Bindings(true).of(node);
  }

  /** The slots that any solution may bind, and perhaps more. */
  public static Set<Integer> possible(SparqlNode plan) {
    Set<Integer> slots = new TreeSet<>();
    for (PlanNode node : plan.chain()) {
      if (node instanceof Table.Values values) {
        values
            .rows()
            .forEach(
                row ->
                    IntStream.range(0, row.ids().length)
                        .filter(slot -> row.id(slot) != EncodedSolution.UNBOUND)
                        .forEach(slots::add));
        slots.addAll(values.certain());
      } else if (node instanceof Table.Stored stored) {
        slots.addAll(stored.possible());
      } else if (node instanceof Table table) {
        slots.addAll(expected(table));
      } else if (node instanceof JoinNode.MergeJoin join) {
        slots.addAll(join.kind().binds() ? join.pattern().slots() : Set.of());
      } else if (node instanceof JoinNode.Intersection join) {
        slots.addAll(join.pattern().slots());
      } else if (node instanceof Modifier modifier) {
        change(modifier, slots);
      } else if (!(node instanceof JoinNode.SidedJoin sided) || sided.kind().binds()) {
        node.branches().forEach(branch -> slots.addAll(possible((SparqlNode) branch.node())));
      }
    }
    return slots;
  }

  private static void change(Modifier node, Set<Integer> possible) {
    if (node instanceof Modifier.Extend extend) {
      possible.addAll(extend.targets());
    } else if (node instanceof Modifier.Copy copy) {
      possible.add(copy.target());
    } else if (node instanceof Modifier.HashKey key) {
      possible.add(key.target());
    } else if (node instanceof Modifier.Group group) {
      possible.retainAll(group.key().toSet());
      group.functions().forEach(function -> possible.add(function.target()));
    } else if (node instanceof Modifier.Count count) {
      possible.retainAll(count.key().toSet());
      Arrays.stream(count.targets()).forEach(possible::add);
    } else if (node instanceof Modifier.Project project) {
      possible.retainAll(project.kept().toSet());

    } else if (node instanceof Modifier.Condense condense) {
      possible.retainAll(condense.kept().toSet());
    } else if (node instanceof Modifier.Sort sort) {
      possible.retainAll(sort.kept().toSet());
    } else if (node instanceof Modifier.Expand expand) {
      possible.addAll(expand.certain());
      possible.addAll(expand.possible());
    }
  }

  /**
   * The slot by which the solutions come in long ascending runs, as a merge join needs them; or -1.
   */
  public static int order(SparqlNode plan) {
    int order = -1;
    for (PlanNode node : plan.chain()) {
      if (node instanceof Table.Match match) {
        order = match.pattern().canGiveInOrder(match.order()) ? match.order() : -1;
      } else if (node instanceof Table.Degrees degrees) {
        order = degrees.slot();
      } else if (node instanceof JoinNode.Seeking join) {
        order = join.key();
      } else if (node instanceof JoinNode.ShuffleJoin join) {
        order = join.key();
      } else if (node instanceof Modifier.Project project) {
        order = !project.distinct() && project.kept().toSet().contains(order) ? order : -1;
      } else if (node instanceof Modifier.Condense condense) {
        int[] kept = condense.kept().slots();
        order = kept.length == 1 ? kept[0] : Ints.contains(kept, order) ? order : -1;
      } else if ((node instanceof JoinNode && !(node instanceof JoinNode.Intersection))
          || node instanceof Modifier.Group
          || node instanceof Modifier.Count
          || node instanceof Modifier.Sort
          || node instanceof Modifier.Expand) {
        order = -1;
      }
    }
    return order;
  }

  private Set<Integer> of(SparqlNode plan) {
    Set<Integer> slots = new TreeSet<>();
    for (PlanNode node : plan.chain()) {
      if (node instanceof Table table) {
        slots.addAll(of(table));
      } else if (node instanceof JoinNode join) {
        add(join, slots);
      } else if (node instanceof Modifier.Group group) {
        slots.retainAll(group.key().toSet());
      } else if (node instanceof Modifier.Count count) {
        slots.retainAll(count.key().toSet());

      } else if (node instanceof Modifier.Condense condense) {
        slots.retainAll(condense.kept().toSet());
      } else if (node instanceof Modifier.Extend extend) {
        slots.addAll(extend.constants());
      } else if (node instanceof Modifier.Copy copy) {
        slots.add(copy.target());
      } else if (node instanceof Modifier.HashKey key) {
        slots.add(key.target());
      } else if (node instanceof Modifier.Project project) {
        slots.retainAll(project.kept().toSet());
      } else if (node instanceof Modifier.Sort sort) {
        slots.retainAll(sort.kept().toSet());
      } else if (node instanceof Modifier.Expand expand) {
        slots = new TreeSet<>(expand.certain());
      }
    }
    return slots;
  }

  private Set<Integer> of(Table table) {
    if (table instanceof Table.Match match) {
      return match.pattern().slots();
    } else if (table instanceof Table.Values values) {
      return values.certain();
    } else if (table instanceof Table.Stored stored) {
      return trustsServices ? stored.expected() : stored.certain();
    } else if (table instanceof Table.Selected selected) {
      return selected.pattern().slots();
    } else if (table instanceof Table.Graphs graphs) {
      return Set.of(graphs.slot());
    } else if (table instanceof Reachability path) {
      return path.slots();
    } else if (table instanceof Table.Degrees degrees) {
      return degrees.slots();
    }
    return trustsServices ? ((Table.Service) table).slots() : Set.of();
  }

  private void add(JoinNode join, Set<Integer> slots) {
    if (join instanceof JoinNode.MergeJoin merge) {
      slots.addAll(merge.kind() == TableJoin.Kind.INNER ? merge.pattern().slots() : Set.of());
    } else if (join instanceof JoinNode.Intersection intersection) {
      slots.addAll(intersection.pattern().slots());
    } else if (join instanceof JoinNode.Feed feed) {
      slots.clear();
      slots.addAll(of(feed.body()));
    } else if (join instanceof JoinNode.Union union) {
      slots.addAll(of(union.parts().get(0)));
      union.parts().stream().skip(1).forEach(part -> slots.retainAll(of(part)));
    } else if (!(join instanceof JoinNode.SidedJoin sided)
        || sided.kind() == TableJoin.Kind.INNER) {
      join.branches().forEach(branch -> slots.addAll(of((SparqlNode) branch.node())));
    }
  }
}
