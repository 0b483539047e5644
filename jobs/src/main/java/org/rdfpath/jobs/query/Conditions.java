package org.rdfpath.jobs.query;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Runner;
import org.rdfpath.jobs.library.aggregate.AggregateStep;
import org.rdfpath.jobs.library.aggregate.PartialAggregate;
import org.rdfpath.jobs.library.bfs.Shortest;
import org.rdfpath.jobs.library.join.Cycles;
import org.rdfpath.jobs.library.join.Edges;
import org.rdfpath.jobs.library.join.EncodedPath;
import org.rdfpath.jobs.library.join.IdSet;
import org.rdfpath.jobs.library.join.NodeTest;
import org.rdfpath.jobs.library.join.PathOrder;
import org.rdfpath.jobs.library.join.Payload;
import org.rdfpath.jobs.plan.Cond;
import org.rdfpath.jobs.plan.CountPaths;
import org.rdfpath.jobs.plan.Op;
import org.rdfpath.jobs.plan.Ops;
import org.rdfpath.jobs.plan.TermTest;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;
import org.rdfpath.store.Setting;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;
import org.roaringbitmap.RoaringBitmap;

/**
 * Makes conditions ready for tasks. A test, or one edge to a test, is checked where the paths are.
 * Anything deeper is first worked out for the whole graph, as a set of nodes.
 */
final class Conditions {

  private final Context context;
  private final IdentityHashMap<Cond, NodeTest> compiled = new IdentityHashMap<>();

  Conditions(Context outer) {
    this.context = Context.ofConditions(outer, this);
  }

  NodeTest test(Cond condition) throws IOException {
    // Such a set is new at each level of a search, and must not be kept.
    if (condition instanceof Cond.Among among) {
      NodeTest in = new NodeTest.In(among.nodes());
      return among.holds() ? in : new NodeTest.Not(in);
    }
    NodeTest test = compiled.get(condition);
    if (test == null) {
      test = compile(condition);
      compiled.put(condition, test);
    }
    return test;
  }

  NodeTest all(List<Cond> conditions) throws IOException {
    List<NodeTest> tests = tests(conditions);
    return tests.size() == 1 ? tests.get(0) : new NodeTest.All(tests);
  }

  private List<NodeTest> tests(List<Cond> conditions) throws IOException {
    List<NodeTest> tests = new ArrayList<>();
    for (Cond condition : conditions) {
      tests.add(test(condition));
    }
    return tests;
  }

  private NodeTest compile(Cond condition) throws IOException {
    if (condition instanceof Cond.Passes passes) {
      return passing(passes.test());
    } else if (condition instanceof Cond.Reaches reaches) {
      List<Op> path = reaches.path();
      if (Ops.beforeLastKeeps(path) == 1 && path.get(0) instanceof Op.Follow follow) {
        NodeTest far = all(Ops.conditions(path.subList(1, path.size())));
        if (!far.reads()) {
          return new NodeTest.HasEdge(follow.edges(), far);
        }
      }
      return nodeSet(origins(path));
    } else if (condition instanceof Cond.Precomputed precomputed) {
      return nodeSet(origins(precomputed.operand().path()));
    } else if (condition instanceof Cond.Aggregated aggregated) {
      return aggregated(aggregated);
    } else if (condition instanceof Cond.Not not) {
      return new NodeTest.Not(test(not.operand()));
    } else if (condition instanceof Cond.Or or) {
      return NodeTest.any(tests(or.operands()));
    }
    return all(((Cond.And) condition).operands());
  }

  private NodeTest passing(TermTest test) throws IOException {
    NodeTest certain = new NodeTest.In(test.certain());
    if (test.isExact()) {
      return certain;
    }
    TermTest.Check check = test.check();
    Walk<EncodedPath> candidates =
        context.start(
            "scan the dictionary", test.candidates().source(EncodedPath::at), Payload.NODES);
    Operator<EncodedPath, EncodedPath> filter =
        (task, out) ->
            node -> {
              if (check.test(task.store().dictionary().term(node.end()))) {
                out.accept(node);
              }
            };
    NodeTest checked =
        nodeSet(
            candidates.with(
                candidates
                    .flow()
                    .serving("test " + test.text())
                    .apply("keep [" + test.text() + "]", filter, candidates.flow().rows() / 10),
                true));
    return test.certain().size() == 0 ? checked : NodeTest.any(List.of(certain, checked));
  }

