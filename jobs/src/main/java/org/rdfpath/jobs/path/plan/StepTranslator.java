package org.rdfpath.jobs.path.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.pattern.Ambiguity;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Conds;
import org.rdfpath.jobs.pattern.Glushkov;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.Rewrites;
import org.rdfpath.parser.Column;
import org.rdfpath.parser.Condition;
import org.rdfpath.parser.Move;
import org.rdfpath.parser.Name;
import org.rdfpath.parser.Query;
import org.rdfpath.parser.QueryException;
import org.rdfpath.parser.QueryPrinter;
import org.rdfpath.parser.Repeat;
import org.rdfpath.parser.Step;
import org.rdfpath.store.Store;

/** Turns the steps and conditions of a syntax tree into operations over the ids of a store. */
final class StepTranslator {
  /** A step repeated at most so often is written out, so that rules see each hop. */
  private static final int MAX_UNROLLED = 8;

  /** A task walks such a path by recursion. */
  private static final int MAX_REPEATS_TO_START = 12;

  private final NameResolver names;
  private final OrderTranslator orders;
  private final Store store;
  private final IdSet.@Nullable Ranges starts;

  /** Where the last {@code start()} stands that was not replaced by a node. */
  private @Nullable Name lastStart;

  /** A translator for a query that names these starts, or null if it starts at every node. */
  StepTranslator(Query query, NameResolver names, Store store, IdSet.@Nullable Ranges starts) {
    this.orders = new OrderTranslator(query, names);
    this.starts = starts;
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
    query
        .target()
        .ifPresent(
            target ->
                ops.add(
                    new Op.Keep(
                        new Cond.Among(
                            IdSet.of(names.nodes(target)), "is " + QueryPrinter.print(target)))));
    if (starts == null && Ops.canBeEmpty(ops)) {
      // A term that is only ever a predicate is no node.
      ops.add(
          0, new Op.Keep(new Cond.Reaches(List.of(new Op.Follow(names.eitherWay(), "the start")))));
    }
    return Rewrites.withLastConditions(Rewrites.chargingLast(byStart(ops)));
  }

  /** The steps of a column of {@code select(…)}. */
  List<Op> steps(Column column) {
    List<Op> path = path(column.path(), "the column " + column.name());
    if (Conds.usesStart(new Cond.Reaches(path))) {
      throw needsOneStart("in a column");
    }
    return path;
  }

  /**
   * The query's own steps, in which each condition with {@code start()} is an operation of its own.
   */
  private static List<Op> byStart(List<Op> ops) {
    return Rewrites.mapHops(
        ops,
        op ->
            op instanceof Op.Keep keep && Conds.usesStart(keep.condition())
                ? new Op.KeepByStart(keep.condition())
                : op);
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
   * comes between, and so does a condition there with {@code start()}.
   */
  private static boolean isSearch(Step step) {
    return step.repeat() instanceof Repeat.Search
        && step.lastHop().stream()
            .noneMatch(last -> last instanceof Condition.Cost || Condition.mentionsStart(last));
  }

  private void add(
      Step step, String name, boolean afterSearch, List<Condition> around, List<Op> ops) {
    List<Condition> onEdges = Stream.concat(step.everyEdge().stream(), around.stream()).toList();
    List<Op> hop =
        Rewrites.chargingLast(
            Ops.concat(move(step.move(), name, onEdges), atNode(step.everyHop(), name)));
    if (step.repeat() instanceof Repeat.Search search) {
      // A search with an order is a run of its own.
      boolean joins =
          afterSearch && !Ops.hasOrder(Ops.concat(hop, ops.subList(ops.size() - 1, ops.size())));
      List<Op.Search> run =
          new ArrayList<>(joins ? ((Op.Searches) ops.remove(ops.size() - 1)).run() : List.of());
      List<Cond> last = conditions(step.lastHop(), name);
      run.add(
          new Op.Search(
              hop,
              search.optional(),
              search.maxHops(),
              last.stream().filter(each -> !Conds.usesStart(each)).toList(),
              name));
      ops.add(new Op.Searches(run));
      ops.addAll(Ops.keeps(last.stream().filter(Conds::usesStart).toList()));
      charges(step.lastHop(), name).forEach(path -> ops.add(new Op.Charge(path)));
      return;
    }
    Repeat.Times times =
        step.repeat() instanceof Repeat.Times given ? given : new Repeat.Times(1, 1);
    if ((times.min() == 1 && times.max() == 1)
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
    List<Cond> checks = conditions(onEdges, name);
    if (checks.stream().anyMatch(Conds::usesStart)) {
      throw needsOneStart("in braces");
    }
    return List.of(
        onEdges.isEmpty()
            ? follow
            : new Op.FollowWhere(
                follow, checks, charges(onEdges, name), orders.of(onEdges), false));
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
        List<Op> path = path(cost.path(), "a cost of " + name);
        if (Conds.usesStart(new Cond.Reaches(path))) {
          throw needsOneStart("in a cost");
        }
        paths.add(path);
      }
    }
    return paths;
  }

