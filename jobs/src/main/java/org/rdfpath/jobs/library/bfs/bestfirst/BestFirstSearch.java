package org.rdfpath.jobs.library.bfs.bestfirst;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.cost.EdgePlan;
import org.rdfpath.jobs.library.cost.NodeTable;
import org.rdfpath.jobs.library.cost.PricePlan;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * A whole search for each start in turn, inside one task, by a {@link BestFirstStep}. It shuffles
 * nothing.
 *
 * @param work how many records the search from all starts is worth
 */
public record BestFirstSearch(
    PhysicalNode<EncodedPath> input,
    String path,
    List<LegPlan> legs,
    int maxHops,
    NodeFilter last,
    Payload payload,
    Shortest shortest,
    Cycles cycles,
    boolean listsCharges,
    Growth work,
    double rows)
    implements PhysicalNode.Unary<EncodedPath, EncodedPath> {
  /** A {@link Leg} in a plan. */
  public record LegPlan(HaltPlan before, Edges edges, @Nullable EdgePlan table, HaltPlan after) {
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

  /** A {@link Leg.Halt} in a plan. */
  public record HaltPlan(NodeFilter filter, List<PricePlan> prices) {
    Leg.Halt prepare(Executor executor) throws IOException {
      List<NodeTable> charges = new ArrayList<>();
      for (PricePlan price : prices) {
        charges.add(NodeTable.prepare(price, executor));
      }
      return new Leg.Halt(filter.prepare(executor), charges);
    }

    Stream<Branch> branches() {
      return Stream.concat(
          filter.sets().stream(), prices.stream().flatMap(price -> price.sets().stream()));
    }
  }

  @Override
  public String text() {
    return "search " + path + " best first within each task, for " + shortest.text();
  }

  @Override
  public RecordType<EncodedPath> type() {
    return payload.type();
  }

  @Override
  public List<Branch> branches() {
    return Stream.concat(legs.stream().flatMap(LegPlan::branches), last.sets().stream()).toList();
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> starts, Executor executor) throws IOException {
    List<Leg> prepared = new ArrayList<>();
    for (LegPlan leg : legs) {
      prepared.add(leg.prepare(executor));
    }
    BestFirstStep step =
        new BestFirstStep(
            prepared, maxHops, last.prepare(executor), payload, shortest, cycles, listsCharges);
    return starts
        .apply(text(), step, work.of(starts.rows()))
        .expecting(Growth.between(input.rows(), rows).of(starts.rows()));
  }
}
