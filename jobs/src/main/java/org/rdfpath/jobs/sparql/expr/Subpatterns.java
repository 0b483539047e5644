package org.rdfpath.jobs.sparql.expr;

import static org.rdfpath.jobs.sparql.expr.Subpattern.agreeing;
import static org.rdfpath.jobs.sparql.expr.Subpattern.both;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpNull;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;

/** Turns the algebra of an EXISTS or a GRAPH into {@link Subpattern}s. */
record Subpatterns(Expressions expressions, ExpressionCompiler formulas, Task task) {

  Subpattern of(Op op) {
    if (op instanceof OpBGP
        || op instanceof OpPath
        || op instanceof OpJoin
        || op instanceof OpSequence) {
      return new Join(gather(op, new ArrayList<>()));
    } else if (op instanceof OpUnion union) {
      return new Union(of(union.getLeft()), of(union.getRight()));
    } else if (op instanceof OpFilter filter) {
      return new Filter(of(filter.getSubOp()), conditions(filter.getExprs()));
    } else if (op instanceof OpLeftJoin optional) {
      return new LeftJoin(
          of(optional.getLeft()), of(optional.getRight()), conditions(optional.getExprs()));
    } else if (op instanceof OpMinus minus) {
      return new Minus(of(minus.getLeft()), of(minus.getRight()));
    } else if (op instanceof OpExtend extend) {
      return extended(of(extend.getSubOp()), extend.getVarExprList());
    } else if (op instanceof OpTable table) {
      return values(table);
    } else if (op instanceof OpGraph graph) {
      return GraphPattern.of(graph, expressions, task);
    } else if (op instanceof OpNull) {
      return new Table(List.of(), task);
    }
    return new Subqueries(this).of(op);
  }

  private List<Subpattern> gather(Op op, List<Subpattern> parts) {
    StorePaths paths = new StorePaths(expressions, task);
    if (op instanceof OpBGP patterns) {
      patterns.getPattern().forEach(triple -> parts.add(paths.of(triple)));
    } else if (op instanceof OpPath path) {
      parts.addAll(paths.of(path.getTriplePath()));
    } else if (op instanceof OpJoin join) {
      gather(join.getRight(), gather(join.getLeft(), parts));
    } else if (op instanceof OpSequence sequence) {
      sequence.getElements().forEach(part -> gather(part, parts));
    } else {
      parts.add(of(op));
    }
    return parts;
  }

  private List<CompiledExpression> conditions(@Nullable ExprList list) {
    return list == null ? List.of() : list.getList().stream().map(formulas::of).toList();
  }

  Subpattern extended(Subpattern input, VarExprList bindings) {
    Subpattern pattern = input;
    for (Var variable : bindings.getVars()) {
      if (bindings.hasExpr(variable)) {
        pattern = extended(pattern, expressions.slot(variable), bindings.getExpr(variable));
      }
    }
    return pattern;
  }

  Subpattern extended(Subpattern input, int slot, Expr expression) {
    return new Extend(input, slot, formulas.of(expression), expressions);
  }

  private Subpattern values(OpTable table) {
    List<EncodedSolution> rows = new ArrayList<>();
    for (Iterator<Binding> rest = table.getTable().rows(); rest.hasNext(); ) {
      Binding binding = rest.next();
      EncodedSolution row = EncodedSolution.EMPTY;
      for (Var variable : binding.varsMentioned()) {
        row =
            row.with(
                expressions.slot(variable),
                JenaTerms.term(binding.get(variable)),
                task.store().dictionary());
      }
      rows.add(row);
    }
    return new Table(rows, task);
  }

  private static boolean hold(
      List<CompiledExpression> conditions, EncodedSolution outer, EncodedSolution row) {
    EncodedSolution seen = both(outer, row);
    return conditions.stream().allMatch(condition -> condition.holds(seen));
  }

  record Join(List<Subpattern> parts) implements Subpattern {
    @Override
    public boolean any(
        EncodedSolution outer, EncodedSolution joined, Predicate<EncodedSolution> accept) {
      return any(parts, EncodedSolution.EMPTY, outer, joined, accept);
    }

