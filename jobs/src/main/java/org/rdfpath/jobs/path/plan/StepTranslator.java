package org.rdfpath.jobs.path.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.rdfpath.jobs.library.join.IdSet;
import org.rdfpath.parser.Condition;
import org.rdfpath.parser.Move;
import org.rdfpath.parser.Query;
import org.rdfpath.parser.QueryPrinter;
import org.rdfpath.parser.Repeat;
import org.rdfpath.parser.Result;
import org.rdfpath.parser.Step;
import org.rdfpath.store.Store;

/** Turns the steps and conditions of a syntax tree into operations over the ids of a store. */
final class StepTranslator {
  /** A step repeated at most so often is written out, so that rules see each hop. */
  private static final int MAX_UNROLLED = 8;

  private final NameResolver names;
  private final Store store;

  StepTranslator(NameResolver names, Store store) {
    this.names = names;
    this.store = store;
  }

  /** All that a query does to its starts. The target of a distance is a last condition. */
  List<Op> steps(Query query) {
    List<Op> ops = new ArrayList<>(Ops.keeps(conditions(query.startConditions(), "the start")));
    for (int i = 0; i < query.steps().size(); i++) {
      Step step = query.steps().get(i);
      add(
          step,
          "step " + (i + 1) + " (" + QueryPrinter.print(step) + ")",
          i > 0 && isSearch(query.steps().get(i - 1)),
          ops);
    }
    if (query.result() instanceof Result.Distance distance) {
      IdSet.Ranges target = IdSet.of(names.nodes(distance.target()));
      ops.add(new Op.Keep(new Cond.Among(target, "is " + QueryPrinter.print(distance.target()))));
    }
    return Ops.withLastConditions(ops);
  }

  private List<Op> path(List<Step> steps, String name) {
    List<Op> ops = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      add(steps.get(i), name, i > 0 && isSearch(steps.get(i - 1)), ops);
    }
    return ops;
  }

  private static boolean isSearch(Step step) {
    return step.repeat() instanceof Repeat.Search;
  }

  private void add(Step step, String name, boolean afterSearch, List<Op> ops) {
    List<Op> hop =
        Ops.concat(move(step.move(), name), Ops.keeps(conditions(step.everyHop(), name)));
    List<Cond> last = conditions(step.lastHop(), name);
    if (step.repeat() instanceof Repeat.Search search) {
      List<Op.Search> run =
          new ArrayList<>(
              afterSearch ? ((Op.Searches) ops.remove(ops.size() - 1)).run() : List.of());
      run.add(new Op.Search(hop, search.maxHops(), last, name));
      ops.add(new Op.Searches(run));
      return;
    }
    Repeat.Times times =
        step.repeat() instanceof Repeat.Times given ? given : new Repeat.Times(1, 1);
    if (times.max() == 1
        || (times.min() == times.max()
            && times.max() * Ops.fixedLength(hop).orElse(MAX_UNROLLED) <= MAX_UNROLLED)) {
      Collections.nCopies(times.max(), hop).forEach(ops::addAll);
    } else {
      ops.add(new Op.Times(hop, times.min(), times.max()));
    }
    ops.addAll(Ops.keeps(last));
  }

  private List<Op> move(Move move, String name) {
    if (move instanceof Move.Edge edge) {
      return List.of(new Op.Follow(names.edge(edge.name(), edge.backward()), name));
    } else if (move instanceof Move.AnyEdge any) {
      return List.of(new Op.Follow(names.anyEdge(any.backward()), name));
    }
    List<List<Op>> branches =
        ((Move.Group) move).alternatives().stream().map(steps -> path(steps, name)).toList();
    if (branches.size() == 1) {
      return branches.get(0);
    }
    boolean singleEdges =
        branches.stream()
            .allMatch(branch -> branch.size() == 1 && branch.get(0) instanceof Op.Follow);
    return List.of(
        singleEdges
            ? new Op.Follow(Ops.union(branches.stream().map(Ops::firstEdges).toList()), name)
            : new Op.Either(branches));
  }

  private List<Cond> conditions(List<Condition> conditions, String name) {
    List<Cond> resolved = new ArrayList<>();
    for (Condition condition : conditions) {
      resolved.add(condition(condition, name));
    }
    return resolved;
  }

  private Cond condition(Condition condition, String name) {
    String own = name.startsWith("a condition") ? name : "a condition of " + name;
    if (condition instanceof Condition.Test test) {
      return new Cond.Passes(TermTests.resolve(test, names, store.dictionary()));
    } else if (condition instanceof Condition.Reaches reaches) {
      List<Op> path = path(reaches.path(), own);
      Condition.Test test = reaches.test();
      return new Cond.Reaches(
          test == null ? path : Ops.concat(path, List.of(new Op.Keep(condition(test, name)))));
    } else if (condition instanceof Condition.Aggregated aggregated) {
      return new Cond.Aggregated(
          path(aggregated.path(), own),
          aggregated.function(),
          TermTests.resolve(aggregated.test(), names, store.dictionary()));
    } else if (condition instanceof Condition.Not not) {
      return new Cond.Not(condition(not.operand(), name));
    } else if (condition instanceof Condition.And and) {
      return new Cond.And(conditions(and.operands(), name));
    }
    return new Cond.Or(conditions(((Condition.Or) condition).operands(), name));
  }
}
