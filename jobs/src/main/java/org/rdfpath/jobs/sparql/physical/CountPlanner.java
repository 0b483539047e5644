package org.rdfpath.jobs.sparql.physical;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.aggregate.Aggregation;
import org.rdfpath.jobs.library.join.NodeScan;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Scan;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.solution.BySlots;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.SolutionOperators;
import org.rdfpath.jobs.sparql.solution.Tally;
import org.rdfpath.jobs.sparql.steps.EncodedPattern;
import org.rdfpath.store.Store;

/** Plans the nodes that count solutions on ids, or let one stand for several. */
record CountPlanner(SparqlPlanner planner) {
  private static final EncodedSolution.Type TYPE = EncodedSolution.Type.INSTANCE;
  private static final Payload COUNTS =
      new Payload(Payload.Detail.COUNTS, false, false, Cycles.ALL);

  PhysicalNode<EncodedSolution> degrees(Table.Degrees degrees) {
    Store store = planner.scope().store();
    EncodedPattern whole = degrees.pattern();
    List<EncodedPattern> parts =
        degrees.byPredicate()
            ? whole.predicates().stream().map(id -> whole.among(List.of(id))).toList()
            : List.of(whole);
    List<EncodedSolution> totals = new ArrayList<>();
    List<Source<EncodedSolution>> nodes = new ArrayList<>();
    for (EncodedPattern part : parts) {
      EncodedSolution base =
          degrees.byPredicate()
              ? requireNonNull(
                  EncodedSolution.EMPTY.bind(part.predicateSlot(), part.predicates().get(0)))
              : EncodedSolution.EMPTY;
      long matches = part.scan(store, -1).rows();
      if (matches > 0 && degrees.slot() >= 0) {
        nodes.add(
            NodeScan.degrees(part.edgesFrom(degrees.slot()), COUNTS, store)
                .through(new BindNode(base, degrees.slot(), degrees.weightSlot())));
      } else if (matches > 0) {
        totals.add(
            degrees.weightSlot() < 0 ? base : base.withWeight(degrees.weightSlot(), matches));
      }
    }
    return new Scan<>(
        degrees.text(), TYPE, nodes.isEmpty() ? Source.of(totals) : Source.concat(nodes));
  }

  PhysicalNode<EncodedSolution> count(PhysicalNode<EncodedSolution> rows, Modifier.Count count) {
    BySlots key = new BySlots(count.key().slots(), false);
    Tally tally = new Tally(key, count.weightSlot());
    PhysicalNode<EncodedSolution> counted = rows;
    if (count.merges()) {
      Aggregation<EncodedSolution> aggregation = new Aggregation<>(TYPE, key, tally);
      String text = "count ids" + (key.slots().length == 0 ? "" : " by " + count.key().names());
      counted =
          rows.serving("aggregate")
              .then(
                  text + " within each task",
                  tally,
                  Growth.atMost(Math.max(1, planner.estimates().rows(count))));
      // Without a key there is one group, even of no solution.
      counted =
          key.slots().length == 0
              ? aggregation.total(
                  counted, List.of(EncodedSolution.EMPTY.withWeight(count.weightSlot(), 0)))
              : aggregation.groups(counted, count.key().names());
    }
    Tally.KeepLeading leading = count.leading();
    if (leading != null) {
      counted =
          counted.then(
              "drop counts that cannot be among the first " + leading.wanted(),
              leading,
              Growth.atMost(leading.wanted() * Math.log(3 + counted.rows())));
    }
    return counted
        .serving("aggregate")
        .then("bind the count", new Tally.Finish(tally, count.targets()));
  }

  PhysicalNode<EncodedSolution> condense(
      PhysicalNode<EncodedSolution> rows, Modifier.Condense condense) {
    BySlots key = new BySlots(condense.kept().slots(), false);
    return rows.then(
        condense.text(),
        condense.weightSlot() < 0
            ? new SolutionOperators.Project(key.slots()).then(key.distinctInTask())
            : new Tally(key, condense.weightSlot()),
        Growth.atMost(Math.max(1, planner.estimates().rows(condense))));
  }

  /**
   * Makes a solution of a node and its degree.
   *
   * @param base what each solution binds besides
   * @param weightSlot where the degree goes, or -1
   */
  private record BindNode(EncodedSolution base, int slot, int weightSlot)
      implements MapOperator<EncodedPath, EncodedSolution> {
    @Override
    public EncodedSolution map(EncodedPath node) {
      EncodedSolution row = requireNonNull(base.bind(slot, node.end()));
      return weightSlot < 0 ? row : row.withWeight(weightSlot, node.weight());
    }
  }
}
