package org.rdfpath.tools.language;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentCompletionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a.components(;                               strong
          a.communities(;                              propagation resolution weight
          a.communities(propagation,;                  iterations
          a.pagerank(from = {b, c}, damping = 0.5,;    tolerance iterations weight
          a.pagerank(weight =;                         cost paths
          a.pagerank(damping =;                        ''
          a.count(;                                    no algorithm
          a.pagerank().top(;                           no algorithm
          """)
  void offersWhatTheCallStillTakes(String text, String offers) {
    assertThat(
            ArgumentCompletion.after("* :: " + text)
                .map(words -> words.collect(joining(" ")))
                .orElse("no algorithm"))
        .isEqualTo(offers);
  }
}
