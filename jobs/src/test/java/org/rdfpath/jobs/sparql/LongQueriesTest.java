package org.rdfpath.jobs.sparql;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.BadInputException;

/** Queries as programs write them, with thousands of operands. */
class LongQueriesTest {
  private static final Store STORE = SampleStores.load(":a :p 7, 3999, 4000 ; :p3999 :b .");

  private static String chain(int operands, String operand, String operator) {
    return IntStream.range(0, operands)
        .mapToObj(i -> operand.replace("#", Integer.toString(i)))
        .collect(joining(operator));
  }

  private static List<String> rows(String query) throws IOException {
    return Sparql.rows(STORE, query);
  }

  @Test
  void alternativesInAFilter() throws IOException {
    String query = "SELECT ?o { ?s :p ?o FILTER(" + chain(4000, "?o = #", " || ") + ") }";
    assertThat(rows(query)).containsExactlyInAnyOrder("7", "3999");
    assertThat(
            Sparql.solutions(
                STORE, Sparql.parse(query), Fixtures.conf(), Execution.MAPREDUCE, false))
        .hasSize(2);
  }

  @Test
  void chainsWhereverAnExpressionStands() throws IOException {
    String any = chain(4000, "?o = #", " || ");
    assertThat(rows("SELECT (SUM(IF(" + any + ", 1, 0)) AS ?n) { ?s :p ?o }")).containsExactly("2");
    assertThat(rows("SELECT ?o { ?s :p ?o } ORDER BY (" + any + ") ?o"))
        .containsExactly("4000", "7", "3999");
    assertThat(rows("SELECT ?o { ?s :p ?o FILTER NOT EXISTS { ?s :p ?o FILTER(" + any + ") } }"))
        .containsExactly("4000");
    assertThat(rows("SELECT ?o { ?s :p ?o FILTER(" + chain(4000, "?o != #", " && ") + ") }"))
        .containsExactly("4000");
  }

  @Test
  void manyFilters() throws IOException {
    String filters = chain(4000, "FILTER(?o != #)", " ");
    assertThat(rows("SELECT ?o { ?s :p ?o " + filters + " }")).containsExactly("4000");
    assertThat(rows("SELECT ?o { :a :p3999 ?b OPTIONAL { :a :p ?o " + filters + " } }"))
        .containsExactly("4000");
  }

  @Test
  void unionsAndAlternativePaths() throws IOException {
    assertThat(rows("SELECT ?s {" + chain(4000, "{ ?s :p # }", " UNION ") + "}")).hasSize(2);
    assertThat(rows("SELECT ?o { :a " + chain(4000, ":p#", "|") + " ?o }")).containsExactly(":b");
    assertThat(rows("SELECT ?o { :a (" + chain(4000, ":p#", "|") + ")+ ?o }"))
        .containsExactly(":b");
  }

  @Test
  void whatIsTooDeepIsRefusedInWords() {
    for (String pattern :
        List.of(
            chain(20_000, "OPTIONAL { ?s :p ?o# }", " "),
            "FILTER(" + chain(20_000, "#", " + ") + " > 0 && (" + chain(70, "?o", "||") + "))")) {
      assertThatThrownBy(() -> rows("SELECT ?o { ?s :p ?o " + pattern + " }"))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("nests too deep");
    }
  }
}
