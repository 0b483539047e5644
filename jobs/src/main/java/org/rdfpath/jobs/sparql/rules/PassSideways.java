package org.rdfpath.jobs.sparql.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Reachability;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.steps.TableJoin;

/**
 * Sideways information passing: evaluates an OPTIONAL, a MINUS, a UNION, a subquery or a nested
 * group only for the values that the solutions beside it have, if that is expected to save most of
 * its work.
 *
 * <pre>{@code
 * select (Ann knows ?b)             =>  select (Ann knows ?b)
 * optional join, with:                  store as result 1, and optional join, with:
 *   join (?b knows ?c) (?c age ?n)        join
 *                                           read result 1, project distinct ?b
 *                                           (?b knows ?c) (?c age ?n)
 * }</pre>
 */
final class PassSideways implements SparqlRule {
  @Override
  public String effect() {
    return "a nested pattern starts from the values that the solutions beside it have";
  }

  @Override
  public boolean goesTopDown() {
    return true;
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    if (node instanceof JoinNode.SidedJoin sided
        && sided.name() == null
        && !MergeSides.applies(sided, estimates)) {
      return passed(sided, estimates).orElse(node);
    }
    if (!(node instanceof JoinNode.Join join)
        || join.tables().size() > SparqlEstimates.MAX_WEIGHED) {
      return node;
    }
    List<SparqlNode> tables = new ArrayList<>();
    List<SparqlNode> nested = new ArrayList<>();
    List<SparqlNode> searches = new ArrayList<>();
    for (SparqlNode table : join.tables()) {
      boolean everywhere = table instanceof Reachability path && path.near().isVariable();
      (everywhere ? searches : table instanceof Table ? tables : nested).add(table);
    }
    nested.sort(Comparator.comparingDouble(estimates::work));
    boolean fired = false;
    for (SparqlNode table : nested) {
      fired |= add(table, tables, estimates);
    }
    tables.addAll(searches);
    return fired ? JoinNode.Join.of(tables) : node;
  }

  /** Adds a nested table to those of a join, and says whether it starts from some of them. */
  private static boolean add(
      SparqlNode nested, List<SparqlNode> tables, SparqlEstimates estimates) {
    for (SparqlNode table : tables) {
      Optional<SparqlNode> restricted =
          table instanceof Table.Values values
              ? Restriction.to(values.rows()).of(nested, values.certain())
              : Optional.empty();
      if (restricted.isPresent() && 2 * estimates.work(restricted.get()) < estimates.work(nested)) {
        tables.add(restricted.get());
        return true;
      }
    }
    List<List<SparqlNode>> components = new ArrayList<>(Components.of(tables));
    components.sort(Comparator.comparingDouble(linked -> estimates.rows(JoinNode.Join.of(linked))));
    for (int i = 0; i < components.size(); i++) {
      Optional<SparqlNode> joined =
          passed(
              new JoinNode.SidedJoin(
                  TableJoin.Kind.INNER,
                  JoinNode.Join.of(components.get(i)),
                  nested,
                  List.of(),
                  null),
              estimates);
      if (joined.isPresent()) {
        tables.clear();
        tables.addAll(Components.without(components, i));
        tables.add(joined.get());
        return true;
      }
    }
    tables.add(nested);
    return false;
  }

  private static Optional<SparqlNode> passed(JoinNode.SidedJoin join, SparqlEstimates estimates) {
    double before = estimates.work(join.right());
    if (estimates.rows(join.input()) > before) {
      return Optional.empty();
    }
    Table.Stored stored = estimates.scope().store(join.input());
    return Restriction.to(stored, estimates.scope().prepared())
        .of(join.right(), stored.certain())
        .filter(right -> 2 * estimates.work(right) < before)
        .map(
            right ->
                new JoinNode.SidedJoin(
                    join.kind(), join.input(), right, join.conditions(), stored.name()));
  }
}
