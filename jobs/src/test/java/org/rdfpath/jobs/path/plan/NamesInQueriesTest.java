package org.rdfpath.jobs.path.plan;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.path.PathQuery;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.parser.QueryException;
import org.rdfpath.store.Store;

/** What names and labels resolve to, and what is said when they mislead. */
class NamesInQueriesTest {
  private static final Store STORE =
      SampleStores.load(
          """
          @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
          @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
          :T1 rdfs:label "Upton"@en, "Upton"@de, "Uptonne"@fr-CA ; :near :T2 ; :R5 :T3 ; :size 26 .
          :T2 rdfs:label "Downton"@en ; :size "26" ; <urn:direct:P47> :T3 .
          :T3 :name "Forest of Dean" ; :page <http://example.net/wiki/Dean> ; :short "Dean" .
          :R5 rdfs:label "part of"@en .
          :P47 rdfs:label "borders" .
          :R6 rdfs:label "twin" . :R7 rdfs:label "twin" . :a :R6 :b ; :R7 :b, :c .
          :city :title "Lux" ; a :C1 . :C1 rdfs:label "City" .
          :state :name "Lux" ; a :State ; :near :city, :T2 .
          :lower :name "mars" ; :near :a . :upper :name "Mars" ; :near :b .
          <http://example.org/AC%2FDC> <http://example.org/played%20in> <http://example.org/A%c3%b1o_%28song%29> .
          <http://example.org/a%2Fb> :near :a ; :short "a/b" .
          """);

  private static Plan<Row> plan(String query, String... properties) {
    return new PathQuery(
            STORE, Fixtures.conf(), new NameOptions(List.of(properties), List.of("en"), false))
        .plan(query, QueryOptions.DEFAULT);
  }

  private static String ends(Plan<Row> plan) throws IOException {
    return Fixtures.rows(STORE, plan, Fixtures.conf(), Execution.AUTO).stream()
        .map(row -> ((Row.OfPath) row).nodes())
        .map(nodes -> nodes[nodes.length - 1].label())
        .sorted()
        .collect(joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
      named(Upton) :: near                            => T2
      named(UPTONNE) :: near                          => T2
      named(mars) :: near                             => a
      named(Mars) :: near                             => b
      named(Upton) :: named('Part Of')                => T3
      named('forest of dean') :: ^named(borders)      => T2
      T1 :: *(*).distance(named('Forest of Dean'))    => T3
      * [near = equals(named(Downton))] :: size       => 26
      T1 :: * [not equals(named(Downton))] [name]     => T3
      "Upton"@DE :: ^label                            => T1
      "26"^^xsd:integer :: ^size                      => T1
      "26"^^xsd:string :: ^size                       => T2
      * :: label [equals("Upton"@de)]                 => Upton
      * :: size [min("26"^^xsd:integer)]              => 26 26
      'AC/DC' :: 'played in'                          => A%c3%b1o_%28song%29
      'Año (song)' :: ^*                              => AC%2FDC
      'a/b' :: ^short                                 => a%2Fb
      """)
  void resolves(String query, String ends) throws IOException {
    assertThat(ends(plan(query))).isEqualTo(ends);
    assertThat(plan(query).notices()).isEmpty();
  }

  @Test
  void givenPropertiesReplaceTheUsual() throws IOException {
    for (String property : List.of("short", "SHORT", ":short", "<http://example.org/short>")) {
      assertThat(ends(plan("named(Dean) :: ^R5", property))).isEqualTo("T1");
    }
    assertThatThrownBy(() -> plan("named(Upton) :: near", "short"))
        .hasMessageContaining("no node is named 'Upton' by short");
    assertThatThrownBy(() -> plan("T1 :: near", "shirt"))
        .hasMessageContaining("no naming property 'shirt'; did you mean 'short'");
  }

  @Test
  void severalMatchesAreListedWithTheBestConnectedFirst() {
    assertThatThrownBy(() -> plan("named(Lux) :: near"))
        .hasMessageStartingWith(
            """
            line 1, column 1: 2 nodes are named 'Lux'; write one of these:
                <http://example.org/state> (State, 4 edges)
                <http://example.org/city> (City, 3 edges)
            """);
    assertThatThrownBy(() -> plan("a :: named(twin)"))
        .hasMessageContaining("R7> (2 edges)\n    <http://example.org/R6> (1 edge)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
      named(Dwnton) :: near           => no node is named 'Dwnton' by label, name or title; did you mean named(Downton)?
      named(forest) :: near           => did you mean named('Forest of Dean')?
      named(T1) :: near               => did you mean the label 'T1'?
      named(MARS) :: near             => 2 nodes are named 'MARS'
      T1 :: named('port of')          => no edge is named 'port of' by label, name or title; did you mean named('part of')?
      T1 :: named(Upton)              => no edge is named 'Upton'
      T1 :: borders                   => the store has no edge 'borders'; did you mean named(borders)?
      "Upton"@it :: ^label            => no literal 'Upton'@it; did you mean 'Upton'@de or 'Upton'@en?
      T1 :: * [prefix(named(Upton))]  => only equals(…) takes
      """)
  void refuses(String query, String message) {
    assertThatThrownBy(() -> plan(query))
        .isInstanceOf(QueryException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
      Upton :: near                      => the start is a literal, which no edge leaves; for what has this name, write named(Upton);
      Upton :: ^near                     => write named(Upton)
      26 :: near                         => no edge leaves; to find what has it, ask: 26 :: ^*
      T1 :: near(*).distance(Downton)    => the target is a literal, which the last step does not reach; for what has this name, write named(Downton)
      'Dean' :: ^short                   => 'Dean' means <http://example.net/wiki/Dean>, which the first step does not leave; for the literal, write 'Dean'^^xsd:string
      T3 :: short.distance(Dean)         => for the literal, write 'Dean'^^xsd:string
      * [near = equals(Downton)] :: size => write named(Downton)
      T1 :: (near | R5) [equals(Downton)] => write named(Downton)
      * :: label [equals("Upton"@it)]    => did you mean 'Upton'@de or 'Upton'@en?
      'a/b' :: near                      => for the node, write <http://example.org/a%2Fb>
      """)
  void explainsAnEmptyAnswer(String query, String hint) throws IOException {
    assertThat(ends(plan(query))).isEmpty();
    assertThat(plan(query).notices()).singleElement().asString().contains(hint);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "T2 :: near",
        "Dean :: near",
        "Upton :: ^label",
        "T1 :: (near > label).distance(Downton)",
        "T1 :: near [not equals(T2)]"
      })
  void hintsAtNothingWhereNoLabelMisleads(String query) {
    assertThat(plan(query).notices()).isEmpty();
  }
}
