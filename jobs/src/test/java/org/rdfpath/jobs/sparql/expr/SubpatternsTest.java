package org.rdfpath.jobs.sparql.expr;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdfpath.jobs.sparql.Sparql;
import org.rdfpath.store.Store;

/** Which parts of a pattern see the solution that an EXISTS tests. */
class SubpatternsTest {
  @TempDir static Path folder;

  private static Store store;

  @BeforeAll
  static void load() throws IOException {
    store = Sparql.store(folder, ":a :n 1 ; :p :b . :b :n 2 ; :q :c .");
  }

  @AfterAll
  static void close() throws IOException {
    store.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          :a; ?s :p ?o OPTIONAL { ?o :n ?m OPTIONAL { ?o :q ?z } }
          :a; ?s :p ?o { ?o :n ?m FILTER(?m > ?k) } UNION { ?o :q ?m FILTER(?k = 2) }
          :a; ?s :p ?o OPTIONAL { { ?o :n ?m FILTER(?m > ?k) } } FILTER(BOUND(?m))
          :a; SELECT ?s { ?s :p ?k }
          ''; SELECT ?s ?k { ?s :p ?k }
          ''; SELECT * { ?s :p ?o FILTER(BOUND(?k)) }
          :a :b; SELECT ?s { ?s ?p ?o } ORDER BY ?s LIMIT 1
          :b; SELECT ?s (COUNT(*) AS ?k) { ?s ?p ?o } GROUP BY ?s
          :b; ?s :n ?m MINUS { ?s :p ?o }
          :a :b; ?s :n ?m MINUS { ?x :p ?o }
          :b; VALUES ?k { 2 3 }
          :a; BIND(1 AS ?k)
          :a; ?s (:p|:q)+ :c FILTER NOT EXISTS { ?x :n ?m FILTER(?m < ?k) }
          """)
  void exists(String expected, String pattern) throws IOException {
    String query = "SELECT ?s { ?s :n ?k FILTER EXISTS { " + pattern + " } } ORDER BY ?s";
    assertThat(String.join(" ", Sparql.rows(store, query))).isEqualTo(expected);
  }
}
