package org.rdfpath.jobs.sparql.functions;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdfpath.jobs.sparql.Sparql;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.BadInputException;

/** What the client of an endpoint builds is bounded, and passing a bound ends the query. */
class SizeLimitsTest {
  /** Binds {@code ?v20} to a string of just the greatest length. */
  private static final String LONGEST = chain("'%'", "CONCAT(?v, ?v)", 20);

  @TempDir static Path folder;

  private static Store store;

  @BeforeAll
  static void load() throws IOException {
    store = Sparql.store(folder, ":s :p '" + "x".repeat(1_500_000) + "' ; :n 1, 2, 3 .");
  }

  @AfterAll
  static void close() throws IOException {
    store.close();
  }

  /** BINDs that apply a step to {@code ?v} again and again. */
  private static String chain(String first, String step, int times) {
    return "BIND("
        + first
        + " AS ?v0) "
        + several(times, i -> "BIND(" + step.replace("?v", "?v" + i) + " AS ?v" + (i + 1) + ")");
  }

  private static String several(int times, IntFunction<String> part) {
    return IntStream.range(0, times).mapToObj(part).collect(joining(" "));
  }

  private static void assertRefused(String query, String message) {
    assertThatThrownBy(() -> Sparql.rows(store, Sparql.parseUntrusted(query)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          'a'; CONCAT(?v, ?v); CONCAT would build a string longer than the limit of 1048576
          'a'; COALESCE(CONCAT(?v, ?v), 'a'); CONCAT would build
          'a'; ?v + ?v; '+' would build a string
          'aa'; REPLACE(?v, 'a', ?v); REPLACE would build
          'a'; REPLACE(?v, '.+', '$0$0'); REPLACE would build
          10; ?v * ?v; '*' would build a number longer than the limit of 10000 digits
          0.1; ?v * ?v; '*' would build a number
          2; ?v / (1 / ?v); '/' would build a number
          '9'; CONCAT(?v, STR(xsd:integer(?v))); a cast would build a number
          '9'; CONCAT(?v, STR(STRDT(?v, xsd:decimal))); STRDT would build a number
          """)
  void doubling(String first, String step, String message) {
    assertRefused("ASK { " + chain(first, step, 40) + " }", message);
  }

  @Test
  void growingOnce() {
    assertRefused("ASK { " + LONGEST + " FILTER(ENCODE_FOR_URI(?v20)) }", "ENCODE_FOR_URI would");
    assertRefused("ASK { " + LONGEST.replace('%', 'ß') + " FILTER(UCASE(?v20)) }", "UCASE would");
    assertRefused(
        "SELECT (GROUP_CONCAT(?v19) AS ?all) { ?s :n ?n " + LONGEST + " }", "GROUP_CONCAT would");
    assertRefused("ASK { FILTER(" + "9".repeat(10_001) + ") }", "the query would build a number");
  }

  @Test
  void manyLongStringsAtOnce() {
    for (String query :
        List.of(
            "SELECT * { " + LONGEST + several(9, i -> "BIND(LCASE(?v20) AS ?w" + i + ")") + " }",
            "ASK { " + LONGEST + " FILTER(CONCAT(" + several(9, i -> "?v20,") + " '')) }",
            "SELECT * { " + LONGEST + " } ORDER BY " + several(9, i -> "?v20"),
            "SELECT * { "
                + several(9, i -> "{ SELECT (?v20 AS ?w" + i + ") { " + LONGEST + " } }")
                + " }")) {
      assertRefused(query, "the strings of one solution would pass the limit of 8388608");
    }
  }

  @Test
  void whatIsWithinTheBoundsOrStoredIsAnswered() throws IOException {
    assertThat(
            Sparql.rows(
                store,
                Sparql.parseUntrusted(
                    "SELECT (STRLEN(?v20) AS ?a) (STRLEN(UCASE(STR(?o))) AS ?b) { ?s :p ?o "
                        + LONGEST
                        + " }")))
        .containsExactly("1048576 1500000");
    assertThat(Sparql.rows(store, "SELECT (STRLEN(CONCAT(?v20, ?v20)) AS ?n) { " + LONGEST + " }"))
        .containsExactly("2097152");
  }
}
