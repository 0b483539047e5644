package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.tools.Graphs.triple;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code load --remove}, as its users meet it. */
@Tag("slow")
class RemoveTest extends LoadingTestBase {
  private static final String AB = triple("a", "knows", "b");
  private static final String BC = triple("b", "knows", "c");
  private static final String CD = triple("c", "likes", "d");
  private static final String XY = triple("x", "knows", "y");

  private Path store;

  @BeforeEach
  void loadThree() throws IOException {
    load(lines("graph.nt", AB, BC, CD)).succeeded();
    store = folder.resolve("store");
  }

  private Path lines(String name, String... triples) throws IOException {
    return file(name, String.join("\n", triples) + "\n");
  }

  private Outcome update(Object... arguments) {
    return Cli.run("load", "--execution=auto", "--store", store, Cli.words(arguments));
  }

  @Test
  void termsAndPredicatesGoWithTheirLastTriple() throws IOException {
    Outcome outcome =
        update("--remove", lines("1.nt", CD, XY), lines("2.nt", triple("b", "knows", "a")));

    assertThat(outcome.succeeded().err())
        .contains("removed 1 triple from 2 files", "2 absent", "holds 2 triples and 4 terms")
        .doesNotContain("loaded");
    assertThat(Cli.triples(store)).containsExactly(AB, BC);
    Cli.query(store, "c :: likes").failed(2, "no edge 'likes'");
    Cli.query(store, "d :: knows").failed(2, "no node 'd'");
  }

  @Test
  void aTripleThatIsRemovedAndAddedStays() throws IOException {
    Outcome outcome =
        update("--remove", lines("old.nt", AB, CD), "--append", lines("new.nt", CD, BC, XY));

    assertThat(outcome.succeeded().err())
        .contains("removed 2 triples", "0 absent", "loaded 2 triples", "1 duplicate");
    assertThat(Cli.triples(store)).containsExactly(BC, CD, XY);
  }

  @Test
  void anEmptiedStoreTakesAnAppend() throws IOException {
    assertThat(update("--remove", folder.resolve("graph.nt")).succeeded().err())
        .contains("holds 0 triples and 0 terms");
    update("--append", lines("new.nt", XY), "--remove", folder.resolve("graph.nt")).succeeded();
    assertThat(Cli.triples(store)).containsExactly(XY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.nt | <urn:s> <urn:p> <urn:o> .\\n_:my-node <urn:p> <urn:o> . | 2: the blank node _:my-node
          a.nq | \\n\\n<urn:s>  <urn:p> _:x <urn:g> . | 3: the blank node _:x
          a.ttl | <urn:s> <urn:p> 1,\\n (1 2),\\n 3 . | 2: a blank node
          a.jsonld | {"urn:p": 1} | 1: the blank node
          a.jsonl | {"@id": "urn:s", "urn:p": 1}\\n{"urn:p": 1} | 2: the blank node
          a.rdf | <r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#">\\n<r:Bag/></r:RDF> | 2: a blank node
          """)
  void blankNodesAreRefusedEvenWhereErrorsAreSkipped(String name, String text, String what)
      throws IOException {
    Path removed = file(name, text.replace("\\n", "\n"));
    for (String onError : List.of("--on-error=fail", "--on-error=skip")) {
      update(onError, "--append", lines("new.nt", XY), "--remove", removed)
          .failed(2, name + ", line " + what, "holds only within its file");
    }
    assertThat(Cli.triples(store)).containsExactly(AB, BC, CD);
    assertThat(Cli.names(store)).hasSize(1);
  }

  @Test
  void aBadLineChangesNothingOrIsListed() throws IOException {
    List<Object> both =
        List.of("--append", lines("new.nt", XY, "worse"), "--remove", lines("old.nt", AB, "bad"));
    update(both).failed(2, "old.nt, line 2");
    assertThat(Cli.triples(store)).containsExactly(AB, BC, CD);

    update("--on-error=skip", both).succeeded();
    assertThat(Cli.triples(store)).containsExactly(BC, CD, XY);
    assertThat(store.resolve(Cli.names(store).get(1)))
        .content()
        .contains("old.nt, line 2", "new.nt, line 2");
  }

  @Test
  void commandsThatCouldMeanSomethingElseAreRefused() throws IOException {
    Path old = lines("old.nt", AB);
    Path added = lines("new.nt", BC);
    update("--append", "--remove", old, added).failed(2, "nothing to add");
    update(added, "--remove", old).failed(2, "no --append");
    update("--replace", added, "--remove", old).failed(2, "--replace or --remove");
    update("--append", "-", "--remove", "-").failed(2, "only once");
    assertThat(Cli.triples(store)).containsExactly(AB, BC, CD);

    Cli.run("load", "--store", folder.resolve("typo"), "--remove", old)
        .failed(2, "there is no store");
    assertThat(folder.resolve("typo")).doesNotExist();
  }

  @Test
  void aTableIsRefusedWithTheWayToChangeIt() throws IOException {
    update("--remove", file("gone.csv", "from,to\na,b\n"))
        .failed(2, "is a table", "--remove-edges");
    update("--remove", file("gone.TSV.zstd", "")).failed(2, "is a table");
  }
}
