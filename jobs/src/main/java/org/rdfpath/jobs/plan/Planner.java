package org.rdfpath.jobs.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.library.bfs.Shortest;
import org.rdfpath.jobs.library.join.Cycles;
import org.rdfpath.jobs.library.join.IdSet;
import org.rdfpath.jobs.library.join.Payload;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.parser.Condition;
import org.rdfpath.parser.Move;
import org.rdfpath.parser.Name;
import org.rdfpath.parser.Query;
import org.rdfpath.parser.QueryParser;
import org.rdfpath.parser.QueryPrinter;
import org.rdfpath.parser.QueryText;
import org.rdfpath.parser.Repeat;
import org.rdfpath.parser.Result;
import org.rdfpath.parser.Step;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.BadInputException;

/** Turns a query into a logical plan for a store, and applies the rules. */
public final class Planner {
  /** A step repeated at most so often is written out, so that rules see each hop. */
  private static final int MAX_UNROLLED = 8;

  private final Names names;
  private final Store store;

  private Planner(Names names, Store store) {
    this.names = names;
    this.store = store;
  }

  /**
   * The plan for a query.
   *
   * @throws QueryException if the query is wrong, or names what the store lacks
   */
  public static Plan plan(String text, QueryOptions options, Store store, Configuration conf) {
    Query query = QueryParser.parse(text);
    Map<String, String> declared = new HashMap<>();
    for (Query.Prefix prefix : query.prefixes()) {
      declared.put(prefix.name(), prefix.iri());
    }
    Names names = new Names(new QueryText(text), Prefixes.of(store).with(declared), store);
    Plan plan = new Planner(names, store).translate(query, options);
    Estimates estimates = new Estimates(store, conf);
    for (Optimisation optimisation : Optimisation.values()) {
      if (!options.disabled().contains(optimisation)) {
        Optional<Plan> better = optimisation.rule().apply(plan, estimates);
        plan = better.isPresent() ? better.get().using(optimisation) : plan;
      }
    }
    return plan;
  }

  private Plan translate(Query query, QueryOptions options) {
    List<IdRange> starts = new ArrayList<>();
    StringJoiner startText = new StringJoiner(", ").setEmptyValue("every node");
    for (Name start : query.starts()) {
      starts.addAll(names.nodes(start));
      startText.add(QueryPrinter.print(start));
    }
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
      ops.add(
          new Op.Keep(new Cond.Among(target, true, "is " + QueryPrinter.print(distance.target()))));
    }
    if (options.subgraph()
        && (query.result() instanceof Result.Nodes || query.result() instanceof Result.Summary)) {
      throw new BadInputException(
          "this format shows paths, and the query ends in "
              + QueryPrinter.print(query.result())
              + "; leave that out, or choose another --format");
    }
    // One shortest path is as long as any other.
    boolean oneWillDo =
        query.result() instanceof Result.Diameter
            && (options.cycles() == Cycles.ALL || query.steps().size() == 1);
    QueryOptions effective =
        oneWillDo
            ? new QueryOptions(
                options.cycles(),
                Shortest.ANY,
                options.repartition(),
                options.disabled(),
                options.subgraph())
            : options;
    return new Plan(
        query.starts().isEmpty() ? null : IdSet.of(starts),
        startText.toString(),
        ops,
        query.result(),
        effective,
        Payload.wholePaths(options.cycles()),
        Set.of());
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
