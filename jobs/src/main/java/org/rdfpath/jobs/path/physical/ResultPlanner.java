package org.rdfpath.jobs.path.physical;

import java.util.List;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.TopN;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathMerge;
import org.rdfpath.jobs.graph.PathOperators;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.aggregate.AggregateStep;
import org.rdfpath.jobs.library.aggregate.Aggregation;
import org.rdfpath.jobs.library.aggregate.DropValueless;
import org.rdfpath.jobs.library.aggregate.FirstOfEachStart;
import org.rdfpath.jobs.library.aggregate.Longest;
import org.rdfpath.jobs.library.aggregate.Measure;
import org.rdfpath.jobs.library.aggregate.PartialAggregate;
import org.rdfpath.jobs.library.decode.Decode;
import org.rdfpath.jobs.library.decode.PathDecoding;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.jobs.library.decode.SummaryDecoding;
import org.rdfpath.jobs.library.decode.TotalRow;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.path.plan.ConstrainedPaths;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.plan.CappedLimit;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.PlanNode;
import org.rdfpath.jobs.plan.Slice;
import org.rdfpath.jobs.search.StepPlanner;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;
import org.rdfpath.store.Dictionary;

/** Plans the nodes of a logical plan that make a result of paths. */
record ResultPlanner(PathPlanner planner) {

  private static final int EXPECTED_LENGTHS = 256;

  PhysicalNode<Row> rows(ResultNode.Decode decode) {
    if (decode.input() instanceof ResultNode.Select select) {
      return new TablePlanner(planner, select, decode.method()).rows();
    } else if (decode.shape() instanceof Shape.Summaries shape) {
      PhysicalNode<PartialAggregate> groups = groups(decode.input());
      return decode.isTotal()
          ? new TotalRow(groups, shape)
          : new Decode<>(groups, new SummaryDecoding(shape), shape, decode.method());
    }
    PathDecoding decoding =
        decode.shape().costs() ? PathDecoding.PATH_AND_COST : PathDecoding.WHOLE_PATH;
    for (PlanNode node : decode.chain()) {
      if (node instanceof ResultNode.Ends ends) {
        decoding = ends.measure() == Measure.LAST_NODE ? PathDecoding.LAST_NODE : PathDecoding.COST;
      }
    }
    return new Decode<>(
        planner.plan(decode.input(), 0).node(), decoding, decode.shape(), decode.method());
  }

  /** The plan for a node whose rows are still records of paths. */
  Traversal<EncodedPath> paths(ResultNode node, long cap) {
    if (node instanceof ResultNode.LongestPath longest) {
      return new LongestPlanner(planner).plan(longest);
    } else if (node instanceof ResultNode.Limit limit) {
      Traversal<EncodedPath> paths =
          planner.plan(limit.input(), limit.caps().isEmpty() ? 0 : limit.caps().get(0));
      return paths.with(
          limit.caps().isEmpty()
              ? new Slice<>(paths.node(), 0, limit.rows())
              : new CappedLimit<>(paths.node(), limit.rows(), limit.caps()));
    }
    Traversal<EncodedPath> paths = planner.plan(node.input(), cap);
    if (node instanceof ResultNode.SortPaths) {
      return paths.with(
          paths.node().shuffle("shuffle by cost, length and hops", PathOrder.BY_MERIT), false);
    } else if (node instanceof ResultNode.Ends ends && ends.measure() != Measure.LAST_NODE) {
      return paths.with(measures(paths.node(), ends), false);
    } else if (node instanceof ResultNode.Ends ends && ends.distinct()) {
      return paths
          .as(Payload.NODES)
          .then(
              "take each last node once within each task",
              new PathOperators.Project(Payload.NODES).then(PathMerge.DISTINCT.inTask()))
          .shuffled("shuffle by node", PathOrder.BY_END_AND_START);
    } else if (node instanceof ResultNode.Ends) {
      return paths.then("make a row for each path", new PathOperators.Unfold());
    } else if (node instanceof ResultNode.Subgraph) {
      return StepPlanner.withoutRepeats(
          paths
              .then(
                  "split into triples",
                  new PathOperators.SplitIntoTriples().then(PathMerge.DISTINCT.inTask()))
              .arrivingBy(null));
    }
    return longest(paths, node.input());
  }

