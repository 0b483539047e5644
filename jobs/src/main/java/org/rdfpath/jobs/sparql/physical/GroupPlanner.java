package org.rdfpath.jobs.sparql.physical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.library.aggregate.Aggregation;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Read;
import org.rdfpath.jobs.plan.Reuse;
import org.rdfpath.jobs.plan.Union;
import org.rdfpath.jobs.plan.Variable;
import org.rdfpath.jobs.sparql.expr.SetFunction;
import org.rdfpath.jobs.sparql.plan.Columns;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.solution.AnnotatedSolution;
import org.rdfpath.jobs.sparql.solution.BySlots;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.SolutionOperators;
import org.rdfpath.jobs.sparql.steps.GroupStep;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/**
 * Plans GROUP BY as an {@link Aggregation}. An aggregate with DISTINCT first removes its repeats by
 * a shuffle of its own, so no set of values sits in a heap.
 */
record GroupPlanner(SparqlPlanner planner, Modifier.Group group) {
  private static final Variable<Dataset<EncodedSolution>> GROUPED =
      new Variable<>("the solutions to group");

  PhysicalNode<EncodedSolution> plan(PhysicalNode<EncodedSolution> input) {
    PreparedQuery prepared = planner.scope().prepared();
    List<SetFunction> functions = group.functions();
    int[] key = group.key().slots();
    GroupStep step = new GroupStep(prepared, new BySlots(key, false), functions);
    boolean anyDistinct = functions.stream().anyMatch(SetFunction::distinct);
    PhysicalNode<EncodedSolution> rows = anyDistinct ? Read.of(GROUPED, input) : input;
    List<PhysicalNode<AnnotatedSolution>> partials = new ArrayList<>();
    partials.add(
        partial(
            step,
            rows,
            IntStream.range(0, functions.size())
                .filter(i -> !functions.get(i).distinct())
                .toArray()));
    for (int i = 0; i < functions.size(); i++) {
      if (functions.get(i).distinct()) {
        int argument = functions.get(i).argument();
        IntStream values =
            argument < 0 ? Arrays.stream(prepared.namedSlots()) : IntStream.of(argument);
        Columns kept =
            Columns.of(IntStream.concat(Arrays.stream(key), values).distinct().toArray(), prepared);
        PhysicalNode<EncodedSolution> projected =
            Read.of(GROUPED, input)
                .then("project " + kept.names(), new SolutionOperators.Project(kept.slots()));
        partials.add(
            partial(step, new BySlots(kept.slots(), false).distinct(projected), new int[] {i}));
      }
    }
    PhysicalNode<AnnotatedSolution> all =
        anyDistinct ? new Reuse<>(input, GROUPED, Union.of(partials)) : partials.get(0);
    // Without a key there is one group, even of no solution.
    PhysicalNode<AnnotatedSolution> merged =
        key.length == 0
            ? step.aggregation().total(all, List.of(step.empty(EncodedSolution.EMPTY)))
            : step.aggregation().groups(all, group.key().names());
    return planner.terms().finished(merged.serving("aggregate"), step);
  }

  private PhysicalNode<AnnotatedSolution> partial(
      GroupStep step, PhysicalNode<EncodedSolution> rows, int[] functions) {
    String text =
        new Modifier.Group(
                group.input(),
                group.key(),
                Arrays.stream(functions).mapToObj(group.functions()::get).toList())
            .text();
    return step.aggregation()
        .partial(
            planner
                .terms()
                .fetched(
                    rows,
                    TermAccess.slotsOf(Arrays.stream(functions).mapToObj(group.functions()::get))),
            text,
            new GroupStep.Start(step, functions, planner.scope().prepared().weightSlot()),
            planner.estimates().growth(group, rows.rows()).limit());
  }
}
