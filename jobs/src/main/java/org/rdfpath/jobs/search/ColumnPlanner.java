package org.rdfpath.jobs.search;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.jobs.graph.AdjacencyList;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathMerge;
import org.rdfpath.jobs.graph.PathOperators;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.columns.FindValues;
import org.rdfpath.jobs.library.columns.IdRow;
import org.rdfpath.jobs.library.columns.MakeRows;
import org.rdfpath.jobs.library.columns.Selection;
import org.rdfpath.jobs.library.columns.UsedStatements;
import org.rdfpath.jobs.library.columns.ValueWalk;
import org.rdfpath.jobs.library.cost.EdgeStatements;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Read;

/** Plans how the columns of {@code select(…)} get their values, given the steps of each. */
public record ColumnPlanner(PatternPlanner planner, Selection selection, List<List<Op>> walked) {
  /**
   * The rows of the paths of some steps, with the ids of their values.
   *
   * @param once whether one row will do for paths that are alike
   * @param mayHold whether tasks may seek in the store, as they do for the terms
   */
  public PhysicalNode<IdRow> rows(
      PhysicalNode<EncodedPath> paths, List<Op> steps, boolean once, boolean mayHold) {
    List<UsedStatements.Plan> hops = new ArrayList<>();
    if (selection.fields().stream().anyMatch(Selection.Field::needsStatements)
        && EdgeStatements.in(planner.store()).exist()) {
      addHops(steps, UsedStatements.Span.EMPTY, UsedStatements.Span.EMPTY, hops);
    }
    PhysicalNode<IdRow> rows = new MakeRows(paths, selection, hops, once);

    if (walked.stream().allMatch(List::isEmpty)) {
      return rows;
    }
    boolean plain = mayHold && walked.stream().allMatch(this::isPlain);
    long edges =
        walked.stream()
            .flatMap(each -> Ops.legs(each).stream())
            .mapToLong(leg -> leg.count(planner.store()))
            .sum();
    boolean fits = plain && AdjacencyList.fit(edges, new Sizing(planner.conf()));
    SortedMap<Integer, PhysicalNode<EncodedPath>> pairs = new TreeMap<>();
    for (int column = 0; column < walked.size() && !fits; column++) {
      if (!walked.get(column).isEmpty()) {
        pairs.put(column, pairs(rows, column));
      }
    }
    return new FindValues(
        rows, selection, plain ? walked.stream().map(this::legs).toList() : List.of(), fits, pairs);
  }

  private boolean isPlain(List<Op> steps) {
    return steps.stream()
        .allMatch(
            op ->
                op instanceof Op.Follow
                    || (op instanceof Op.Keep keep && keep.condition().ranges().isPresent()));
  }

  private List<ValueWalk.Leg<NodeFilter>> legs(List<Op> steps) {
    List<ValueWalk.Leg<NodeFilter>> legs = new ArrayList<>();
    for (int at = 0; at < steps.size(); at++) {
      if (steps.get(at) instanceof Op.Follow follow) {
        List<Op> rest = steps.subList(at + 1, steps.size());
        legs.add(
            new ValueWalk.Leg<>(
                follow.edges(),
                planner.conditions().all(Ops.conditions(rest.subList(0, Ops.firstKeeps(rest))))));
      }
    }
    return legs;
  }

  private PhysicalNode<EncodedPath> pairs(PhysicalNode<IdRow> rows, int column) {
    Selection.Field field = selection.fields().get(column);
    PhysicalNode<EncodedPath> nodes =
        Read.of(FindValues.ROWS, rows)
            .then(
                "take the nodes of " + field.name(),
                EncodedPath.Type.INSTANCE,
                FindValues.nodesOf(column).then(PathMerge.DISTINCT.inTask()),
                Growth.NONE)
            .shuffle("shuffle by node", PathOrder.BY_END_AND_START)
            .then("take each once", new MergeSorted<>(PathMerge.DISTINCT));
    Payload wanted =
        field.all() ? new Payload(Payload.Detail.COUNTS, true, false, Cycles.ALL) : Payload.PAIRS;
    return planner
        .conditions()
        .paths(new Starts.Computed(nodes, false), walked.get(column), Search.Wanted.all(wanted))
        .node()
        .then(
            "turn the paths round",
            new PathOperators.Project(wanted).then(new PathOperators.Turn()))
        .shuffle("shuffle by node and value", PathOrder.BY_END_AND_START);
  }

  /** Lists the hops without an order of some steps, which stand between so many others. */
  private void addHops(
      List<Op> steps,
      UsedStatements.Span before,
      UsedStatements.Span after,
      List<UsedStatements.Plan> hops) {
    for (int at = 0; at < steps.size(); at++) {
      Op op = steps.get(at);
      UsedStatements.Span earlier = before.plus(span(steps.subList(0, at)));
      UsedStatements.Span later = after.plus(span(steps.subList(at + 1, steps.size())));
      Edges edges = Ops.edgesOf(op);
      if (edges != null && Ops.orderOf(op).isNone()) {
        hops.add(
            new UsedStatements.Plan(
                edges,
                planner.charges().terms(op),
                EdgeStatements.in(planner.store()),
                earlier,
                later));
      }
      // The other passes of a repeat or a search may stand on either side.
      UsedStatements.Span passes =
          new UsedStatements.Span(0, op instanceof Op.Either ? 0 : span(op).most());
      Ops.inside(op)
          .forEach(inner -> addHops(inner, earlier.plus(passes), later.plus(passes), hops));
    }
  }

  private static UsedStatements.Span span(List<Op> steps) {
    return steps.stream()
        .map(ColumnPlanner::span)
        .reduce(UsedStatements.Span.EMPTY, UsedStatements.Span::plus);
  }

  private static UsedStatements.Span span(Op op) {
    OptionalLong fixed = Ops.fixedLength(List.of(op));
    return new UsedStatements.Span(
        fixed.orElse(Ops.canBeEmpty(List.of(op)) ? 0 : 1), fixed.orElse(Integer.MAX_VALUE));
  }
}
