package org.rdfpath.jobs.library.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.given;
import static org.rdfpath.jobs.Operators.run;
import static org.rdfpath.jobs.library.Friends.paths;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.aggregate.PartialAggregate;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;
import org.rdfpath.store.term.RdfTerm;

class DecodeTest {
  @ParameterizedTest
  @EnumSource
  void everyMethodGivesTheTermsInTheOrderOfTheRows(DecodeMethod method) throws IOException {
    PhysicalNode<EncodedPath> input =
        given(
            EncodedPath.Type.INSTANCE,
            paths("Simon ^knows Peter knows Simon", "Alex", "Chris knows Alex"));
    assertThat(
            run(
                new Decode<>(
                    input, PathDecoding.WHOLE_PATH, new Shape.Paths(false, false), method)))
        .usingRecursiveComparison()
        .isEqualTo(
            List.of(
                new Row.OfPath(
                    iris("Simon", "Peter", "Simon"),
                    iris("knows", "knows"),
                    new boolean[] {true, false}),
                new Row.OfPath(iris("Alex"), iris(), new boolean[0]),
                new Row.OfPath(iris("Chris", "Alex"), iris("knows"), new boolean[1])));
  }

  @ParameterizedTest
  @EnumSource
  void rowsWithoutATermComeThroughToo(DecodeMethod method) throws IOException {
    Shape.Summaries shape = new Shape.Summaries(AggregateFunction.COUNT, Grouping.LENGTH);
    PhysicalNode<PartialAggregate> input =
        given(
            PartialAggregate.Type.INSTANCE,
            List.of(PartialAggregate.ofCount(2, 10), PartialAggregate.ofCount(1, 1)));
    assertThat(run(new Decode<>(input, new SummaryDecoding(shape), shape, method)))
        .containsExactly(
            new Row.OfSummary(List.of(), 2, Map.of(AggregateFunction.COUNT, BigDecimal.TEN)),
            new Row.OfSummary(List.of(), 1, Map.of(AggregateFunction.COUNT, BigDecimal.ONE)));
  }

  @Test
  void aTotalOfNoNumbersHasACountButNoSum() throws IOException {
    PhysicalNode<PartialAggregate> total =
        given(PartialAggregate.Type.INSTANCE, List.of(PartialAggregate.ofCount(0, 10)));
    assertThat(
            run(new TotalRow(total, new Shape.Summaries(AggregateFunction.COUNT, Grouping.NONE))))
        .containsExactly(
            new Row.OfSummary(List.of(), null, Map.of(AggregateFunction.COUNT, BigDecimal.TEN)));
    assertThat(run(new TotalRow(total, new Shape.Summaries(AggregateFunction.SUM, Grouping.NONE))))
        .isEmpty();
  }

  private static RdfTerm[] iris(String... names) {
    return Stream.of(names)
        .map(name -> RdfTerm.iri(SampleStores.NAMESPACE + name))
        .toArray(RdfTerm[]::new);
  }
}
