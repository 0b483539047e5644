package org.rdfpath.jobs.sparql.plan;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rdfpath.jobs.plan.PlanNode;
import org.rdfpath.jobs.sparql.steps.PatternTerm;
import org.rdfpath.jobs.sparql.steps.TableJoin;

/** Which slots the solutions of a logical plan bind. */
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

  private Set<Integer> of(SparqlNode plan) {
    Set<Integer> slots = new TreeSet<>();
    for (PlanNode node : plan.chain()) {
      if (node instanceof Table table) {
        slots.addAll(of(table));
      } else if (node instanceof JoinNode join) {
        add(join, slots);
      } else if (node instanceof Modifier.Group group) {
        slots.retainAll(group.key().toSet());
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
    } else if (table instanceof Table.Closure closure) {
      return Stream.of(closure.near(), closure.far())
          .filter(PatternTerm::isVariable)
          .map(PatternTerm::slot)
          .collect(Collectors.toSet());
    }
    return trustsServices ? ((Table.Service) table).slots() : Set.of();
  }

  private void add(JoinNode join, Set<Integer> slots) {
    if (join instanceof JoinNode.MergeJoin merge) {
      slots.addAll(merge.pattern().slots());
    } else if (join instanceof JoinNode.Union union) {
      slots.addAll(of(union.parts().get(0)));
      union.parts().stream().skip(1).forEach(part -> slots.retainAll(of(part)));
    } else if (!(join instanceof JoinNode.SidedJoin sided)
        || sided.kind() == TableJoin.Kind.INNER) {
      join.branches().forEach(branch -> slots.addAll(of((SparqlNode) branch.node())));
    }
  }
}
