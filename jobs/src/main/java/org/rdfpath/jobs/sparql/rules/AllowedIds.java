package org.rdfpath.jobs.sparql.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.E_GreaterThanOrEqual;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.E_StrStartsWith;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.NodeValue;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.sparql.plan.Scope;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.IdRange;

/**
 * Ranges that hold the id of every stored term for which a condition on a variable is true, and
 * perhaps others.
 *
 * @param span the ids that the variable can have at all
 */
record AllowedIds(Scope scope, int slot, IdRange span) {
  /**
   * Numbers that round to one float are equal if either is a float; they differ by less than this
   * share.
   */
  private static final double ROUNDING = 0x1p-22;

  /** A larger float may be infinite. */
  private static final double MAX_BOUND = 1e38;

  IdSet.Ranges byAll(List<Expr> conditions) {
    List<IdRange> allowed = List.of(span);
    for (Expr condition : conditions) {
      allowed = both(allowed, by(condition));
    }
    return IdSet.of(allowed);
  }

  private List<IdRange> by(Expr condition) {
    if (condition instanceof E_LogicalAnd and) {
      return both(by(and.getArg1()), by(and.getArg2()));
    } else if (condition instanceof E_LogicalOr or) {
      return Stream.concat(by(or.getArg1()).stream(), by(or.getArg2()).stream()).toList();
    } else if (condition instanceof E_OneOf among && isVariable(among.getLHS())) {
      return among.getRHS().getList().stream()
          .flatMap(member -> numbers(member, true, true).stream())
          .toList();
    } else if (condition instanceof E_StrStartsWith call && isVariable(call.getArg1())) {
      return startingWith(call.getArg2());
    } else if (condition instanceof ExprFunction2 call) {
      boolean equal = call instanceof E_Equals;
      boolean less = equal || call instanceof E_LessThan || call instanceof E_LessThanOrEqual;
      boolean more = equal || call instanceof E_GreaterThan || call instanceof E_GreaterThanOrEqual;
      if ((less || more) && isVariable(call.getArg1())) {
        return numbers(call.getArg2(), more, less);
      } else if ((less || more) && isVariable(call.getArg2())) {
        return numbers(call.getArg1(), less, more);
      }
    }
    return List.of(span);
  }

  /** The numbers of which an expression is the lower bound, the upper, or both. */
  private List<IdRange> numbers(Expr bound, boolean lower, boolean upper) {
    if (!(bound instanceof NodeValue number)
        || !number.isNumber()
        || !(Math.abs(number.getDouble()) < MAX_BOUND)) {
      return List.of(span);
    }
    Dictionary dictionary = scope.store().dictionary();
    double value = number.getDouble();
    double slack = Math.abs(value) * ROUNDING + Float.MIN_NORMAL;
    List<IdRange> ranges = new ArrayList<>();
    ranges.add(
        new IdRange(
            lower ? dictionary.withValue(BigDecimal.valueOf(value - slack)).from() : 0,
            upper
                ? dictionary.withValue(BigDecimal.valueOf(value + slack)).to()
                : dictionary.numbers().to()));
    if (span.to() > dictionary.numbers().to()) {
      // The dictionary sorts " 7", "1e-400" and "INF" as text. All but the last come before a
      // colon.
      ranges.add(new IdRange(dictionary.numbers().to(), dictionary.withLabelPrefix(":").from()));
      ranges.add(dictionary.withLabelPrefix("INF"));
    }
    return ranges;
  }

  private List<IdRange> startingWith(Expr prefix) {
    if (!(prefix instanceof NodeValue text) || !(text.isString() || text.isLangString())) {
      return List.of(span);
    }
    Dictionary dictionary = scope.store().dictionary();
    IdRange texts = dictionary.withLabelPrefix(text.getString());
    // A string that reads as a number is sorted among the numbers.
    return text.getString().matches("[-+.0-9eE]*")
        ? List.of(dictionary.numbers(), texts)
        : List.of(texts);
  }

  private boolean isVariable(Expr operand) {
    return operand.isVariable() && scope.prepared().slot(operand.asVar()) == slot;
  }

  private static List<IdRange> both(List<IdRange> left, List<IdRange> right) {
    List<IdRange> others = IdSet.of(right).ranges();
    List<IdRange> shared = new ArrayList<>();
    for (IdRange one : IdSet.of(left).ranges()) {
      for (IdRange other : others) {
        IdRange common =
            new IdRange(Math.max(one.from(), other.from()), Math.min(one.to(), other.to()));
        if (common.size() > 0) {
          shared.add(common);
        }
      }
    }
    return shared;
  }
}
