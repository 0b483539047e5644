package org.rdfpath.jobs.sparql.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rdfpath.jobs.sparql.plan.Bindings;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.steps.TableJoin;

/**
 * Searches a property path between two variables only from the nodes that the rest of its group
 * binds to one of them, as in {@code ?a :age 26 . ?a :knows+ ?b}, and not from every node.
 */
final class SearchFromBound implements SparqlRule {
  @Override
  public String effect() {
    return "a property path is searched only from the nodes that its group has bound";
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    if (!(node instanceof JoinNode.Join join)) {
      return node;
    }
    List<SparqlNode> others = new ArrayList<>();
    List<Table.Closure> closures = new ArrayList<>();
    for (SparqlNode table : join.tables()) {
      if (table instanceof Table.Closure closure && closure.near().isVariable()) {
        closures.add(closure);
      } else {
        others.add(table);
      }
    }
    boolean fired = false;
    for (Table.Closure closure : closures) {
      SparqlNode rest = JoinNode.Join.of(others);
      Set<Integer> bound = Bindings.certain(rest);
      Table.Closure directed = bound.contains(closure.near().slot()) ? closure : closure.reversed();
      if (bound.contains(directed.near().slot())) {
        Table.Stored starts = estimates.scope().store(rest);
        others.clear();
        others.add(
            new JoinNode.SidedJoin(
                TableJoin.Kind.INNER, rest, directed.from(starts), List.of(), starts.name()));
        fired = true;
      } else {
        others.add(closure);
      }
    }
    return fired ? JoinNode.Join.of(others) : node;
  }
}
