package org.rdfpath.parser;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrdersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a {increasing(sent)} > b > c {increasing(paid)}; 0 0
          a {increasing(t)} > b {decreasing(t)}; 0 0
          a {increasing(t)} > b {decreasing(amount)}; 0 1
          a {increasing(t) and increasing(n)} > b {increasing(n) and increasing(t)}; 0 1 1 0
          a {increasing(sent) and decreasing(n)} > b {decreasing(n) and increasing(paid)}; 0 1 1 0
          (a {increasing(n)} | b) {increasing(t)}; 1 0
          """)
  void aCheckContinuesTheSamePropertyOrElseTheSameDirection(String steps, String clocks) {
    Query query = QueryParser.parse("* :: " + steps);
    Orders orders = Orders.of(query);
    assertThat(
            Charges.in(query.steps())
                .map(check -> String.valueOf(orders.clockOf((Condition.Order) check)))
                .collect(joining(" ")))
        .isEqualTo(clocks);
  }
}
