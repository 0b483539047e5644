package org.rdfpath.jobs.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Runner;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.aggregate.AggregateStep;
import org.rdfpath.jobs.library.aggregate.PartialAggregate;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.library.decode.DecodeStep;
import org.rdfpath.jobs.library.decode.Decoding;
import org.rdfpath.jobs.library.decode.PathDecoding;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.jobs.library.decode.SummaryDecoding;
import org.rdfpath.jobs.library.join.Cycles;
import org.rdfpath.jobs.library.join.EncodedPath;
import org.rdfpath.jobs.library.join.IdSet;
import org.rdfpath.jobs.library.join.PathMerge;
import org.rdfpath.jobs.library.join.PathOrder;
import org.rdfpath.jobs.library.join.Payload;
import org.rdfpath.jobs.plan.Estimates;
import org.rdfpath.jobs.plan.Ops;
import org.rdfpath.jobs.plan.Optimisation;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.rdf.Triples;
import org.rdfpath.jobs.run.Monitor;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;
import org.rdfpath.parser.Result;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Setting;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/** Answers a planned query: runs its paths, and makes of them what its result function asks. */
public final class PathQuery {
  /** Beyond so many numbers in a store, an aggregate sorts its paths to look them up in order. */
  private static final int MAX_NUMBERS_AT_RANDOM = 4_000_000;

  private static final int MIN_CAP = 256;
  private static final int CAP_GROWTH = 64;
  private static final int CAPPED_ATTEMPTS = 2;
  private static final Operator<EncodedPath, EncodedPath> TO_END =
      (task, out) -> path -> out.accept(EncodedPath.at(path.end()));

  private final Context context;
  private final Plan plan;
  private final Monitor monitor;

  private PathQuery(Context context, Plan plan, Monitor monitor) {
    this.context = context;
    this.plan = plan;
    this.monitor = monitor;
  }

  /** Runs every stage but the last, which the answer's consumer completes. */
  public static Answer answer(Plan plan, Runner runner, Store store, Monitor monitor)
      throws IOException {
    PathQuery query = new PathQuery(new Context(runner, store, plan.options()), plan, monitor);
    query.noteLiteralStart();
    if (plan.result() instanceof Result.Summary summary) {
      return query.summary(summary);
    } else if (plan.result() instanceof Result.Nodes) {
      return query.decoded(
          query.limited(), PathDecoding.LAST_NODE, EncodedPath.Type.INSTANCE, new Shape.Nodes());
    }
    return query.paths(
        plan.result() instanceof Result.Diameter
            ? new Diameter(query.context, plan).path()
            : query.limited());
  }

  /** The distinct nodes at which a plan's paths end. */
  public static Flow<EncodedPath> endNodes(Plan plan, Runner runner, Store store)
      throws IOException {
    PathQuery query =
        new PathQuery(new Context(runner, store, plan.options()), plan, Monitor.SILENT);
    return query
        .limited()
        .apply("take the last node", TO_END.then(PathMerge.DISTINCT.inTask()))
        .shuffle("shuffle by node", PathOrder.BY_END_AND_START)
        .apply("drop repeats", Combine.sorted(PathMerge.DISTINCT));
  }

  /** Every triple of a store. */
  public static Answer export(Runner runner, Store store) throws IOException {
    long[] edges = Triples.forwardEdges(store);
    Payload payload = Payload.wholePaths(Cycles.ALL);
    Flow<EncodedPath> triples =
        Flow.from(
                runner,
                "scan every triple",
                EncodedPath.Type.INSTANCE,
                Triples.scan(
                    store,
                    edges,
                    (edge, from, to) -> payload.extend(payload.origin(from), edge, to)))
            .serving("export");
    Shape shape = new Shape.Graph();
    boolean fits =
        DecodeStep.fits(store, IdSet.of(List.of(store.dictionary().all())), runner.conf());
    return Answer.pending(
        shape,
        new DecodeStep<>(PathDecoding.WHOLE_PATH, EncodedPath.Type.INSTANCE, shape)
            .decode(triples, fits));
  }

  private Answer paths(Flow<EncodedPath> paths) throws IOException {
    if (!plan.options().subgraph()) {
      return decoded(
          paths,
          PathDecoding.WHOLE_PATH,
          EncodedPath.Type.INSTANCE,
          new Shape.Paths(!(plan.result() instanceof Result.Paths)));
    }
    Operator<EncodedPath, EncodedPath> toTriples =
        (task, out) ->
            path -> {
              for (int i = 0; i < path.length(); i++) {
                out.accept(path.triple(i));
              }
            };
    Flow<EncodedPath> triples =
        paths
            .apply("split into triples", toTriples.then(PathMerge.DISTINCT.inTask()))
            .shuffle("shuffle by triple", PathOrder.BY_END_AND_START)
            .apply("drop repeats", Combine.sorted(PathMerge.DISTINCT));
    return decoded(triples, PathDecoding.WHOLE_PATH, EncodedPath.Type.INSTANCE, new Shape.Graph());
  }

  /** One record for each row. Under a limit, runs with few paths come first, and mostly suffice. */
  private Flow<EncodedPath> limited() throws IOException {
    long limit = plan.limit();
    if (plan.uses(Optimisation.STOP_AT_LIMIT)) {
      double expected =
          Arrays.stream(new Estimates(context.store(), context.runner().conf()).rowsAfterEach(plan))
              .sum();
      double cap =
          Math.max((double) Setting.LIMIT_ROWS.in(context.runner().conf(), MIN_CAP), 2.0 * limit);
      for (int attempt = 0;
          attempt < CAPPED_ATTEMPTS && 2 * cap < expected;
          attempt++, cap *= CAP_GROWTH) {
        Flow<EncodedPath> some = rows((long) cap).limit(limit);
        context
            .runner()
            .remark("if that gives fewer than " + limit + " rows, the same again with more paths");
        if (some.rows() >= (double) limit || context.runner().isDry()) {
          return some;
        }
      }
    }
    return limit == Result.NO_LIMIT ? rows(limit) : rows(Result.NO_LIMIT).limit(limit);
  }

