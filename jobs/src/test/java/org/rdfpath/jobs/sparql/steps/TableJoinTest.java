package org.rdfpath.jobs.sparql.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.given;
import static org.rdfpath.jobs.Operators.run;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.Solutions;

class TableJoinTest {
  private static final List<EncodedSolution> AGES =
      Solutions.of("Sarah - 25", "Sarah - 42", "Simon - 42");
  private static final List<EncodedSolution> LEFT =
      Solutions.of("Alex Chris", "Sarah Chris", "Simon Peter 25");

  @Test
  void anInnerJoinChecksEverySharedVariable() throws IOException {
    assertThat(join(TableJoin.Kind.INNER, List.of(AGES, LEFT)))
        .containsExactlyInAnyOrder("Sarah Chris 25", "Sarah Chris 42");
    assertThat(join(TableJoin.Kind.INNER, List.of(Solutions.of("Sarah - 42"), AGES, LEFT)))
        .containsExactly("Sarah Chris 42");
  }

  @Test
  void anOptionalJoinKeepsWhatHasNoMatch() throws IOException {
    assertThat(join(TableJoin.Kind.OPTIONAL, List.of(AGES, LEFT)))
        .containsExactlyInAnyOrder(
            "Alex Chris", "Sarah Chris 25", "Sarah Chris 42", "Simon Peter 25");
  }

  @Test
  void minusKeepsOnlyWhatHasNoMatch() throws IOException {
    assertThat(join(TableJoin.Kind.MINUS, List.of(AGES, LEFT)))
        .containsExactlyInAnyOrder("Alex Chris", "Simon Peter 25");
  }

  private static List<String> join(TableJoin.Kind kind, List<List<EncodedSolution>> tables)
      throws IOException {
    TableJoin join =
        new TableJoin(kind, new int[] {0}, tables.size(), Solutions.prepared("ASK {}"), new int[0]);
    return Solutions.text(
        run(
            join.of(
                tables.stream().map(rows -> given(EncodedSolution.Type.INSTANCE, rows)).toList(),
                "join",
                1)));
  }
}
