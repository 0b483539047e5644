package org.rdfpath.jobs.sparql.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.util.NodeIsomorphismMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.jobs.sparql.RandomSparql;
import org.rdfpath.jobs.sparql.Sparql;
import org.rdfpath.jobs.sparql.syntax.AlgebraIndex;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/** The query that is sent for a SERVICE means what was written. */
class ServiceQueriesTest {
  /** Each SERVICE of a query as it is sent, parsed without the prefixes and the base. */
  private static List<Query> sent(PreparedQuery prepared) throws IOException {
    List<Query> queries = new ArrayList<>();
    for (OpService service : AlgebraIndex.of(prepared.algebra()).services()) {
      String text =
          new ServiceQueries(service.getSubOp(), prepared.text(service), List.of()).plain();
      queries.add(
          PreparedQuery.parse(text, "http://elsewhere.example/", new Prefixes(Map.of())).query());
    }
    return queries;
  }

  private static void assertSentAsWritten(String prologue, String group) throws IOException {
    PreparedQuery alone = Sparql.parse(prologue + " SELECT * { " + group + " }");
    PreparedQuery around =
        Sparql.parse(prologue + " SELECT * { ?x ?y ?z SERVICE <http://e/> " + group + " ?z ?y 1 }");
    assertThat(sent(around)).hasSize(1);
    assertThat(
            Algebra.compile(sent(around).get(0)).equalTo(alone.algebra(), new NodeIsomorphismMap()))
        .as("%s was sent as %s", group, sent(around))
        .isTrue();
  }

  @Test
  void randomPatterns() throws IOException {
    for (int seed = 0; seed < 500; seed++) {
      assertSentAsWritten("", new RandomSparql(seed).group(2).toString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ ?s ^(^:p) ?o }",
        "{ ?s ^(:p*)/(^:q)+/!(^:r|a) ?o }",
        "{ ?s <relative> <../up#x>, <> }",
        "{ ?s :p '1.'^^xsd:decimal, '+1'^^xsd:integer, 1E0, '1'^^xsd:double, 'TRUE'^^xsd:boolean }",
        "{ ?s :a\\/b 'x'@de-CH, '''two\n"
            + "lines } # {''', '\\u00e9\\\\u00e9\\U0001F600' # a } comment\n"
            + " }",
        "{ ?s :p ?o FILTER(?o - -1 < ?o -1 && ?o<2 || - (- ?o) > 1) }",
        "{ ?s :p ( 1 [ :q ( # nothing\n ) ] ), [ # nothing\n ] }",
        "{ SERVICE SILENT <http://f/> { ?s\t:p\r\n?o } }",
        "{ SELECT (GROUP_CONCAT(?o; SEPARATOR='\\'') AS ?all) { ?s :p ?o } HAVING(COUNT(*) > 1) }"
      })
  void awkwardPatterns(String group) throws IOException {
    assertSentAsWritten("", group);
  }

  @Test
  void aDeclaredBaseGoesAlong() throws IOException {
    assertSentAsWritten("BASE <http://b/c/> PREFIX r: <d/>", "{ r:s <p> ?o BIND(IRI('e') AS ?i) }");
  }

  @Test
  void eachServiceGetsItsOwnText() throws IOException {
    PreparedQuery prepared =
        Sparql.parse(
            "SELECT * { OPTIONAL { SERVICE :e { ?a :p 1 } } { SELECT ?b { SERVICE :e { ?b :p 2 } }"
                + " } MINUS { SERVICE :e { ?c :p 3 } } }");
    assertThat(sent(prepared).stream().map(Query::getResultVars))
        .containsExactly(List.of("a"), List.of("b"), List.of("c"));
  }
}
