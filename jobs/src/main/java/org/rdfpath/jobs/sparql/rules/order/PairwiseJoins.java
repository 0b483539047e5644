package org.rdfpath.jobs.sparql.rules.order;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.rdfpath.jobs.plan.Variable;
import org.rdfpath.jobs.sparql.plan.Bindings;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.plan.Table;

/**
 * The plan that Liu, Yin and Gao improve on, kept to be measured against: one job selects every
 * pattern into a base table, and then each job joins two tables, smallest first.
 */
public record PairwiseJoins(SparqlEstimates estimates) {
  public SparqlNode of(List<SparqlNode> given) {
    List<Table.Selected> selected = new ArrayList<>();
    List<SparqlNode> tables = new ArrayList<>();
    for (SparqlNode table : given) {
      if (table instanceof Table.Match match) {
        String name = match.pattern().text() + " as " + "table " + (selected.size() + 1);
        selected.add(new Table.Selected(new Variable<>(name), match.pattern()));
      } else {
        tables.add(table);
      }
    }
    tables.addAll(selected);
    tables.sort(Comparator.comparingDouble(estimates::rows));
    SparqlNode joined = tables.remove(0);
    while (!tables.isEmpty()) {
      Set<Integer> bound = Bindings.certain(joined);
      int next =
          IntStream.range(0, tables.size())
              .filter(i -> !Collections.disjoint(bound, Bindings.certain(tables.get(i))))
              .findFirst()
              .orElse(0);
      SparqlNode right = tables.remove(next);
      joined =
          new JoinNode.ShuffleJoin(
              List.of(joined, right), -1, Math.max(estimates.rows(joined), estimates.rows(right)));
    }
    return selected.isEmpty() ? joined : new JoinNode.Selection(selected, joined);
  }
}
