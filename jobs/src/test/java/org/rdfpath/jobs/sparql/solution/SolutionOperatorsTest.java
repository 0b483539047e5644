package org.rdfpath.jobs.sparql.solution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.given;
import static org.rdfpath.jobs.Operators.run;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.TestTask;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.identity.NodeNames;
import org.rdfpath.jobs.library.Friends;
import org.rdfpath.jobs.sparql.steps.NameLookup;

class SolutionOperatorsTest {
  private final List<EncodedSolution> rows = Solutions.of("Chris Alex", "Peter", "Chris Sarah");

  @Test
  void projectUnbindsTheOtherSlots() throws IOException {
    assertThat(after(new SolutionOperators.Project(new int[] {1})))
        .containsExactly("- Alex", "", "- Sarah");
  }

  @Test
  void keepAmongDropsOtherTermsAndUnboundSlots() throws IOException {
    assertThat(after(new SolutionOperators.KeepAmong(1, Friends.nodes("Sarah"))))
        .containsExactly("Chris Sarah");
  }

  @Test
  void unpivotGivesEachBoundSlotASolution() throws IOException {
    assertThat(after(new SolutionOperators.Unpivot(new int[] {0, 1}, 0)))
        .containsExactly("Chris", "Alex", "Peter", "Chris", "Sarah");
  }

  @Test
  void reportUnboundNamesEachSuchSlotOnce() throws IOException {
    try (TestTask task = new TestTask(SampleStores.friends())) {
      assertThat(run(new SolutionOperators.ReportUnbound(new int[] {0, 1, 2}), rows, task))
          .hasSize(3);
      assertThat(task.notes()).containsExactly(2, 1);
    }
  }

  @Test
  void aNameLookupGivesTheNamesOfEachTermOnce() throws IOException {
    NameLookup lookup = new NameLookup(() -> NodeNames.OWN, 0, 1, List.of());
    assertThat(Solutions.text(run(lookup.of(given(EncodedSolution.Type.INSTANCE, rows)))))
        .containsExactly("Chris +<http://example.org/Chris>", "Peter +<http://example.org/Peter>");
  }

  private List<String> after(Operator<EncodedSolution, EncodedSolution> operator)
      throws IOException {
    return Solutions.text(run(operator, rows));
  }
}