    private static boolean any(
        List<Subpattern> open,
        EncodedSolution row,
        EncodedSolution outer,
        EncodedSolution joined,
        Predicate<EncodedSolution> accept) {
      if (open.isEmpty()) {
        return accept.test(row);
      }
      EncodedSolution beside = both(joined, row);
      EncodedSolution known = both(outer, beside);
      int next = 0;
      for (int i = 1; i < open.size(); i++) {
        next = open.get(i).work(known).compareTo(open.get(next).work(known)) < 0 ? i : next;
      }
      List<Subpattern> rest = new ArrayList<>(open);
      return rest.remove(next)
          .any(outer, beside, found -> any(rest, both(row, found), outer, joined, accept));
    }

    @Override
    public Work work(EncodedSolution known) {
      return parts.stream()
          .map(part -> part.work(known))
          .min(Comparator.naturalOrder())
          .orElse(Work.CHECK);
    }
  }

  record Union(Subpattern left, Subpattern right) implements Subpattern {
    @Override
    public boolean any(
        EncodedSolution outer, EncodedSolution joined, Predicate<EncodedSolution> accept) {
      return left.any(outer, joined, accept) || right.any(outer, joined, accept);
    }

    @Override
    public Work work(EncodedSolution known) {
      return Collections.max(List.of(left.work(known), right.work(known)));
    }
  }

  private record Filter(Subpattern input, List<CompiledExpression> conditions)
      implements Subpattern {
    @Override
    public boolean any(
        EncodedSolution outer, EncodedSolution joined, Predicate<EncodedSolution> accept) {
      return input.any(outer, joined, row -> hold(conditions, outer, row) && accept.test(row));
    }
  }

  private record LeftJoin(Subpattern left, Subpattern right, List<CompiledExpression> conditions)
      implements Subpattern {
    @Override
    public boolean any(
        EncodedSolution outer, EncodedSolution joined, Predicate<EncodedSolution> accept) {
      return left.any(outer, joined, row -> extend(row, outer, agreeing(outer, joined, accept)));
    }

    /**
     * Offers the solutions of an OPTIONAL for one of its left side. A match that contradicts what
     * is joined later is not offered, but still keeps the left solution from being offered alone.
     */
    private boolean extend(
        EncodedSolution row, EncodedSolution outer, Predicate<EncodedSolution> accept) {
      boolean[] matched = {false};
      Predicate<EncodedSolution> offer =
          found -> {
            EncodedSolution merged = both(row, found);
            boolean matches = hold(conditions, outer, merged);
            matched[0] |= matches;
            return matches && accept.test(merged);
          };
      return right.any(outer, row, offer) || (!matched[0] && accept.test(row));
    }
  }

  private record Minus(Subpattern left, Subpattern right) implements Subpattern {
    @Override
    public boolean any(
        EncodedSolution outer, EncodedSolution joined, Predicate<EncodedSolution> accept) {
      return left.any(
          outer,
          joined,
          row -> !right.any(outer, row, row::sharesAVariableWith) && accept.test(row));
    }
  }

  private record Extend(
      Subpattern input, int slot, CompiledExpression formula, Expressions expressions)
      implements Subpattern {
    @Override
    public boolean any(
        EncodedSolution outer, EncodedSolution joined, Predicate<EncodedSolution> accept) {
      Predicate<EncodedSolution> offer = agreeing(outer, joined, accept);
      return input.any(
          outer,
          joined,
          row -> offer.test(expressions.bind(row, slot, formula.value(both(outer, row)))));
    }
  }

  private record Table(List<EncodedSolution> rows, Task task) implements Subpattern {
    @Override
    public boolean any(
        EncodedSolution outer, EncodedSolution joined, Predicate<EncodedSolution> accept) {
      Predicate<EncodedSolution> offer = agreeing(outer, joined, accept);
      for (EncodedSolution row : rows) {
        task.tick();
        if (offer.test(row)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public Work work(EncodedSolution known) {
      return rows.size() <= 1 ? Work.CHECK : Work.SEARCH;
    }
  }
}
