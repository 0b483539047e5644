package org.rdfpath.jobs.sparql.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.rdfpath.jobs.sparql.expr.SetFunction;
import org.rdfpath.jobs.sparql.plan.Bindings;
import org.rdfpath.jobs.sparql.plan.Columns;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/**
 * Lets a GROUP BY that only counts work on ids, without the value of any term. COUNT DISTINCT
 * becomes a count of the distinct solutions.
 *
 * <pre>{@code
 * select (?a likes ?c)            =>  select (?a likes ?c)
 * group by ?a, count distinct ?c      project distinct ?a ?c
 *                                     count ids by ?a
 * }</pre>
 *
 * <p>Several different counts of one pattern each read it on their own, since {@link DropUnused}
 * makes each of them cheap.
 */
final class CountIds implements SparqlRule {
  /** Stands for all solutions, where a slot stands for its different values. */
  private static final int SOLUTIONS = -1;

  @Override
  public String effect() {
    return "groups that are only counted are counted on ids";
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    if (!(node instanceof Modifier.Group group)) {
      return node;
    }
    PreparedQuery prepared = estimates.scope().prepared();
    if (group.functions().isEmpty()) {
      return group.key().slots().length == 0
          ? node
          : new Modifier.Project(group.input(), group.key(), true);
    }
    Set<Integer> certain = Bindings.certain(group.input());
    Map<Integer, List<Integer>> targets = new TreeMap<>();
    for (SetFunction function : group.functions()) {
      boolean countsEach =
          function.argument() < 0 ? !function.distinct() : certain.contains(function.argument());
      if (function.name() != SetFunction.Name.COUNT || !countsEach) {
        return node;
      }
      targets
          .computeIfAbsent(
              function.distinct() ? function.argument() : SOLUTIONS, counted -> new ArrayList<>())
          .add(function.target());
    }
    if (targets.size() > 1
        && !(group.input() instanceof Table.Match && certain.containsAll(group.key().toSet()))) {
      return node;
    }
    List<SparqlNode> counts = new ArrayList<>();
    targets.forEach(
        (counted, slots) -> {
          Set<Integer> kept = new TreeSet<>(group.key().toSet());
          kept.add(counted);
          SparqlNode input =
              counted == SOLUTIONS
                  ? group.input()
                  : new Modifier.Project(group.input(), Columns.of(kept, prepared), true);
          counts.add(
              new Modifier.Count(
                  input,
                  group.key(),
                  prepared.weightSlot(),
                  slots.stream().mapToInt(Integer::intValue).toArray(),
                  true,
                  null));
        });
    return counts.size() == 1
        ? counts.get(0)
        : new JoinNode.ShuffleJoin(
            counts,
            Arrays.stream(group.key().slots()).findFirst().orElse(-1),
            estimates.rows(group));
  }
}
