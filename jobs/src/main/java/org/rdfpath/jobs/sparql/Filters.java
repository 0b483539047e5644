package org.rdfpath.jobs.sparql;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.Unstable;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.plan.Estimates;
import org.rdfpath.jobs.solutions.FilterStep;
import org.rdfpath.jobs.solutions.IdPattern;
import org.rdfpath.jobs.solutions.IdSolution;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;
import org.roaringbitmap.RoaringBitmap;

/** What drops solutions during a join, each thing applied as soon as its variables are bound. */
final class Filters {
  /** The most matches of a pattern that the client reads into a bitmap. */
  private static final int MAX_BITMAP = 1_000_000;

  /** Fewer solutions than this are not worth a bitmap. */
  private static final int MIN_REDUCED = 10_000;

  private final Scope scope;
  private final List<Expr> waiting;
  private final List<IdPattern> unjoined = new ArrayList<>();

  Filters(Scope scope, List<Expr> conditions) {
    this.scope = scope;
    this.waiting = new ArrayList<>(conditions);
  }

  /** Notes the patterns that are not joined yet: those of one variable can drop solutions early. */
  void expect(List<IdPattern> patterns) {
    unjoined.clear();
    patterns.stream()
        .filter(
            pattern ->
                pattern.subject().isVariable() != pattern.object().isVariable()
                    && pattern.canSeek(pattern.slots().iterator().next()))
        .forEach(unjoined::add);
  }

  /** Applies whatever needs no more than these solutions certainly bind. */
  Relation applyReady(Relation solutions) {
    Relation relation = solutions;
    for (IdPattern pattern : List.copyOf(unjoined)) {
      if (relation.certain().containsAll(pattern.slots()) && unjoined.remove(pattern)) {
        relation = reduced(relation, pattern);
      }
    }
    for (Iterator<Expr> rest = waiting.iterator(); rest.hasNext(); ) {
      Expr condition = rest.next();
      if (isPure(condition)
          && Arrays.stream(scope.program().slots(condition.getVarsMentioned()))
              .allMatch(relation.certain()::contains)) {
        rest.remove();
        relation = filtered(relation, condition);
      }
    }
    return relation;
  }

  Relation applyRest(Relation solutions) {
    Relation relation = solutions;
    for (Expr condition : waiting) {
      relation = filtered(relation, condition);
    }
    return relation;
  }

  private Relation filtered(Relation relation, Expr condition) {
    int[] slots = scope.program().slots(condition.getVarsMentioned());
    FilterStep step =
        new FilterStep(
            scope.program(),
            scope.program().number(condition),
            isPure(condition) && slots.length == 1 ? slots[0] : -1);
    String action =
        "filter "
            + condition.toString().replaceAll("\\s+", " ")
            + ", which ARQ evaluates where this stage runs";
    return relation.with(
        relation
            .flow()
            .serving("filter")
            .apply(action, step, relation.flow().rows() * Estimates.UNKNOWN_SHARE));
  }

  private Relation reduced(Relation relation, IdPattern pattern) {
    int slot = pattern.slots().iterator().next();
    Store store = scope.store();
    long matches = pattern.scan(store, slot).rows();
    double rows = relation.flow().rows();
    if (rows < Math.max(MIN_REDUCED, (double) matches)
        || matches > MAX_BITMAP
        || store.dictionary().all().size() > Integer.MAX_VALUE) {
      return relation;
    }
    RoaringBitmap ids = new RoaringBitmap();
    EdgeCursor cursor = store.adjacency(EdgeIds.reversed(pattern.edgeFrom(slot))).cursor();
    long constant = pattern.opposite(slot).id();
    for (boolean more = matches > 0 && cursor.seek(constant);
        more;
        more = cursor.nextOf(constant)) {
      ids.add((int) cursor.to());
    }
    Operator<IdSolution, IdSolution> keep =
        (task, out) ->
            row -> {
              if (ids.contains((int) row.id(slot))) {
                out.accept(row);
              }
            };
    return relation.with(
        relation
            .flow()
            .apply(
                "keep what a bitmap of " + pattern.text() + " has",
                keep,
                rows * matches / store.adjacency(pattern.edgeFrom(slot)).nodes()));
  }

  /** Whether an expression's value depends on nothing but the variables that it mentions. */
  private static boolean isPure(Expr expression) {
    return !(expression instanceof ExprFunctionOp)
        && !(expression instanceof Unstable)
        && (!(expression instanceof ExprFunction function)
            || function.getArgs().stream().allMatch(Filters::isPure));
  }
}