  /** Those of some conditions that are no charges or orders. */
  private List<Cond> conditions(List<Condition> conditions, String name) {
    List<Cond> resolved = new ArrayList<>();
    for (Condition condition : conditions) {
      if (!(condition instanceof Condition.Cost || condition instanceof Condition.Order)) {
        resolved.add(condition(condition, name));
      }
    }
    return resolved;
  }

  /** If the query has one start, {@code start()} is that node, and needs no more thought. */
  private Cond test(Condition.Test test) {
    List<Name> others =
        test.values().stream().filter(value -> value.form() != Name.Form.START).toList();
    List<Cond> any = new ArrayList<>();
    if (!others.isEmpty()) {
      any.add(
          new Cond.Passes(
              TermTests.resolve(
                  new Condition.Test(test.function(), others), names, store.dictionary())));
    }
    for (Name value : test.values()) {
      if (value.form() == Name.Form.START) {
        lastStart = value;
        any.add(
            starts != null && starts.size() == 1
                ? new Cond.Among(starts, "equals(start())")
                : new Cond.IsStart());
      }
    }
    return any.size() == 1 ? any.get(0) : new Cond.Or(any);
  }

  /**
   * A condition with a path, unless that has {@code start()} and is more than a task can walk
   * alone.
   */
  private Cond checked(Cond condition) {
    List<Op> path = Conds.path(condition);
    if (!Conds.usesStart(condition)) {
      return condition;
    }
    boolean searches = Ops.afterLastSearch(path) > 0;
    if (Ops.everyOp(path).anyMatch(Op.FollowWhere.class::isInstance)) {
      throw needsOneStart("in a condition whose path has braces");
    }
    if (Ops.everyOp(path).mapToLong(op -> op instanceof Op.Times times ? times.max() : 0).sum()
        > MAX_REPEATS_TO_START) {
      throw needsOneStart(
          "in a condition whose path repeats more than " + MAX_REPEATS_TO_START + " times");
    }
    if (searches && !Glushkov.canBuild(path)) {
      throw needsOneStart(
          "in a condition whose path has a search beside a range of repeats, or a bounded one beside another or a group of alternatives");
    }
    boolean countsPaths =
        searches
            ? Ops.afterLastSearch(path) == Ops.beforeLastKeeps(path)
                && path.get(Ops.beforeLastKeeps(path) - 1) instanceof Op.Searches
            : Ambiguity.makeEachPathOnce(path, Shortest.ANY);
    if (condition instanceof Cond.Aggregated && !countsPaths) {
      throw needsOneStart(
          "under an aggregate whose path goes on after a search, or can come about in two ways");
    }
    return condition;
  }

  private QueryException needsOneStart(String where) {
    return names.error(
        requireNonNull(lastStart),
        "start() can stand " + where + " only if the query has a single start");
  }

  private Cond condition(Condition condition, String name) {
    String own = name.startsWith("a condition") ? name : "a condition of " + name;
    if (condition instanceof Condition.Test test) {
      return test(test);
    } else if (condition instanceof Condition.Reaches reaches) {
      List<Op> path = path(reaches.path(), own);
      Condition.Test test = reaches.test();
      return checked(
          new Cond.Reaches(
              test == null ? path : Ops.concat(path, List.of(new Op.Keep(test(test))))));
    } else if (condition instanceof Condition.Aggregated aggregated) {
      return checked(
          new Cond.Aggregated(
              path(aggregated.path(), own),
              aggregated.function(),
              TermTests.resolve(aggregated.test(), names, store.dictionary())));
    } else if (condition instanceof Condition.Not not) {
      return new Cond.Not(condition(not.operand(), name));
    } else if (condition instanceof Condition.And and) {
      return new Cond.And(conditions(and.operands(), name));
    }
    return new Cond.Or(conditions(((Condition.Or) condition).operands(), name));
  }
}
