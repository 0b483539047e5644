package org.rdfpath.jobs.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.given;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.Operators;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathMerge;
import org.rdfpath.jobs.graph.PathOrder;

class ExplainTest {
  private static final RecordType<EncodedPath> TYPE = EncodedPath.Type.INSTANCE;

  @Test
  void placesEachStageByItsSizeAndReadsNothing() {
    Source<EncodedPath> unreadable =
        Source.ofRanges(
            1_000_000_000,
            (from, to, task, out) -> {
              throw new AssertionError("the plan ran");
            });
    PhysicalNode<EncodedPath> many = new Scan<>("scan", TYPE, unreadable);
    PhysicalNode<EncodedPath> root =
        new Slice<>(many.shuffle("sort", PathOrder.BY_END), 0, 5)
            .then("merge", PathMerge.ADD.inTask());
    try (Engine engine = Operators.engine(SampleStores.friends())) {
      String text =
          Explain.of(new Plan<>(root, List.of(), List.of()), engine, true)
              .replace(engine.whereJobsRun(), "(where jobs run)");
      assertThat(text)
          .isEqualTo(
              """
               expected rows  runs in   Plan:
               1,000,000,000  [job]     scan
               1,000,000,000  [job]     sort
                           5  [client]  keep the first 5
                           5  [client]  merge
              Rules: none
              (where jobs run)
              """);
    }
  }

  @Test
  void printsASharedBranchOnceAndNoControlCharacter() {
    PhysicalNode<EncodedPath> shared =
        given(TYPE, List.of()).then("keep \u001b\nsome", Operator.identity());
    assertThat(PlanText.of(Union.of(List.of(shared, shared))))
        .isEqualTo(
            """
            union
              part 1:
                given
                keep  some
              part 2: as above
            """);
  }
}
