package org.rdfpath.jobs.display;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.path.PathQuery;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.path.rules.PathRules;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.plan.PlanText;
import org.rdfpath.store.Store;

class DisplayNamesTest {
  private static final Store STORE =
      SampleStores.load(
          """
          @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
          @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
          :all :has :n1, :n2, :n3, :n4, :n5, :n6, :n7, "50%25_off", <http://example.org/A%C3%B1o_%28song%29>,
            <http://example.org/bad%E9%5F%> .
          :n1 skos:prefLabel "preferred"@fr ; rdfs:label "label"@en .
          :n2 rdfs:label "Aachen"@de, "plain", "colour"@en-GB, "english"@EN .
          :n3 :name "b"@it, "a"@fr ; :title "Dr" ; :code "N3" .
          :n4 :title "z", "y"@fr .
          :n5 :name "Farbe"@de, "colour"@en-GB, "middle"@enm .
          :n6 :name "", [] .
          :n7 :name :Some_Page .
          :n1 <urn:direct:P1> :n2 . :P1 rdfs:label "lent" .
          :n2 <urn:direct:P2> :n3 . :P2 rdfs:label "one" . <urn:other:P2> rdfs:label "two" .
          :n3 :P3 :n4 . :P3 rdfs:label "own" . <urn:other:P3> rdfs:label "other" .
          """);

  private static final NameOptions SHOWN = new NameOptions(List.of(), List.of("en"), true);

  private static Plan<Row> plan(
      Store store, String query, NameOptions names, Configuration conf, String... disabled) {
    return new PathQuery(store, conf, names)
        .plan(query, new QueryOptions(Cycles.ALL, Shortest.ANY, false, Set.of(disabled), false));
  }

  private static List<String> texts(List<Row> rows) {
    return rows.stream().map(row -> row.everyTerm().map(row::shown).collect(joining("|"))).toList();
  }

  private static List<String> names(String query, NameOptions names) throws IOException {
    return texts(
        Fixtures.rows(
            STORE, plan(STORE, query, names, Fixtures.conf()), Fixtures.conf(), Execution.AUTO));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      AUTO;      a=b;                    ; and choose them in place
      MAPREDUCE; a=b;                    ; and choose them in place
      AUTO;      rdfpath.decode.bytes=1; ; if the rows turn out few
      AUTO;      a=b;                 all; ) by two shuffles
      MAPREDUCE; a=b;                 all; ) by two shuffles
      """)
  void everyMethodGivesTheSameNames(
      Execution execution, String setting, @Nullable String disabled, String method)
      throws IOException {
    Configuration conf = Fixtures.conf(setting);
    Plan<Row> plan =
        plan(
            STORE,
            ":all :: has.nodes()",
            SHOWN,
            conf,
            disabled == null ? new String[0] : PathRules.ALL.names().toArray(new String[0]));
    assertThat(PlanText.lines(plan.root()))
        .anyMatch(line -> line.text().contains("find names (") && line.text().contains(method));
    assertThat(texts(Fixtures.profiledRows(STORE, plan, conf, execution)))
        .containsExactlyInAnyOrder(
            "preferred",
            "english",
            "a",
            "z",
            "colour",
            "n6",
            "Some Page",
            "50%25_off",
            "Año (song)",
            "bad%E9%5F%");
  }

  @Test
  void languagesWinInOrderAndGivenPropertiesReplaceTheUsual() throws IOException {
    String query = ":all :: has [equals(n2) or equals(n3) or equals(n4)].nodes()";
    assertThat(names(query, new NameOptions(List.of(), List.of("it", "fr", "de"), true)))
        .containsExactlyInAnyOrder("Aachen", "b", "y");
    assertThat(names(query, new NameOptions(List.of("code", "title"), List.of("en"), true)))
        .containsExactlyInAnyOrder("n2", "N3", "z");
  }

  @Test
  void aPredicateBorrowsOnlyFromTheOneNamedNodeWithItsLabel() throws IOException {
    assertThat(names("n1 :: P1 > P2 > P3", SHOWN))
        .containsExactly("preferred|english|a|z|lent|P2|own");
  }

  @Test
  void shufflesKeepTheOrderOfRowsWithAndWithoutTerms() throws IOException {
    Configuration conf = Fixtures.conf();
    String[] rules = PathRules.ALL.names().toArray(new String[0]);
    for (String query :
        List.of("* :: *.count(by start).top(3)", ":all :: *(1..2).count(by length).top(2)")) {
      List<Row> plain =
          Fixtures.rows(STORE, plan(STORE, query, NameOptions.DEFAULT, conf), conf, Execution.AUTO);
      assertThat(plain).hasSizeGreaterThan(1).allMatch(row -> row.names().isEmpty());
      assertThat(Fixtures.rows(STORE, plan(STORE, query, SHOWN, conf, rules), conf, Execution.AUTO))
          .map(row -> row.with(Map.of()))
          .isEqualTo(plain);
    }
  }

  /** The records pass through files and two further shuffles with their values. */
  @Test
  void manyRowsAreShuffledWhenNothingFitsInMemory() throws IOException {
    Store crowd = SampleStores.crowd();
    NameOptions byAge = new NameOptions(List.of("age"), List.of("en"), true);
    Configuration small = Fixtures.conf("rdfpath.decode.bytes=1");
    List<String> expected =
        texts(
            Fixtures.rows(
                crowd,
                plan(crowd, "* :: knows", byAge, Fixtures.conf()),
                Fixtures.conf(),
                Execution.AUTO));
    assertThat(expected)
        .hasSizeGreaterThan(5_000)
        .allMatch(row -> row.matches("\\d+\\|\\d+\\|knows"));
    assertThat(
            texts(
                Fixtures.rows(
                    crowd, plan(crowd, "* :: knows", byAge, small), small, Execution.AUTO)))
        .isEqualTo(expected);
  }

  @Test
  void recordsCarryNamesBothWays() throws IOException {
    for (String query : List.of("n1 :: P1", "n1 :: P1.nodes()", "n1 :: P1.count(by end)")) {
      Plan<Row> plan = plan(STORE, query, SHOWN, Fixtures.conf());
      Row row = Fixtures.rows(STORE, plan, Fixtures.conf(), Execution.AUTO).get(0);
      AvroCodec<Row> codec = new AvroCodec<>(plan.root().type());
      assertThat(codec.fromBytes(codec.toBytes(row)).names())
          .containsValue("english")
          .isEqualTo(row.names());
    }
  }
}
