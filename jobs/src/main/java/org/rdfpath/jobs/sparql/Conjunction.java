package org.rdfpath.jobs.sparql;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_NegPropSet;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.Path;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.solutions.IdPattern;
import org.rdfpath.jobs.solutions.IdSolution;

/** Everything that one group of a query joins: patterns, property paths and other tables. */
final class Conjunction {
  private final Scope scope;
  private final List<IdPattern> patterns = new ArrayList<>();
  private final List<Relation> relations = new ArrayList<>();
  private final List<Closure> closures = new ArrayList<>();

  private final List<Remote> remotes = new ArrayList<>();

  /** A part that has a SERVICE, and so waits for the solutions that it will be joined with. */
  interface Remote {
    Relation given(Dataset<IdSolution> rows, Set<Integer> certain) throws IOException;
  }

  Conjunction(Scope scope) {
    this.scope = scope;
  }

  Conjunction add(IdPattern pattern) {
    patterns.add(pattern);
    return this;
  }

  Conjunction add(Relation relation) {
    relations.add(relation);
    return this;
  }

  void addRemote(Remote remote) {
    remotes.add(remote);
  }

  /** Adds a property path. All but its repetitions become patterns, joins and unions. */
  Conjunction add(Node subject, Path path, Node object) throws IOException {
    if (path instanceof P_Link link) {
      return add(scope.pattern(subject, link.getNode(), object));
    } else if (path instanceof P_Inverse inverse) {
      return add(object, inverse.getSubPath(), subject);
    } else if (path instanceof P_Seq sequence) {
      Var middle = scope.program().hiddenVariable();
      return add(subject, sequence.getLeft(), middle).add(middle, sequence.getRight(), object);
    } else if (path instanceof P_Alt either) {
      return add(
          Relation.union(
              List.of(
                  new Conjunction(scope).add(subject, either.getLeft(), object).join(List.of()),
                  new Conjunction(scope).add(subject, either.getRight(), object).join(List.of()))));
    } else if (path instanceof P_NegPropSet negated) {
      return add(
          Relation.union(
              List.of(
                  otherThan(subject, negated.getFwdNodes(), object),
                  otherThan(object, negated.getBwdNodes(), subject))));
    }
    closures.add(new Closure(scope, subject, path, object));
    return this;
  }

  private Relation otherThan(Node subject, List<Node> excluded, Node object) {
    return scope.scan(
        new IdPattern(
            scope.place(subject),
            Closure.otherThan(scope, excluded),
            -1,
            scope.place(object),
            "(a negated set)"),
        -1);
  }

  /** The solutions that meet some conditions. A search starts from what the rest has bound. */
  Relation join(List<Expr> conditions) throws IOException {
    Filters filters = new Filters(scope, conditions);
    for (Closure closure : List.copyOf(closures)) {
      if (closure.hasConstantEnd() && closures.remove(closure)) {
        relations.add(closure.alone());
      }
    }
    Relation joined =
        scope.options().pairwise()
            ? new PairwiseJoin(scope, filters).join(patterns, relations)
            : new MultiJoin(scope, filters, patterns, relations).join();
    for (Closure closure : closures) {
      joined =
          new MultiJoin(scope, filters, List.of(), closure.beside(filters.applyReady(joined)))
              .join();
    }
    for (Remote remote : remotes) {
      Relation local = filters.applyReady(joined);
      Dataset<IdSolution> rows = local.flow().materialize();
      Relation answered = remote.given(rows, local.certain());
      joined =
          new MultiJoin(
                  scope,
                  filters,
                  List.of(),
                  List.of(local.with(Flow.consuming(scope.runner(), rows)), answered))
              .join();
    }
    return filters.applyRest(joined);
  }
}
