package org.rdfpath.jobs.sparql.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sys.JenaSystem;
import org.junit.jupiter.api.Test;
import org.rdfpath.store.term.RdfTerm;

class TermValuesTest {
  /** For each datatype, texts of which several are equal to others, in it or in another. */
  private static final String LITERALS =
      """
      integer 0 1 01 16777216 16777217 1152921573326323713
      decimal 0.1 1.0 -0.0 1.00000005960464477539062500001
      float 0.1 1 -0 16777216 1.0000001 1152921642045800448 INF 1e39
      double 0.1 1e0 -0e0 1.0000000596046448 INF NaN
      boolean true 1 false 0
      string a 1 true
      token a
      anyURI a
      dateTime 2020-01-01T00:00:00Z 2019-12-31T24:00:00Z 2020-01-01T01:00:00.0+01:00 2020-01-01T00:00:00
      dateTimeStamp 2020-01-01T00:00:00Z
      date 2020-01-01Z 2020-01-01+00:00 2020-01-01 2020-01-02+12:00 2020-01-01-12:00
      time 04:00:00Z 23:00:00-05:00 05:00:00+01:00 00:00:00 24:00:00
      gYear 2020 2020Z 2020+00:00 2021+12:00 2020-05:00
      gYearMonth 2020-01Z 2020-02+12:00 2020-01
      gDay ---02+12:00 ---01-12:00
      gMonthDay --03-01+12:00 --02-29-12:00 --02-28-12:00
      duration P1Y P12M P1D PT24H P0D -PT0S P400Y P146097D
      dayTimeDuration P1D PT86400.0S
      yearMonthDuration P1Y P0M
      hexBinary 0a 0A
      """;

  @Test
  void equalValuesHaveOneHash() {
    JenaSystem.init();
    List<NodeValue> values = new ArrayList<>();
    for (String line : LITERALS.lines().toList()) {
      List<String> words = List.of(line.split(" "));
      words.stream()
          .skip(1)
          .forEach(
              text ->
                  values.add(TermValues.of(RdfTerm.literal(text, RdfTerm.XSD + words.get(0), ""))));
    }
    Stream.of("en", "EN").forEach(tag -> values.add(TermValues.of(RdfTerm.literal("a", "", tag))));
    int equalPairs = 0;
    for (NodeValue left : values) {
      for (NodeValue right : values) {
        if (Objects.equals(Functions.equal(left, right), true)) {
          equalPairs++;
          assertThat(TermValues.hash(left))
              .as("%s = %s", left, right)
              .isEqualTo(TermValues.hash(right));
        }
      }
    }
    assertThat(equalPairs).isGreaterThan(2 * values.size());
  }
}
