package org.rdfpath.jobs.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IsoDateTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2021-06-01                              | 2021-06-01
          2021-06-01-05:00                        | 2021-06-01-05:00
          2021-06-01 10:00                        | 2021-06-01T10:00:00
          2021-06-01 9:05:00                      | 2021-06-01T09:05:00
          2021-06-01 10:00:00.5+00                | 2021-06-01T10:00:00.5Z
          2021-06-01t10:00:00,1234567891z         | 2021-06-01T10:00:00.123456789Z
          2021-06-01T10:00:00-0530                | 2021-06-01T10:00:00-05:30
          2021-06-01 10:00:00 UTC                 | 2021-06-01T10:00:00Z
          2021-06-01 10:00:00 +0200 CEST          | 2021-06-01T10:00:00+02:00
          2021-06-01T10:00[Europe/Berlin]         | 2021-06-01T10:00:00+02:00
          2021-12-31T24:00:00Z                    | 2022-01-01T00:00:00Z
          2016-12-31T23:59:60Z                    | 2016-12-31T23:59:59Z
          """)
  void readsWhatProgramsWrite(String text, String xsd) {
    assertThat(IsoDate.parse(text).map(date -> date.term().value())).contains(xsd);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-02-30",
        "2021-06-01-05",
        "2021-06-01T24:00:01",
        "2021-06-01 10:00 or so",
        "2021-06-01T10:00+25",
        "2021-06-01T10:00[Nowhere]"
      })
  void readsNothingElse(String text) {
    assertThat(IsoDate.parse(text)).isEmpty();
  }
}