  private static PhysicalNode<EncodedPath> measures(
      PhysicalNode<EncodedPath> paths, ResultNode.Ends ends) {
    PhysicalNode<EncodedPath> alone =
        paths.then(ends.text(), new Measure.Alone(ends.measure(), !ends.distinct()));
    return ends.distinct()
        ? alone
            .then("merge equal ones within each task", PathMerge.ADD.inTask())
            .shuffle("shuffle by cost", PathOrder.BY_MERIT)
            .then(
                "drop repeats",
                new MergeSorted<>(PathMerge.ADD).then(new Measure.Alone(Measure.COST, false)))
        : alone.then("make a row for each path", new PathOperators.Unfold());
  }

  private Traversal<EncodedPath> longest(Traversal<EncodedPath> paths, PathNode input) {
    List<Op> steps = PathNodes.steps(input);
    Traversal<EncodedPath> shortest =
        Ops.endsAwayFromStart(steps)
                && !(PathNodes.leaf(input) instanceof ConstrainedPaths)
                && !planner.shortest().isSeveral()
            ? paths
            : planner
                .patterns()
                .steps(PathNodes.payload(input), planner.shortest().one(), 0)
                .shortestOf(paths, "diameter");
    Aggregation<EncodedPath> longest =
        new Aggregation<>(EncodedPath.Type.INSTANCE, PathOrder.BY_END, Longest.INSTANCE);
    return shortest.with(
        longest.total(
            longest.partial(shortest.node(), "keep the longest", Operator.identity(), 1),
            List.of()));
  }

  private PhysicalNode<PartialAggregate> ranked(ResultNode.SortGroups sort) {
    Order<PartialAggregate> order = new PartialAggregate.Ranked(sort.function(), sort.ranking());
    PhysicalNode<PartialAggregate> groups = groups(sort.input());
    boolean perStart = sort.ranking().perStart();
    if (sort.keepsFew()) {
      // Groups leave the aggregate in order of their keys, so those of one start are together.
      groups =
          perStart
              ? groups.then(
                  "keep each task's first " + sort.limit() + " of each start",
                  new FirstOfEachStart(order, sort.limit(), false),
                  Growth.atMost(
                      (double) sort.limit() * (double) planner.store().dictionary().all().size()))
              : groups.then(
                  "keep each task's first " + sort.limit(),
                  new TopN<>(groups.type(), order, (int) sort.limit()),
                  Growth.atMost((double) sort.limit()));
    }
    groups =
        groups
            .shuffle(perStart ? "shuffle by start and value" : "shuffle by value", order)
            .serving(sort.ranking().function());
    return perStart
        ? groups.then(
            "keep the first " + sort.limit() + " of each start",
            new FirstOfEachStart(order, sort.limit(), true))
        : groups;
  }

  private PhysicalNode<PartialAggregate> groups(PathNode node) {
    if (node instanceof ResultNode.Limit limit) {
      return new Slice<>(groups(limit.input()), 0, limit.rows());
    } else if (node instanceof ResultNode.SortGroups sort) {
      return ranked(sort);
    } else if (node instanceof ResultNode.Analyze analyze) {
      return new AnalysisPlanner(planner).groups(analyze);
    }
    ResultNode.Aggregate aggregate = (ResultNode.Aggregate) node;
    Dictionary dictionary = planner.store().dictionary();
    boolean ofNumbers = aggregate.function() != AggregateFunction.COUNT;
    Traversal<EncodedPath> paths = planner.plan(aggregate.input(), 0);
    if (!ofNumbers
        && aggregate.grouping() == Grouping.END
        && aggregate.input() instanceof PathNode.EdgeScan scan
        && scan.payload().mergesByNode()) {
      // Such a scan has one record for each node, which is the whole of its group.
      return paths
          .node()
          .then(
              "take each node's count",
              PartialAggregate.Type.INSTANCE,
              new AggregateStep(aggregate.function(), Grouping.END),
              Growth.NONE);
    }
    double expected =
        switch (aggregate.grouping()) {
          case NONE -> 1;
          case LENGTH -> EXPECTED_LENGTHS;
          case START, END -> (double) dictionary.all().size();
          case START_AND_END -> paths.node().rows();
        };
    PhysicalNode<PartialAggregate> groups =
        new AggregateStep(aggregate.function(), aggregate.grouping(), aggregate.measure())
            .of(
                (ofNumbers
                            && aggregate.measure() == Measure.LAST_NODE
                            && !AggregateStep.numbersFit(planner.store())
                        ? paths.inNodeOrder()
                        : paths)
                    .node(),
                expected);
    return ofNumbers && aggregate.grouping() != Grouping.NONE
        ? new DropValueless(groups, aggregate.function())
        : groups;
  }
}
