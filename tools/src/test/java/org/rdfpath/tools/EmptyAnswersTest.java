package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A name that matches nothing, or a test of values of another kind, draws a notice. */
@Tag("slow")
class EmptyAnswersTest {
  @TempDir static Path folder;
  private static Path store;

  @BeforeAll
  static void load() throws IOException {
    store =
        Cli.load(
            folder,
            Files.writeString(
                folder.resolve("g.ttl"),
                """
                @prefix : <http://e/> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
                :vim a :Package ; :needs :libc6 {| :since "last year" ; :weight 2 |} ;
                  :size "12 kB" ; :stars 5 ; :zip "4051" ; :title "Vim"@en ; :home "http://e/site" ;
                  :made "31.01.2013" ; :seen "2021-06-01" ; :born "1991-11-02"^^xsd:date ;
                  :mixed "n/a", 7 .
                :libc6 a :Library ; :size "3 MB" ; :stars 9 ; :name "GNU C" .
                """));
  }

  private static String notices(String query) {
    String command = query.contains("::") ? "query" : "sparql";
    return Cli.run(command, "--store", store, query.contains("::") ? query : "ASK {" + query + "}")
        .succeeded()
        .err();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
      vim :: needs [not equals(libc66)]        => equals(libc66) holds for nothing: the store has no node 'libc66'; did you mean 'libc6'?
      * [equals(libc66) or stars] :: stars     => did you mean 'libc6'?
      vim :: needs [equals(:libc66)]           => did you mean <http://e/libc6>?
      vim :: needs [equals('http://e/libc6')]  => did you mean <http://e/libc6>?
      * [type = equals(package)] :: stars      => did you mean 'Package'?
      * [home = equals(<http://e/vim>)] :: zip => home never leads to that; it has values such as "http://e/site"
      * [home = equals(<http://e/site>)] :: zip => did you mean 'http://e/site'?
      * :: title [equals("Vim"@de)]            => did you mean 'Vim'@en?
      * :: size [min(10)]                      => min(10) holds only for numbers, and size leads to none; it has values such as "12 kB"
      * [size = equals(12)] :: stars           => it has values such as "12 kB"
      * :: needs [not stars = min(1) or size = max(10)] => max(10) holds only for numbers
      * :: needs [min(1)]                      => needs leads to none
      * [min(1)] :: needs                      => min(1) holds only for numbers
      * :: (needs [size = min(1)] | needs)     => min(1) holds only for numbers
      * :: seen [min(2021)]                    => for a date, write one such as '2021-01-01'
      * :: made [min('2013-01-01')]            => holds only for dates such as 2013-01-31, and made leads to none; it has values such as "31.01.2013"
      * :: stars [min('2013-01-01')]           => holds only for dates
      vim :: needs {since = min('2020-01-01')} => since leads to none; it has values such as "last year"
      vim :: needs {since = min(2020)}         => holds only for numbers
      vim :: home > size                       => size leaves only IRIs and blank nodes, and home leads to none
      * :: name [lang(en)]                     => holds only for text with a language
      * :: needs [prefix('http://e/')]         => looks at labels
      * :: home [prefix(<http://e/>)]          => holds only for IRIs
      * [size.sum() = min(1)] :: stars         => sum() takes only numbers
      ?s :neds ?o                              => the store has no predicate :neds; did you mean :needs?
      ?s foaf:name ?o                          => no predicate foaf:name; did you mean :name?
      ?s (:needs|:neds)+ ?o                    => no predicate :neds
      ?s :stars ?n FILTER NOT EXISTS { ?s :neds ?o } => no predicate :neds
      ?s :needs :libc66                        => the store has no :libc66; did you mean :libc6?
      :vimm :needs* ?o                         => did you mean :vim?
      ?s a :package                            => did you mean :Package?
      ?s :title "Vim"                          => did you mean "Vim"@en?
      ?s :zip 4051                             => did you mean "4051"?
      ?s :needs "libc6"                        => did you mean :libc6?
      ?s :home :vim                            => :home never has the object :vim; it has values such as "http://e/site"
      VALUES ?s { :vim :emacs } ?s :stars ?n   => the store has no :emacs
      ?s :needs ?o FILTER(?o != :libc66)       => did you mean :libc6?
      ?s :needs ?o FILTER(?o IN (:libc66))     => did you mean :libc6?
      ?s :needs ?o FILTER(?o = "libc6")        => ?o is never equal to "libc6"
      ?s :zip ?z FILTER(?z = 4051)             => it has values such as "4051"
      ?s :title ?t FILTER(?t = "Vim")          => it has values such as "Vim"@en
      ?s :zip ?z FILTER(?z > 4000)             => ?z > 4000 is an error for every value of ?z; it has values such as "4051", which xsd:decimal(?z) converts
      ?s :stars ?n FILTER("3" < ?n)            => of ?n; it has values such as 5 and 9; write the number without quotes
      ?s :seen ?t FILTER(?t > "2021-01-01"^^xsd:date) => which xsd:date(?t) converts
      ?s :born ?t FILTER(?t > "1990-01-01")    => it has values such as "1991-11-02"^^xsd:date
      ?s :seen ?t FILTER(YEAR(?t) = 2021)      => is an error for every value of ?t
      ?s :needs ?o FILTER(CONTAINS(?o, "lib")) => which STR(?o) converts
      ?s :needs ?o FILTER(REGEX(?o, "lib"))    => which STR(?o) converts
      ?s :zip ?z ; :stars ?n FILTER(?z > ?n)   => is an error for every value
      ?s :zip ?z ; :stars ?n FILTER(?z = ?n)   => ?n is never equal to ?z
      ?s :name ?n FILTER(LANG(?n) = "en")      => no value of ?n has a language
      ?s :stars ?n FILTER(?m > 1)              => nothing binds ?m
      SELECT (SUM(?z) AS ?all) { ?s :zip ?z }  => SUM(?z) is an error for every value
      """)
  void explains(String query, String notice) {
    assertThat(notices(query).lines()).singleElement().asString().contains(notice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
      * :: stars [min(100)] [equals(6)]
      * :: mixed [min(1)]
      * :: zip [min(1)] > ^zip > needs > size
      * :: seen [min('2030-01-01')] [prefix(19)]
      * :: needs [not equals(vim)]
      * :: needs [equals(vim)]
      * :: title [lang(de)]
      vim :: needs {weight = min(1)} {cost(weight)}
      * [stars.count() = equals(77)] :: size.count()
      * :: needs {cost(weight)}.cost().sum()
      ?s :stars 6
      ?s :needs :vim
      ?s :stars ?n FILTER(?n = 6.5 || ?n > 100 || ?n != 5)
      ?s :mixed ?n FILTER(?n > 1)
      ?s :zip ?z FILTER(xsd:integer(?z) > 1 && STR(?s) = "x" && ?z = "4051")
      ?s :zip ?z FILTER(isNumeric(?z) || BOUND(?other))
      { ?s :zip ?z } UNION { BIND(1 AS ?z) } FILTER(?z > 0)
      { ?s :zip ?z } UNION { ?s ?p ?z } FILTER(?z > 0)
      ?s :zip|:stars ?z FILTER(?z > 0)
      ?s !:gone ?z FILTER(?z > 0)
      ?s ^:stars/:zip ?z FILTER(?s > 0 && ?z > "")
      VALUES (?s ?tag) { (:vim :mine) } ?s :stars ?n FILTER(?tag = :mine)
      SELECT ?s (COUNT(*) AS ?c) { ?s :stars ?n } GROUP BY ?s HAVING(COUNT(*) > 1) ORDER BY (?c + 1)
      """)
  void isSilentWhereATestCanHold(String query) {
    assertThat(notices(query)).isEmpty();
  }

  @Test
  void aNodeOfATableIsNamedWithItsKind() throws IOException {
    Path people =
        Files.writeString(folder.resolve("p.csv"), "source,target\n933,1\n1,933\n1,a/b\n");
    Path tables = Cli.load(folder, "--edges", people, "--edge-kinds", "Person,Tag");
    assertThat(Cli.query(tables, "'Person/933' :: edge").rows()).containsExactly("933 (edge) 1");
    assertThat(Cli.query(tables, "* :: edge [equals('Tag/933')]").rows()).hasSize(1);
    assertThat(Cli.query(tables, "* :: edge [equals('Person/933')]").rows()).isEmpty();
    assertThat(Cli.query(tables, "'Tag/a/b' :: ^edge").rows()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
      DELETE WHERE { ?s :needs ?o }          => line 1, column 1: this is an update
      PREFIX a: <a:> INSERT DATA { broken    => line 1, column 16: this is an update
      SELCT * { ?s ?p ?o }                   => line 1, column 1: 'SELCT' is no keyword; did you mean SELECT?
      SELECT * { ?s ?p ?o FILTR(?o) }        => did you mean FILTER?
      SELECT * { ?s needs ?o }               => line 1, column 15: 'needs' is no keyword; a name needs a prefix, as in :needs
      SELECT * { ?s asks ?o }                => line 1, column 15: 'asks' is no keyword; did you mean ASK or the name :asks?
      SELECT * { ?s :needs ?o {| :w ?w |} }  => line 1, column 25: {| … |} is SPARQL 1.2
      SELECT * { << ?s :needs ?o >> :w ?w }  => line 1, column 12: << … >> is SPARQL 1.2
      SELECT * { ?s :needs }                 => line 1, column 22: expected a term or a variable, but found '}'
      SELECT * { ?s :needs ?o                => but the query ends
      SELECT * { ?s :needs ?o ?s :zip ?z }   => column 25: expected '.'
      SELECT * { ?s :name "GNU }             => line 1, column 21: this string has no closing quote
      SELECT * { ?s ex:name ?n }             => line 1, column 15: the prefix 'ex:' is unknown
      SELECT * { ?s ?p ?o } LIMIT many       => column 29
      SELECT ?s COUNT(?o) { ?s ?p ?o }       => write (COUNT(…) AS ?name)
      SELECT * { ?s ?p ?o FILTER(?o == 1) }  => expected an expression, but found '='
      """)
  void aSyntaxErrorIsOneSentenceWithItsPlace(String query, String message) {
    Outcome outcome = Cli.run("sparql", "--store", store, query);
    outcome.failed(2, message);
    assertThat(outcome.err()).doesNotContain("Encountered", "Was expecting");
  }
}
