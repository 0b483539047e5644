package org.rdfpath.tools.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.library.bfs.Shortest;
import org.rdfpath.jobs.library.join.Cycles;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.tools.Cli;
import org.rdfpath.tools.format.FormulaGuard;

class NameCompletionTest {
  @TempDir Path folder;

  @Test
  void theWordIsAllThatFollowsTheParenthesis() {
    assertThat(Vocabulary.wordStart("a :: named('part o")).isEqualTo(11);
    assertThat(Vocabulary.wordStart("named(New Y")).isEqualTo(6);
    assertThat(NameCompletion.start("named('a') :: kno")).isEmpty();
    assertThat(NameCompletion.start("a :: renamed(")).isEmpty();
  }

  @Test
  void offersNamesInAnyCaseAndQuotesThemIfNeedBe() throws IOException {
    Path graph =
        Files.writeString(
            folder.resolve("graph.ttl"),
            "<urn:a> <urn:name> 'New York'@en, 'New York'@de, 'Newark' ; <urn:note> 'News' .");
    try (Store store =
        Store.open(FileSystems.path(Cli.load(folder, graph).toString()), new Configuration())) {
      Settings settings =
          new Settings(
              Cycles.ALL, Shortest.ANY, Execution.AUTO, FormulaGuard.ON, NameOptions.DEFAULT);
      NameCompletion names = new NameCompletion(store, settings);
      assertThat(names.offers("new"))
          .containsExactly(
              new NameCompletion.Offer("'New York')", "New York"),
              new NameCompletion.Offer("Newark)", "Newark"));
      assertThat(names.offers("'New "))
          .containsExactly(new NameCompletion.Offer("'New York')", "'New York"));
      settings.set("name-property", "absent");
      assertThat(names.offers("new")).isEmpty();
    }
  }
}
