package org.rdfpath.jobs.library.bfs.bestfirst;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.bfs.Fallback;
import org.rdfpath.jobs.library.bfs.local.Automaton;
import org.rdfpath.jobs.library.cost.EdgePlan;
import org.rdfpath.jobs.library.cost.LeastNumbersPlan;
import org.rdfpath.jobs.library.cost.NodeTable;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * A whole search for each start in turn, inside one task, by a {@link BestFirstStep}. It shuffles
 * nothing.
 *
 * @param corridor null if all edges are read
 * @param work how many records the search from all starts is worth
 */
public record BestFirstSearch(
    PhysicalNode<EncodedPath> input,
    String path,
    Legs<LegPlan> legs,
    NodeFilter last,
    Terms terms,
    Corridor.@Nullable Plan<NodeFilter> corridor,
    Growth work,
    double rows)
    implements Fallback.Attempt {
  /** What a task holds for an edge, with a number of its own, and for a node with its labels. */
  private static final int EDGE_BYTES = 120;

  private static final int NODE_BYTES = 200;

  /**
   * Which paths are wanted.
   *
   * @param cycles the rule that they obey, also if they are found backward
   * @param listsCharges whether paths keep each charge beside their sum
   */
  public record Terms(
      int maxHops, Payload payload, Shortest shortest, Cycles cycles, boolean listsCharges)
      implements Serializable {}

  /** The memory that a task needs for a graph of this size. */
  public static double bytes(double nodes, double edges) {
    return nodes * NODE_BYTES + edges * EDGE_BYTES;
  }

  /** A {@link Leg} in a plan. */
  public record LegPlan(
      AtNodePlan before, Edges edges, @Nullable EdgePlan table, AtNodePlan after) {
    Leg prepare(Executor executor) throws IOException {
      return new Leg(
          before.prepare(executor),
          edges,
          table == null ? null : table.prepare(executor),
          after.prepare(executor));
    }

    Stream<Branch> branches() {
      return Stream.of(
              before.branches(), Stream.ofNullable(table).map(EdgePlan::branch), after.branches())
          .flatMap(each -> each);
    }
  }

  /** A {@link Leg.AtNode} in a plan. */
  public record AtNodePlan(NodeFilter filter, List<LeastNumbersPlan> prices) {
    Leg.AtNode prepare(Executor executor) throws IOException {
      List<NodeTable> charges = new ArrayList<>();
      for (LeastNumbersPlan price : prices) {
        charges.add(NodeTable.prepare(price, true, executor));
      }
      return new Leg.AtNode(filter.prepare(executor), charges);
    }

    Stream<Branch> branches() {
      return Stream.concat(
          filter.sets().stream(), prices.stream().flatMap(price -> price.sets().stream()));
    }
  }

  @Override
  public String text() {
    return "search "
        + path
        + " best first within each task, for "
        + terms.shortest().text()
        + (corridor == null ? "" : ", in a corridor from both ends");
  }

  @Override
  public List<Branch> branches() {
    return Stream.of(
            legs.before().stream().flatMap(LegPlan::branches),
            legs.hop().stream().flatMap(LegPlan::branches),
            last.sets().stream(),
            Stream.ofNullable(corridor).flatMap(plan -> Automaton.sets(plan.automaton()).stream()))
        .flatMap(each -> each)
        .toList();
  }

  private static List<Leg> prepare(List<LegPlan> legs, Executor executor) throws IOException {
    List<Leg> prepared = new ArrayList<>();
    for (LegPlan leg : legs) {
      prepared.add(leg.prepare(executor));
    }
    return prepared;
  }

  @Override
  public Optional<Flow<EncodedPath>> attempt(Flow<EncodedPath> starts, Executor executor)
      throws IOException {
    BestFirstStep step =
        new BestFirstStep(
            new Legs<>(prepare(legs.before(), executor), prepare(legs.hop(), executor)),
            last.prepare(executor),
            terms,
            corridor == null
                ? null
                : new Corridor.Plan<>(
                    Automaton.prepare(corridor.automaton(), executor),
                    corridor.target(),
                    corridor.maxBytes()));
    Flow<EncodedPath> paths =
        starts
            .apply(text(), step, work.of(starts.rows()))
            .expecting(Growth.between(input.rows(), rows).of(starts.rows()));
    if (corridor == null) {
      return Optional.of(paths);
    }
    // A corridor has one start, so a task that gives up has passed nothing on.
    Stage.Result<EncodedPath> result = paths.keep();
    return result.notes(Fallback.GaveUp.class).isEmpty()
        ? Optional.of(Flow.consuming(executor.engine(), new Dataset<>(type(), result.parts())))
        : Optional.empty();
  }
}
