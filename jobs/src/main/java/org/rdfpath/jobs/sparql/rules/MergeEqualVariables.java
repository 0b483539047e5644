package org.rdfpath.jobs.sparql.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.rdfpath.jobs.sparql.plan.Bindings;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/**
 * Writes one variable for another in a group's patterns, in place of a filter that says that they
 * are the same term. The patterns then join on it.
 *
 * <pre>{@code
 * join (?a knows ?x) (?y age ?n)  =>  join (?a knows ?x) (?x age ?n)
 * filter ?x = ?y                      copy ?x to ?y
 * }</pre>
 *
 * <p>{@code =} says so only if one of the two is a subject or a predicate, since different literals
 * can be equal, as 1 and 1.0 are.
 */
final class MergeEqualVariables implements SparqlRule {
  @Override
  public String effect() {
    return "two variables that a filter makes the same term are one";
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    if (!(node instanceof Modifier.Filter filter)
        || !(filter.condition() instanceof ExprFunction2 call)
        || !JoinOnEquality.isEquality(call)
        || !call.getArg1().isVariable()
        || !call.getArg2().isVariable()) {
      return node;
    }
    PreparedQuery prepared = estimates.scope().prepared();
    return new Merge(prepared, call instanceof E_SameTerm)
        .within(
            filter.input(),
            prepared.slot(call.getArg1().asVar()),
            prepared.slot(call.getArg2().asVar()))
        .orElse(node);
  }

  private record Merge(PreparedQuery prepared, boolean ofLiteralsToo) {
    Optional<SparqlNode> within(SparqlNode node, int x, int y) {
      if (node instanceof JoinNode.Join || node instanceof Table.Match) {
        List<SparqlNode> tables =
            node instanceof JoinNode.Join join ? join.tables() : List.of(node);
        boolean applies =
            x != y
                && Bindings.certain(node).containsAll(List.of(x, y))
                && (ofLiteralsToo
                    || tables.stream().anyMatch(table -> isNode(table, x) || isNode(table, y)));
        return applies ? renamed(tables, y, x).or(() -> renamed(tables, x, y)) : Optional.empty();
      }
      return PushDown.streamed(node)
          .flatMap(input -> within(input, source(node, x), source(node, y)))
          .map(input -> PushDown.over(node, input));
    }

    /** Under the copy that an earlier merge left, its source stands for a variable. */
    private static int source(SparqlNode node, int slot) {
      return node instanceof Modifier.Copy copy && copy.target() == slot ? copy.source() : slot;
    }

    private static boolean isNode(SparqlNode table, int slot) {
      return table instanceof Table.Match match
          && (match.pattern().subject().slot() == slot || match.pattern().predicateSlot() == slot);
    }

    /** The join with {@code kept} for {@code gone}, if only triple patterns have that variable. */
    private Optional<SparqlNode> renamed(List<SparqlNode> tables, int gone, int kept) {
      List<SparqlNode> renamed = new ArrayList<>();
      for (SparqlNode table : tables) {
        if (table instanceof Table.Match match) {
          renamed.add(new Table.Match(match.pattern().renamed(gone, kept, prepared)));
        } else if (Bindings.possible(table).contains(gone)) {
          return Optional.empty();
        } else {
          renamed.add(table);
        }
      }
      String text = "copy " + prepared.name(kept) + " to " + prepared.name(gone);
      return Optional.of(new Modifier.Copy(JoinNode.Join.of(renamed), kept, gone, text));
    }
  }
}
