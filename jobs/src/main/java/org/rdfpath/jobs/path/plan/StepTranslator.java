package org.rdfpath.jobs.path.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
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
    List<Op> ops = new ArrayList<>(atNode(query.startConditions(), "the start"));
    for (int i = 0; i < query.steps().size(); i++) {
      Step step = query.steps().get(i);
      add(
          step,
          "step " + (i + 1) + " (" + QueryPrinter.print(step) + ")",
          i > 0 && isSearch(query.steps().get(i - 1)),
          List.of(),
          ops);
    }
    if (query.result() instanceof Result.Distance distance) {
      IdSet.Ranges target = IdSet.of(names.nodes(distance.target()));
      ops.add(new Op.Keep(new Cond.Among(target, "is " + QueryPrinter.print(distance.target()))));
    }
    return Ops.withLastConditions(Ops.chargingLast(ops));
  }

  private List<Op> path(List<Step> steps, String name) {
    return path(steps, name, List.of());
  }

  /**
   * Some steps, each of whose edges is also held to what stands in the braces of the groups {@code
   * around} it.
   */
  private List<Op> path(List<Step> steps, String name, List<Condition> around) {
    List<Op> ops = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      add(steps.get(i), name, i > 0 && isSearch(steps.get(i - 1)), around, ops);
    }
    return ops;
  }

  /**
   * Whether a step is a search that a following one can join in a run. A charge on its last node
   * comes between.
   */
  private static boolean isSearch(Step step) {
    return step.repeat() instanceof Repeat.Search
        && step.lastHop().stream().noneMatch(Condition.Cost.class::isInstance);
  }

  private void add(
      Step step, String name, boolean afterSearch, List<Condition> around, List<Op> ops) {
    List<Condition> onEdges = Stream.concat(step.everyEdge().stream(), around.stream()).toList();
    List<Op> hop =
        Ops.chargingLast(
            Ops.concat(move(step.move(), name, onEdges), atNode(step.everyHop(), name)));
    if (step.repeat() instanceof Repeat.Search search) {
      List<Op.Search> run =
          new ArrayList<>(
              afterSearch ? ((Op.Searches) ops.remove(ops.size() - 1)).run() : List.of());
      run.add(new Op.Search(hop, search.maxHops(), conditions(step.lastHop(), name), name));
      ops.add(new Op.Searches(run));
      charges(step.lastHop(), name).forEach(path -> ops.add(new Op.Charge(path)));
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
    ops.addAll(atNode(step.lastHop(), name));
  }

  private List<Op> move(Move move, String name, List<Condition> onEdges) {
    if (move instanceof Move.Edge edge) {
      return follow(names.edge(edge.name(), edge.backward()), name, onEdges);
    } else if (move instanceof Move.AnyEdge any) {
      return follow(names.anyEdge(any.backward()), name, onEdges);
    }
    List<List<Step>> alternatives = ((Move.Group) move).alternatives();
    if (alternatives.size() == 1) {
      return path(alternatives.get(0), name, onEdges);
    }
    List<List<Op>> branches = alternatives.stream().map(steps -> path(steps, name)).toList();
    if (branches.stream()
        .allMatch(branch -> branch.size() == 1 && branch.get(0) instanceof Op.Follow)) {
      return follow(Ops.union(branches.stream().map(Ops::firstEdges).toList()), name, onEdges);
    }
    return List.of(
        new Op.Either(
            onEdges.isEmpty()
                ? branches
                : alternatives.stream().map(steps -> path(steps, name, onEdges)).toList()));
  }

  private List<Op> follow(Edges edges, String name, List<Condition> onEdges) {
    Op.Follow follow = new Op.Follow(edges, name);
    return List.of(
        onEdges.isEmpty()
            ? follow
            : new Op.FollowWhere(follow, conditions(onEdges, name), charges(onEdges, name), false));
  }

  /** What stands in square brackets: first the checks, then the charges. */
  private List<Op> atNode(List<Condition> conditions, String name) {
    return Ops.concat(
        Ops.keeps(conditions(conditions, name)),
        charges(conditions, name).stream().<Op>map(Op.Charge::new).toList());
  }

  private List<List<Op>> charges(List<Condition> conditions, String name) {
    List<List<Op>> paths = new ArrayList<>();
    for (Condition condition : conditions) {
      if (condition instanceof Condition.Cost cost) {
        paths.add(path(cost.path(), "a cost of " + name));
      }
    }
    return paths;
  }

  /** Those of some conditions that are no charges. */
  private List<Cond> conditions(List<Condition> conditions, String name) {
    List<Cond> resolved = new ArrayList<>();
    for (Condition condition : conditions) {
      if (!(condition instanceof Condition.Cost)) {
        resolved.add(condition(condition, name));
      }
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
