package org.rdfpath.jobs.sparql.solution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.Operators;

class TallyTest {

  @Test
  void countsByOneSlotInOrderOfIt() throws IOException {
    assertThat(
            NamedSolutions.run(
                new Tally(new BySlots(new int[] {0}, false), NamedSolutions.WEIGHT),
                "Chris Alex",
                "Alex Alex",
                "Chris Peter"))
        .containsExactly("Alex x1", "Chris x2");
  }

  @Test
  void countsBySeveralSlots() throws IOException {
    assertThat(
            NamedSolutions.run(
                new Tally(new BySlots(new int[] {0, 1}, false), NamedSolutions.WEIGHT),
                "Chris Alex",
                "Chris Alex",
                "Chris Peter",
                "Chris Alex"))
        .containsExactly("Chris Alex x3", "Chris Peter x1");
  }

  @Test
  void keepsTheLeadingCountsWithTheirTies() throws IOException {
    List<EncodedSolution> counts =
        LongStream.of(5, 3, 2, 3, 9, 4)
            .mapToObj(count -> EncodedSolution.EMPTY.withWeight(NamedSolutions.WEIGHT, count))
            .toList();
    assertThat(
            NamedSolutions.text(
                Operators.run(new Tally.KeepLeading(NamedSolutions.WEIGHT, 2, true), counts)))
        .containsExactly("x5", "x3", "x3", "x9");
  }
}