  private Flow<EncodedPath> rows(long cap) throws IOException {
    Walk<EncodedPath> paths = new PlanRunner(context, plan).paths(cap);
    if (!(plan.result() instanceof Result.Nodes nodes)) {
      return paths.flow();
    }
    return nodes.distinct()
        ? distinctEnds(paths).flow()
        : paths
            .flow()
            .apply(
                "a row for each path",
                (task, out) ->
                    path -> {
                      for (long i = 0; i < path.weight(); i++) {
                        out.accept(path);
                      }
                    });
  }

  private static Walk<EncodedPath> distinctEnds(Walk<EncodedPath> paths) throws IOException {

    return paths
        .as(Payload.NODES)
        .apply("take the last node", TO_END.then(PathMerge.DISTINCT.inTask()))
        .shuffled("shuffle by node", PathOrder.BY_END_AND_START);
  }

  private Answer summary(Result.Summary summary) throws IOException {
    AggregateFunction function = summary.function();
    Walk<EncodedPath> paths = new PlanRunner(context, plan).paths(Result.NO_LIMIT);
    paths = summary.distinctNodes() ? distinctEnds(paths) : paths;
    if (function != AggregateFunction.COUNT
        && context.store().dictionary().numbers().size() > MAX_NUMBERS_AT_RANDOM) {
      paths = paths.inNodeOrder();
    }
    AggregateStep step = new AggregateStep(function, summary.grouping());
    Shape.Summaries shape = new Shape.Summaries(function, summary.grouping());
    SummaryDecoding decoding = new SummaryDecoding(shape);
    if (summary.grouping() == Grouping.NONE) {
      PartialAggregate totals = step.total(paths.flow());
      noteLeftOut(function, totals.count() - totals.numbers());
      return Answer.known(
          context.runner(),
          shape,
          totals.value(function) == null
              ? List.of()
              : List.of(decoding.decoded(totals, new RdfTerm[0])));
    }
    Flow<PartialAggregate> groups =
        step.groups(
            paths.flow(),
            summary.grouping() == Grouping.LENGTH
                ? MIN_CAP
                : (double) context.store().dictionary().all().size());
    if (function != AggregateFunction.COUNT) {
      Stage.Result<PartialAggregate> valued =
          groups.apply("drop groups without a number", new DropValueless(function)).keep();
      noteLeftOut(function, valued.notes(Long.class).stream().reduce(0L, PathMerge::addCounts));
      groups =
          Flow.consuming(
              context.runner(), new Dataset<>(PartialAggregate.Type.INSTANCE, valued.parts()));
    }
    groups =
        summary.top()
            ? groups
                .shuffle("shuffle by value", new PartialAggregate.Descending(function))
                .serving("top")
            : groups;
    return decoded(
        summary.limit() == Result.NO_LIMIT ? groups : groups.limit(summary.limit()),
        decoding,
        PartialAggregate.Type.INSTANCE,
        shape);
  }

  /** A name such as Germany is often only a node's label, and the answer then puzzlingly empty. */
  private void noteLiteralStart() {
    IdSet.Ranges starts = plan.starts();
    if (starts != null
        && starts.size() == 1
        && context.store().dictionary().term(starts.ranges().get(0).from()).kind()
            == RdfTerm.Kind.LITERAL
        && Ops.firstEdges(plan.ops()).ids().stream().noneMatch(EdgeIds::isBackward)) {
      monitor.notice(
          "the start is a literal, which no edge leaves; to find what has it, ask: "
              + plan.startText()
              + " :: ^*");
    }
  }

  private void noteLeftOut(AggregateFunction function, long paths) {
    if (function != AggregateFunction.COUNT && paths > 0) {
      monitor.notice(
          "left out "
              + paths
              + (paths == 1 ? " path whose last node is" : " paths whose last node is")
              + " not a number");
    }
  }

  private <T> Answer decoded(
      Flow<T> records, Decoding<T, Row> decoding, RecordType<T> type, Shape shape)
      throws IOException {
    DecodeStep<T, Row> step = new DecodeStep<>(decoding, type, shape);
    if (!plan.uses(Optimisation.DECODE_IN_PLACE)) {
      return Answer.pending(shape, step.byShuffle(records));
    }
    Store store = context.store();
    List<IdRange> nodes = new ArrayList<>();
    for (long edge : Ops.allEdges(plan.ops()).ids()) {
      nodes.add(store.adjacency(edge).span());
      nodes.add(store.adjacency(EdgeIds.reversed(edge)).span());
    }
    return Answer.pending(
        shape,
        step.decode(records, DecodeStep.fits(store, IdSet.of(nodes), context.runner().conf())));
  }

  /** Drops the groups for which a function has no value, and reports the paths left out. */
  private record DropValueless(AggregateFunction function)
      implements Operator<PartialAggregate, PartialAggregate> {
    @Override
    public Sink<PartialAggregate> open(Task task, Sink<PartialAggregate> out) {
      return new Sink<>() {
        private long leftOut;

        @Override
        public void accept(PartialAggregate totals) throws IOException {
          leftOut = PathMerge.addCounts(leftOut, totals.count() - totals.numbers());
          if (totals.value(function) != null) {
            out.accept(totals);
          }
        }

        @Override
        public void finish() {
          task.report(leftOut);
        }
      };
    }
  }
}
