package org.rdfpath.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisChainTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "* :: a.components()",
        "* :: a.components(strong).sizes().bottom(5)",
        "* :: a.communities(resolution = 0.5, weight = paths).count()",
        "* :: a.communities(propagation, iterations = 3).limit(2)",
        "* :: a.pagerank(damping = .9, tolerance = 1e-9, iterations = 7, from = {b, ex:c, 'd e'}, weight = cost).top(10)",
        "* :: a.pagerank(from = named(Ann))",
        "* :: a.triangles().top(1)",
        "* :: a.clustering()",
        "* :: a.betweenness(samples = 100)",
        "* :: a(*).longest()"
      })
  void printsAsItIsWritten(String query) {
    assertThat(QueryPrinter.print(QueryParser.parse(query))).isEqualTo(query);
  }

  @Test
  void anEdgeWhoseLabelEndsLikeAFunctionIsStillRepeated() {
    assertThat(QueryParser.parse("* :: a.components(2)").result())
        .isEqualTo(new Result.Paths(Result.NO_LIMIT));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          pagerank(damping = 1)              | 27 | damping must be a number from 0 up to, but not including, 1, not 1
          pagerank(damping = NaN)            | 27 | not NaN
          pagerank(tolerance = 0)            | 29 | tolerance must be a number above 0
          pagerank(iterations = 2.5)         | 30 | a whole number from 0 to 1000000
          pagerank(weight = amount)          | 26 | weight must be cost or paths
          pagerank(damping)                  | 17 | expected damping = and then a number
          pagerank(0.85)                     | 17 | pagerank() does not take '0.85'; expected damping = …, tolerance
          pagerank(from = b, from = c)       | 27 | from is given twice
          components(stong)                  | 19 | expected strong
          communities(iterations = 3)        | 20 | expected propagation, resolution = … or weight = …
          betweenness(samples = 0)           | 30 | from 1 to
          triangles(weight = cost)           | 18 | expected ')'
          components().top(3)                | 21 | write sizes().top(10)
          pagerank().sizes()                 | 19 | expected top, bottom or limit
          components().count(by end)         | 27 | takes no argument
          count(by end).pagerank()           | 22 | cannot stand here
          """)
  void anErrorHasItsPlace(String calls, int column, String message) {
    assertThatThrownBy(() -> QueryParser.parse("* :: a." + calls))
        .hasMessageContaining(message)
        .hasMessageContaining("column " + column);
  }
}