  /** The nodes from which a path leads on. */
  private Walk<EncodedPath> origins(List<Op> path) throws IOException {
    int searched = Ops.afterLastSearch(path);
    if (searched == 0) {
      return fromEnds(Ops.reversed(path), Payload.NODES);
    }
    List<Op> rest = path.subList(1, path.size());
    if (searched == 1
        && path.get(0) instanceof Op.Searches searches
        && searches.run().size() == 1
        && Ops.afterLastSearch(searches.run().get(0).body()) == 0) {
      // A search reaches t from u exactly if the search turned round reaches u from t.
      Op.Search search = searches.run().get(0);
      List<Cond> ends = new ArrayList<>(search.last());
      ends.addAll(Ops.conditions(rest.subList(0, Ops.firstKeeps(rest))));
      if (Ops.firstKeeps(rest) < rest.size()) {
        ends.add(new Cond.Reaches(rest.subList(Ops.firstKeeps(rest), rest.size())));
      }
      Op turned =
          new Op.Searches(
              List.of(
                  new Op.Search(
                      Ops.reversed(search.body()), search.maxHops(), List.of(), search.step())));
      List<Op> ops = Ops.concat(Ops.keeps(ends), List.of(turned));
      return fromEnds(ops, CountPaths.payload(ops, Payload.NODES, Shortest.ANY));
    }
    Payload payload = new Payload(Payload.Detail.PRESENCE, true, true, Cycles.ALL);
    Walk<EncodedPath> paths =
        new PathEvaluator(context, payload)
            .run(context.startAtEvery(Ops.firstEdges(path), payload), path);
    return new Walk<>(
        paths
            .flow()
            .apply(
                "take the start",
                (task, out) -> found -> out.accept(EncodedPath.at(found.start()))),
        Payload.NODES,
        context.store(),
        false,
        Ops.firstEdges(path).reversed());
  }

  /**
   * Runs operations that begin with conditions, from the smallest set of nodes known to meet one.
   */
  private Walk<EncodedPath> fromEnds(List<Op> ops, Payload payload) throws IOException {
    Edges first = Ops.firstEdges(ops);
    Walk<EncodedPath> start = context.startAtEvery(first, payload);
    for (NodeTest test : tests(Ops.conditions(ops.subList(0, Ops.firstKeeps(ops))))) {
      if (test instanceof NodeTest.In in && (double) in.ids().size() < start.flow().rows()) {
        start =
            context.start(
                "start at " + in.ids().size() + " nodes",
                in.ids().source(payload::origin),
                payload);
      }
    }
    return new PathEvaluator(context, payload).run(start, ops);
  }

  private NodeTest aggregated(Cond.Aggregated condition) throws IOException {
    List<Op> path = condition.path();
    AggregateFunction function = condition.function();
    TermTest.Check check = condition.test().check();
    // A node with no path has no group. If its count of 0 passes, it is the failures that are
    // listed.
    boolean zeroPasses =
        function == AggregateFunction.COUNT && check.test(RdfTerm.literal("0", "", ""));
    Payload payload =
        CountPaths.payload(
            path, new Payload(Payload.Detail.COUNTS, true, false, Cycles.ALL), Shortest.ANY);
    Walk<EncodedPath> start = context.startAtEvery(Ops.firstEdges(path), payload);
    PathEvaluator evaluator = new PathEvaluator(context, payload);
    Flow<EncodedPath> paths = evaluator.withoutRepeats(evaluator.run(start, path), path).flow();
    Operator<PartialAggregate, EncodedPath> filter =
        (task, out) ->
            totals -> {
              BigDecimal value = totals.value(function);
              if (value != null
                  && check.test(RdfTerm.literal(Numbers.print(value), "", "")) != zeroPasses) {
                out.accept(EncodedPath.at(totals.key()));
              }
            };
    Flow<PartialAggregate> groups =
        new AggregateStep(function, Grouping.START).groups(paths, start.flow().rows());
    NodeTest listed =
        nodeSet(
            new Walk<>(
                groups.apply(
                    "keep [" + condition.test().text() + "]",
                    EncodedPath.Type.INSTANCE,
                    filter,
                    groups.rows()),
                Payload.NODES,
                context.store(),
                true,
                null));
    return zeroPasses ? new NodeTest.Not(listed) : listed;
  }

  boolean fitsBitmap(long nodes) {
    return nodes <= Setting.BITMAP_ROWS.in(context.runner().conf(), 8_000_000)
        && context.store().dictionary().all().size() <= Integer.MAX_VALUE;
  }

  /** The last nodes of some records, which may repeat. */
  private NodeTest nodeSet(Walk<EncodedPath> records) throws IOException {
    Runner runner = context.runner();
    Dataset<EncodedPath> nodes = records.flow().materialize();
    if (!fitsBitmap(nodes.rows())) {
      return new NodeTest.Listed(
          Flow.consuming(runner, nodes).shuffle("sort the nodes", PathOrder.BY_END).materialize());
    }
    RoaringBitmap ids = new RoaringBitmap();
    if (!runner.isDry()) {
      nodes.forEach(runner.conf(), node -> ids.add((int) node.end()));
    }
    runner.remark("later stages get these nodes as a bitmap");
    runner.release(nodes);
    return new NodeTest.In(new IdSet.Bitmap(ids));
  }
}
