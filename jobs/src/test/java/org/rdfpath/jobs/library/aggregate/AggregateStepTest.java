package org.rdfpath.jobs.library.aggregate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.AvroAssert.assertMapping;
import static org.rdfpath.jobs.Operators.given;
import static org.rdfpath.jobs.Operators.run;
import static org.rdfpath.jobs.library.Friends.id;
import static org.rdfpath.jobs.library.Friends.path;
import static org.rdfpath.jobs.library.Friends.paths;
import static org.rdfpath.jobs.library.Friends.texts;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.TestTask;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;

class AggregateStepTest {
  private final List<EncodedPath> paths =
      List.of(
          path("Sarah age 25").withWeight(3),
          path("Simon age 42"),
          path("Sarah ^knows Alex ^knows Chris"));

  @Test
  void weighsEachNumberByItsPaths() throws IOException {
    PartialAggregate total = aggregate(AggregateFunction.ALL, Grouping.NONE, paths).get(0);
    assertThat(
            Stream.of(
                    AggregateFunction.COUNT,
                    AggregateFunction.SUM,
                    AggregateFunction.AVG,
                    AggregateFunction.MIN,
                    AggregateFunction.MAX)
                .map(function -> total.value(function).toString()))
        .containsExactly("5", "117", "29.25", "25", "42");
  }

  @Test
  void groupsByStartEndOrLength() throws IOException {
    assertThat(counts(Grouping.START)).containsExactly(id("Sarah") + "=4", id("Simon") + "=1");
    assertThat(counts(Grouping.END))
        .containsExactly(id("25") + "=3", id("42") + "=1", id("Chris") + "=1");
    assertThat(counts(Grouping.LENGTH)).containsExactly("1=4", "2=1");
  }

  @Test
  void noPathsHaveATotalButNoGroups() throws IOException {
    assertThat(aggregate(AggregateFunction.COUNT, Grouping.NONE, List.of()))
        .containsExactly(PartialAggregate.ofCount(0, 0));
    assertThat(aggregate(AggregateFunction.COUNT, Grouping.END, List.of())).isEmpty();
  }

  @Test
  void groupsWithoutANumberAreDroppedAndTheirPathsReported() throws IOException {
    PartialAggregate numeric =
        PartialAggregate.ofNumber(1, 1, BigDecimal.TEN).plus(PartialAggregate.ofCount(1, 2));
    try (TestTask task = new TestTask(SampleStores.friends())) {
      assertThat(
              run(
                  new DropValueless.Step(AggregateFunction.SUM),
                  List.of(numeric, PartialAggregate.ofCount(2, 5)),
                  task))
          .containsExactly(numeric);
      assertThat(task.notes()).containsExactly(7L);
    }
  }

  @Test
  void ofTheLongestPathsTheOneWithTheLowestStartStays() throws IOException {
    List<EncodedPath> candidates =
        paths(
            "Alex knows Sarah", "Simon ^knows Peter ^knows Chris", "Chris knows Peter knows Simon");
    assertThat(texts(run(new MergeSorted<>(Longest.INSTANCE), candidates)))
        .containsExactly("Chris knows Peter knows Simon");
  }

  @Test
  void aPartialAggregateInAvro() throws IOException {
    assertMapping(
        PartialAggregate.Type.INSTANCE,
        new PartialAggregate(
            4, 1, 3, 2, new BigDecimal("4.50"), new BigDecimal("-5"), new BigDecimal("6E+30")),
        "{'key': 4, 'count': 3, 'numbers': 2, 'sum': '4.50', 'min': '-5', 'max': '6E+30', 'end': 1}");
  }

  private List<String> counts(Grouping grouping) throws IOException {
    return aggregate(AggregateFunction.COUNT, grouping, paths).stream()
        .map(group -> group.key() + "=" + group.count())
        .toList();
  }

  private static List<PartialAggregate> aggregate(
      AggregateFunction function, Grouping grouping, List<EncodedPath> paths) throws IOException {
    return run(
        new AggregateStep(function, grouping).of(given(EncodedPath.Type.INSTANCE, paths), 3));
  }
}
