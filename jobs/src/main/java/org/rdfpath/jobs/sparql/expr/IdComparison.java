package org.rdfpath.jobs.sparql.expr;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.NodeValue;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.term.RdfTerm;

/**
 * {@code =} or {@code !=}, decided by ids where one side is an IRI or a blank node, which is equal
 * only to itself.
 */
final class IdComparison {
  private static final int REMEMBERED = 1 << 18;

  private IdComparison() {}

  /** A call that goes by ids where it can, and else {@code byValue}. */
  static CompiledExpression of(
      ExprFunction call,
      CompiledExpression byValue,
      Expressions expressions,
      Dictionary dictionary) {
    boolean wanted = call instanceof E_Equals;
    if (!wanted && !(call instanceof E_NotEquals)) {
      return byValue;
    }
    boolean swapped = !call.getArg(1).isVariable();
    Expr left = call.getArg(swapped ? 2 : 1);
    Expr right = call.getArg(swapped ? 1 : 2);
    if (!left.isVariable()) {
      return byValue;
    }
    int slot = expressions.slot(left.asVar());
    if (right instanceof NodeValue constant && constant.isIRI()) {
      long id = dictionary.id(JenaTerms.term(constant.asNode())).orElse(EncodedSolution.NOT_STORED);
      return row ->
          row.id(slot) < 0
              ? byValue.value(row)
              : NodeValue.booleanReturn((row.id(slot) == id) == wanted);
    } else if (!right.isVariable()) {
      return byValue;
    }
    int other = expressions.slot(right.asVar());
    Kinds kinds = new Kinds(dictionary);
    return row ->
        row.id(slot) < 0 || row.id(other) < 0 || kinds.isLiteral(row, slot)
            ? byValue.value(row)
            : NodeValue.booleanReturn((row.id(slot) == row.id(other)) == wanted);
  }

  /** Remembers which of the stored terms lately seen are literals. */
  private static final class Kinds {
    private final Dictionary dictionary;
    private final long[] ids;
    private final BitSet literals = new BitSet();

    Kinds(Dictionary dictionary) {
      this.dictionary = dictionary;
      this.ids =
          new long
              [dictionary.all().size() < REMEMBERED
                  ? 2 * Integer.highestOneBit((int) dictionary.all().size() + 1)
                  : REMEMBERED];
      Arrays.fill(ids, EncodedSolution.UNBOUND);
    }

    boolean isLiteral(EncodedSolution row, int slot) {
      int place = (int) row.id(slot) & (ids.length - 1);
      if (ids[place] != row.id(slot)) {
        ids[place] = row.id(slot);
        literals.set(
            place, requireNonNull(row.term(slot, dictionary)).kind() == RdfTerm.Kind.LITERAL);
      }
      return literals.get(place);
    }
  }
}
