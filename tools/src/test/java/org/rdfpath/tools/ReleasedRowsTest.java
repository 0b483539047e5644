package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Rows that release 1.1.0 loaded can be removed, though they are now read differently. It wrote the
 * store by {@code load --store store --edges edges --nodes nodes}.
 */
@Tag("slow")
class ReleasedRowsTest extends LoadingTestBase {
  private static final Path ROWS = Cli.ROOT.resolve("tools/src/test/resources/released/1.1.0/rows");
  private static final Path EDGES = ROWS.resolve("edges");
  private static final Path NODES = ROWS.resolve("nodes");

  private Path store;

  @BeforeEach
  void copyTheStore() throws IOException {
    store = folder.resolve("store");
    FileUtils.copyDirectory(ROWS.resolve("store").toFile(), store.toFile());
  }

  private String update(Object... arguments) {
    return Cli.run("load", "--store", store, Cli.words(arguments)).succeeded().err();
  }

  private List<String> opened() {
    return Cli.triples(store).stream().filter(triple -> triple.contains(":opened>")).toList();
  }

  @Test
  void allItsRowsGo() {
    assertThat(update("--remove-edges", EDGES)).contains(" 0 absent");
    assertThat(update("--remove-nodes", NODES)).contains("holds 0 triples");
  }

  @Test
  void theyGoAsJobsFromSplitFiles() {
    assertThat(
            update(
                "--execution=mapreduce",
                SPLIT_SIZE + 40,
                "--remove-edges",
                EDGES,
                "--remove-nodes",
                NODES))
        .contains("holds 0 triples");
  }

  @Test
  void aRowThatBothReleasesLoadedMustBeRemovedTwice() {
    Path row = EDGES.resolve("day-first.csv");
    update("--append", "--edges", row);
    assertThat(opened()).hasSize(2);
    assertThat(update("--remove-edges", row)).contains(" 0 absent");
    assertThat(opened()).singleElement().asString().contains("23/11/2020");
    assertThat(update("--remove-edges", row, "--date-format", "day-first")).contains(" 0 absent");
    assertThat(opened()).isEmpty();
    assertThat(update("--remove-edges", row)).contains("removed 0 triples", " 1 absent");
  }

  @Test
  void anIgnoredColumnStays() {
    update("--remove-nodes", NODES.resolve("neo4j.csv"), "--column-type", "born=ignore");
    assertThat(Cli.query(store, "Di :: *").row()).contains("1990-06-01");
  }

  @Test
  void theSameRowsGoFromAStoreOfThisRelease() {
    load("--edges", EDGES, "--nodes", NODES).succeeded();
    assertThat(update("--remove-edges", EDGES)).contains(" 0 absent");
    assertThat(update("--remove-nodes", NODES)).contains(" 0 absent", "holds 0 triples");
  }
}
