package org.rdfpath.jobs.sparql.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.run;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.TopN;
import org.rdfpath.jobs.sparql.expr.SetFunction;
import org.rdfpath.jobs.sparql.solution.AnnotatedSolution;
import org.rdfpath.jobs.sparql.solution.BySlots;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.Solutions;
import org.rdfpath.jobs.sparql.solution.SortOrder;

/** Each query has one expression, whose number is 0. */
class ExpressionStepsTest {
  private final List<EncodedSolution> ages =
      Solutions.of("Simon 42", "Alex", "Sarah 25", "Chris Peter", "Frank 42");

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aFilterDropsWhatIsFalseOrAnError(int remembered) throws IOException {
    int[] slots = Arrays.copyOf(new int[] {1, 0}, remembered);
    FilterStep step = new FilterStep(Solutions.prepared("ASK { FILTER(?b > 30) }"), 0, slots);
    assertThat(Solutions.text(run(step, ages))).containsExactly("Simon 42", "Frank 42");
  }

  @Test
  void bindGivesAStoredTermItsIdAndLeavesAnErrorUnbound() throws IOException {
    ExtendStep step =
        new ExtendStep(
            Solutions.prepared("ASK { BIND(?b + 17 AS ?c) }"), new int[] {2}, new int[] {0}, true);
    assertThat(Solutions.text(run(step, ages.subList(0, 3))))
        .containsExactly("Simon 42 +59", "Alex", "Sarah 25 42");
  }

  @Test
  void aSortKeepsTheFirstOfItsTask() throws IOException {
    int[] kept = {0};
    SortOrder descending = new SortOrder(new boolean[] {true}, new BySlots(kept, false));
    Operator<EncodedSolution, EncodedSolution> best =
        new SortSteps.AddKeys(
                Solutions.prepared("SELECT * {} ORDER BY DESC(?b)"), new int[] {0}, kept)
            .then(new TopN<>(AnnotatedSolution.Type.INSTANCE, descending, 3))
            .then(new SortSteps.DropKeys());
    assertThat(Solutions.text(run(best, ages)))
        .containsExactlyInAnyOrder("Frank", "Simon", "Sarah");
  }

  @Test
  void aGroupAddsUpItsSolutionsAndASumOfAnIriIsUnbound() throws IOException {
    GroupStep group =
        new GroupStep(
            Solutions.prepared("ASK {}"),
            new BySlots(new int[] {0}, false),
            List.of(
                new SetFunction(SetFunction.Name.COUNT, 1, false, "", 1),
                new SetFunction(SetFunction.Name.SUM, 1, false, "", 2)));
    Operator<EncodedSolution, EncodedSolution> all =
        new GroupStep.Start(group, new int[] {0, 1}, group.prepared().weightSlot())
            .then(new MergeSorted<>(group))
            .then(new GroupStep.Finish(group, true));
    assertThat(Solutions.text(run(all, Solutions.of("Alex 25", "Alex 42", "Chris Peter"))))
        .containsExactly("Alex +2 +67", "Chris +1");
  }
}
