package org.rdfpath.jobs.sparql.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Reachability;
import org.rdfpath.jobs.sparql.plan.Size;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.steps.TableJoin;

/**
 * Searches a property path between two variables only from the nodes that the rest of its group
 * binds to one of them, and not from every node.
 *
 * <pre>{@code
 * join                                     =>  select (?a age 26)
 *   select (?a age 26)                         store as result 1, and inner join, with:
 *   search (?a knows+ ?b) from every node        search (?a knows+ ?b) from result 1
 * }</pre>
 *
 * <p>If both ends are bound, it starts at the one with fewer nodes.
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
    List<Reachability> paths = new ArrayList<>();
    for (SparqlNode table : join.tables()) {
      if (table instanceof Reachability path && path.near().isVariable()) {
        paths.add(path);
      } else {
        others.add(table);
      }
    }
    boolean fired = false;
    while (!paths.isEmpty()) {
      List<List<SparqlNode>> components = Components.of(others);
      Optional<Start> cheapest =
          starts(paths, components, estimates).stream()
              .min(Comparator.comparingDouble(Start::nodes));
      if (cheapest.isEmpty()) {
        others.add(paths.remove(0));
        continue;
      }
      Start start = cheapest.get();
      Reachability path = paths.remove(start.path());
      SparqlNode rest = JoinNode.Join.of(components.get(start.component()));
      Table.Stored stored = estimates.scope().store(rest);
      others = Components.without(components, start.component());
      others.add(
          new JoinNode.SidedJoin(
              TableJoin.Kind.INNER,
              rest,
              (start.backward() ? path.reversed() : path).from(stored),
              List.of(),
              stored.name()));
      fired = true;
    }
    return fired ? JoinNode.Join.of(others) : node;
  }

  /** An end of a path, some linked tables that bind it, and to about how many nodes. */
  private record Start(int path, boolean backward, int component, double nodes) {}

  private static List<Start> starts(
      List<Reachability> paths, List<List<SparqlNode>> components, SparqlEstimates estimates) {
    List<Start> starts = new ArrayList<>();
    for (int component = 0; component < components.size(); component++) {
      Size size = estimates.size(JoinNode.Join.of(components.get(component)));
      for (int i = 0; i < paths.size(); i++) {
        for (boolean backward : new boolean[] {false, true}) {
          Double nodes =
              size.values().get((backward ? paths.get(i).far() : paths.get(i).near()).slot());
          if (nodes != null) {
            starts.add(new Start(i, backward, component, nodes));
          }
        }
      }
    }
    return starts;
  }
}
