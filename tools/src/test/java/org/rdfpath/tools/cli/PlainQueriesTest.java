package org.rdfpath.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.tools.cli.commands.PlainQueries;

class PlainQueriesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "query",
        "query --store s text",
        "query one --format jsonl two --execution mapreduce --output o --file f",
        "query --terms text --names --store s",
        "query --graph a text --graph b",
        "sparql --graph a text",
        "sparql --store s text",
        "sparql --names text",
        "sparql --format rdfxml --execution auto --output o --file f @text"
      })
  void makesTheCommandThatPicocliMakes(String line) {
    List<String> words = List.of(line.split(" ", -1));
    Object expected =
        RootCommand.parser(words)
            .parseArgs(words.toArray(new String[0]))
            .subcommand()
            .commandSpec()
            .userObject();
    assertThat(PlainQueries.parse(words).orElseThrow())
        .usingRecursiveComparison()
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "load --store s input",
        "query --help",
        "query --explain text",
        "query text --store",
        "query --store --terms text",
        "query --store=s text",
        "query --store a --store b text",
        "query --store s -- text",
        "query --format json text",
        "query --format CSV text",
        "sparql --execution never text",
        "sparql --terms text",
        "query --names --names text",
        "sparql --cycles none text"
      })
  void leavesAllElseToPicocli(String line) {
    assertThat(PlainQueries.parse(List.of(line.split(" ", -1)))).isEmpty();
  }
}
