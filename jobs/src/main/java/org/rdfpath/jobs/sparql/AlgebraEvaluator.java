package org.rdfpath.jobs.sparql;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpNull;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.solutions.Contents;
import org.rdfpath.jobs.solutions.IdSolution;
import org.rdfpath.jobs.solutions.TableJoin;
import org.rdfpath.parser.Spelling;

/** Evaluates Jena's algebra from the leaves up, as the SPARQL specification defines it. */
record AlgebraEvaluator(Scope scope, Known known) {

  Relation evaluate(Op op) throws IOException {
    if (op instanceof OpFilter filter) {
      return gather(filter.getSubOp(), new Conjunction(scope))
          .join(ExprList.splitConjunction(filter.getExprs()).getList());
    } else if (op instanceof OpBGP
        || op instanceof OpPath
        || op instanceof OpJoin
        || op instanceof OpSequence) {
      return gather(op, new Conjunction(scope)).join(List.of());
    } else if (op instanceof OpLeftJoin optional) {
      return sided(
          TableJoin.Kind.OPTIONAL,
          optional.getLeft(),
          optional.getRight(),
          optional.getExprs() == null ? List.of() : optional.getExprs().getList());
    } else if (op instanceof OpMinus minus) {
      return sided(TableJoin.Kind.MINUS, minus.getLeft(), minus.getRight(), List.of());
    } else if (op instanceof OpUnion union) {
      return Relation.union(List.of(evaluate(union.getLeft()), evaluate(union.getRight())));
    } else if (op instanceof OpExtend extend) {
      return extend(extend);
    } else if (op instanceof OpTable table) {
      return values(table);
    } else if (op instanceof OpGroup group) {
      return new Grouper(scope).group(group, knowing(Known.NOTHING).evaluate(group.getSubOp()));
    } else if (op instanceof OpService service) {
      return new Service(scope, service, known).solutions();
    } else if (op instanceof OpNull) {
      return Relation.of(scope.runner(), List.of(), Set.of());
    }
    return Modifiers.around(op).apply(knowing(Known.NOTHING));
  }

  private AlgebraEvaluator knowing(Known other) {
    return new AlgebraEvaluator(scope, other);
  }

  private boolean isRemote(Op op) {
    return scope.program().hasService() && !Contents.of(op).services().isEmpty();
  }

  private Conjunction gather(Op op, Conjunction conjunction) throws IOException {
    if (op instanceof OpBGP patterns) {
      patterns
          .getPattern()
          .forEach(
              triple ->
                  conjunction.add(
                      scope.pattern(
                          triple.getSubject(), triple.getPredicate(), triple.getObject())));
    } else if (op instanceof OpPath path) {
      conjunction.add(
          path.getTriplePath().getSubject(),
          path.getTriplePath().getPath(),
          path.getTriplePath().getObject());
    } else if (op instanceof OpJoin join) {
      gather(join.getRight(), gather(join.getLeft(), conjunction));
    } else if (op instanceof OpSequence sequence) {
      for (Op part : sequence.getElements()) {
        gather(part, conjunction);
      }
    } else if (isRemote(op)) {
      conjunction.addRemote((rows, certain) -> knowing(known.and(rows, certain)).evaluate(op));
    } else if (!(op instanceof OpTable table && table.isJoinIdentity())) {
      conjunction.add(evaluate(op));
    }
    return conjunction;
  }

  private Relation sided(TableJoin.Kind kind, Op leftOp, Op rightOp, List<Expr> conditions)
      throws IOException {
    Relation left = evaluate(leftOp);
    Known matched = Known.NOTHING;
    if (isRemote(rightOp)) {
      Dataset<IdSolution> rows = left.flow().materialize();
      matched = matched.and(rows, left.certain());
      left = left.with(Flow.consuming(scope.runner(), rows));
    }
    Relation right = knowing(matched).evaluate(rightOp);
    TableJoin join =
        new TableJoin(
            kind,
            left.sharedWith(right),
            2,
            scope.program(),
            conditions.stream().mapToInt(scope.program()::number).toArray());
    return new Relation(
        join.join(List.of(right.flow(), left.flow()), Spelling.of(kind), left.flow().rows()),
        left.certain());
  }

  private Relation extend(OpExtend outermost) throws IOException {
    Deque<VarExprList> lists = new ArrayDeque<>();
    Op inner = outermost;
    while (inner instanceof OpExtend extend) {
      lists.push(extend.getVarExprList());
      inner = extend.getSubOp();
    }
    VarExprList all = new VarExprList();
    lists.forEach(all::addAll);
    return scope.extend(evaluate(inner), all);
  }

  private Relation values(OpTable table) {
    Set<Integer> certain =
        Arrays.stream(scope.program().slots(table.getTable().getVars()))
            .boxed()
            .collect(Collectors.toSet());
    List<IdSolution> rows = new ArrayList<>();
    for (Iterator<Binding> rest = table.getTable().rows(); rest.hasNext(); ) {
      Binding binding = rest.next();
      IdSolution row = IdSolution.EMPTY;
      for (Var variable : table.getTable().getVars()) {
        int slot = scope.program().slot(variable);
        if (binding.contains(variable)) {
          row = row.with(slot, JenaTerms.term(binding.get(variable)), scope.store().dictionary());
        } else {
          certain.remove(slot);
        }
      }
      rows.add(row);
    }
    return Relation.of(scope.runner(), rows, certain);
  }
}
