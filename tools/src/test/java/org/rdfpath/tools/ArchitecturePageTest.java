package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.path.plan.Translator;
import org.rdfpath.jobs.path.rules.PathRules;
import org.rdfpath.jobs.plan.PlanText;
import org.rdfpath.jobs.sparql.rules.SparqlRules;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;

/**
 * Runs the query that docs/architecture.md follows. A rule that the page does not list yet is
 * switched off, so adding one does not fail this test.
 */
class ArchitecturePageTest {
  private static final String QUERY = "* :: knows > country.count(by end)";

  @Test
  void itsQueryHasThePlansAndRowsThatItShows(@TempDir Path folder) throws IOException {
    String page = Files.readString(Cli.ROOT.resolve("docs/architecture.md"));
    Path location = Cli.load(folder, Cli.FRIENDS);
    List<String> unlisted =
        PathRules.ALL.names().stream()
            .filter(rule -> !page.contains("| `" + rule + "` |"))
            .toList();
    List<String> options = unlisted.stream().map(rule -> "--disable-rule=" + rule).toList();
    Configuration conf = new Configuration();
    try (Store store = Store.open(FileSystems.path(location.toString()), conf)) {
      PathNode written =
          Translator.translate(QUERY, QueryOptions.DEFAULT, store, NameOptions.DEFAULT).decoded();
      PathNode rewritten =
          PathRules.ALL
              .without(Set.copyOf(unlisted))
              .optimize(written, new Estimates(store, conf, QueryOptions.DEFAULT))
              .root();
      assertThat(page).contains(QUERY, block(PlanText.of(written)), block(PlanText.of(rewritten)));
    }
    // The last line says where jobs would run, which depends on the machine.
    String explained =
        Cli.query(location, options, "--explain", QUERY)
            .succeeded()
            .out()
            .replaceFirst("[^\n]*\n$", "");
    assertThat(page)
        .contains(block(explained), block(Cli.query(location, options, QUERY).succeeded().out()));
  }

  @Test
  void everyRuleThatItListsExists() throws IOException {
    String rules =
        Files.readString(Cli.ROOT.resolve("docs/architecture.md"))
            .replaceFirst("(?s).*?\n## Rules\n(.*?)\n## .*", "$1");
    List<String> tables = List.of(rules.split("\\| SPARQL rule \\|"));
    assertThat(listed(tables.get(0))).isNotEmpty().isSubsetOf(PathRules.ALL.names());
    assertThat(listed(tables.get(1))).isNotEmpty().isSubsetOf(SparqlRules.ALL.names());
  }

  private static List<String> listed(String table) {
    return Pattern.compile("(?m)^\\| `([\\w-]+)` \\|")
        .matcher(table)
        .results()
        .map(row -> row.group(1))
        .toList();
  }

  private static String block(String text) {
    return "```\n" + text + "```\n";
  }
}
