package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The shell as it reads a script. */
@Tag("slow")
class ShellTest {
  private static Outcome script(String text) {
    return Cli.withInput(text, "shell", "--data", Cli.PEOPLE);
  }

  @Test
  void statementsEndWhereTheirLanguagesSay() {
    Outcome outcome =
        script(
            """
            # One line, then several.
            Simon :: age
            Chris :: knows
              > age
              .sum()
            Chris ::
              city.nodes();
            .set format csv
            PREFIX e: <http://example.org/>

            SELECT ?age {
              ?p e:age ?age ;
                 e:city e:Freiburg .
            }
            ORDER BY ?age
            ASK { :Simon :age 42 };
            .quit
            Simon :: city
            """
                .replace("\n", "\r\n"));
    assertThat(outcome.rows())
        .containsExactly(
            "Simon (age) 42", "26", "Freiburg", "age", "26", "31", "_askResult", "true");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void settingsApplyToLaterQueries() {
    Outcome outcome =
        script(
            """
            Chris :: knows(3).count()
            .set cycles none
            .timing on
            Chris :: knows(3).count()
            .set
            .explain Chris :: knows
            .info
            """);
    assertThat(outcome.rows()).startsWith("4", "2");
    assertThat(outcome.out())
        .containsPattern("cycles +none")
        .contains("merge join")
        .containsPattern("triples: +31");
    assertThat(outcome.err()).containsPattern("\\(\\d+\\.\\d\\d s\\)");
  }

  @Test
  void aFormatAppliesToTheQueriesThatItSuits() {
    Outcome outcome =
        script(
            """
            .set format rdfxml
            construct WHERE { :Simon :age ?age };
            ASK {};
            Simon :: age.sum()
            .set format csv
            CONSTRUCT { :a :b :c } {};
            SELECT ('=1' AS ?a) {};
            .set formula-guard off
            SELECT ('=2' AS ?a) {};
            """);
    assertThat(outcome.out()).contains(">42</p:age>");
    assertThat(outcome.rows())
        .endsWith(
            "true",
            "42",
            "<http://example.org/a> <http://example.org/b> <http://example.org/c> .",
            "a",
            "'=1",
            "a",
            "=2");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void errorsAreReportedAndTheRestStillRuns() {
    Outcome outcome =
        script(
            """
            Chris :: nows
            SELEKT :: ]
            SELECT * { ?s ?p ?o ?x
              ?s ?p ?o
            }
            .set cycles some
            .nothing
            Simon :: age.sum()
            Simon ::
            """);
    assertThat(outcome.out()).isEqualTo("42\n");
    outcome.failed(
        2,
        "did you mean 'knows'",
        "all, edges, none or trail",
        "no command .nothing",
        "the query ends",
        "lines 1, 2, 3, 6, 7, 9");
  }
}
