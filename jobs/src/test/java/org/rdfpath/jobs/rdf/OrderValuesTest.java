package org.rdfpath.jobs.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdfpath.store.term.RdfTerm;

class OrderValuesTest {
  @ParameterizedTest
  @CsvSource({
    "-1.50, -1.5",
    "1970-01-02, 86400",
    "2024-02-29T00:00:01, 1709164801",
    "2024-02-29T00:00:01Z, 1709164801",
    "2024-02-29 02:00:01.25+02:00, 1709164801.25",
    "2024-02-28T24:00:00, 1709164800",
    "1969-12-31T23:59:59, -1",
    "8:15, 29700",
    "25:10:00, 90600",
    "10:00:00.5+01:00, 32400.5"
  })
  void readsNumbersAndTimes(String text, BigDecimal value) {
    assertThat(OrderValues.of(RdfTerm.literal(text, "", ""))).isEqualByComparingTo(value);
  }

  @ParameterizedTest
  @CsvSource({
    "2023-02-29T00:00:00",
    "2024-13-01T00:00:00",
    "2024-01-01T00:00:0x",
    "8:61",
    "Monday",
    "''"
  })
  void readsNothingElse(String text) {
    assertThat(OrderValues.of(RdfTerm.literal(text, "", ""))).isNull();
    assertThat(OrderValues.of(RdfTerm.iri("urn:5"))).isNull();
  }
}
