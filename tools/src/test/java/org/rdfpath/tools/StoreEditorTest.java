package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rdfpath.api.Changes;
import org.rdfpath.api.Input;
import org.rdfpath.api.Options;
import org.rdfpath.api.RdfStore;
import org.rdfpath.api.StoreEditor;
import org.rdfpath.schemas.Aggregate;
import org.rdfpath.schemas.Solution;
import org.rdfpath.schemas.TableRow;

/** The part of the public Java API that changes a store. */
@Tag("slow")
class StoreEditorTest {
  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private String location() {
    return folder.resolve("store").toString();
  }

  private long count(String paths, Options options) throws IOException {
    try (RdfStore store = RdfStore.open(location());
        Stream<Aggregate> rows = store.query(paths + ".count()", Aggregate.class, options)) {
      return rows.findFirst().orElseThrow().getCount();
    }
  }

  private static List<Long> counts(Changes changes) {
    return List.of(changes.removed(), changes.added(), changes.triples());
  }

  @Test
  void runsADailyPipeline() throws IOException {
    StoreEditor editor = StoreEditor.at(location());
    Input monday =
        Input.NONE
            .withEdges(file("mon.csv", "cents,payer,payee\n250,ann,bob\n100,bob,cy\n"), "paid")
            .withEndColumns("payer", "payee");
    Input tuesday = Input.NONE.withEdges(file("tue.csv", "from,to\nbob,cy\ncy,ann\n"), "paid");
    assertThat(counts(editor.replaceGraph("mon", monday))).containsExactly(0L, 10L, 10L);
    assertThat(counts(editor.replaceGraph("mon", monday))).containsExactly(10L, 10L, 10L);
    assertThat(counts(editor.append(tuesday.withGraph("tue")))).containsExactly(0L, 2L, 11L);
    assertThat(count("* :: paid", Options.DEFAULT)).isEqualTo(3);
    assertThat(count("* :: paid", Options.DEFAULT.withGraphs("tue"))).isEqualTo(2);
    assertThat(count("* :: paid", Options.DEFAULT.withUnnamedDefaultGraph())).isZero();

    assertThat(
            editor
                .update(
                    "WITH :mon INSERT { ?s :euros ?e } WHERE { ?s :cents ?c BIND(?c / 100 AS ?e) }")
                .added())
        .isEqualTo(2);
    assertThat(count("* :: paid {euros = min(2)}", Options.DEFAULT)).isEqualTo(1);
    assertThat(editor.saveAs("spent", "* :: paid.count(by start)").added()).isEqualTo(3);
    try (RdfStore store = RdfStore.open(location());
        Stream<TableRow> rows =
            store.query("ann :: paid.select(end, end > spent)", TableRow.class);
        Stream<Solution> payers =
            store.sparql("SELECT ?s FROM :mon { ?s :paid ?o }", Solution.class)) {
      assertThat(
              rows.flatMap(row -> row.getCells().stream()).map(cell -> cell.getTerm().getValue()))
          .containsExactly("urn:rdfpath:bob", "1");
      assertThat(payers).hasSize(2);
    }
    assertThat(editor.dropGraph("mon").removed()).isEqualTo(12);
    assertThat(editor.remove(tuesday).removed()).isEqualTo(2);
    assertThat(counts(editor.replace(Input.NONE.withRdf(Cli.FRIENDS.toString()))))
        .containsExactly(0L, 14L, 14L);
  }

  @Test
  void readsTablesAsTheCommandDoes() throws IOException {
    String people = file("people.csv", "name,key,zip,note\nAnn,1,01234,x\n");
    String likes = file("likes.csv", "a,b\n1,1\nshort\n");
    Changes changes =
        StoreEditor.at(location())
            .append(
                Input.NONE
                    .withNodes(people, "user")
                    .withIdColumn("key")
                    .withColumnType("zip", "integer")
                    .withColumnType("note", "ignore")
                    .withEdges(likes, "likes", "user", "film")
                    .withUndirectedEdges()
                    .withBase("http://e/")
                    .withErrorsSkipped());
    Path same =
        Cli.load(
            folder,
            "--nodes",
            people,
            "--node-kind",
            "user",
            "--id-column",
            "key",
            "--column-type",
            "zip=integer",
            "--column-type",
            "note=ignore",
            "--edges",
            likes,
            "--edge-name",
            "likes",
            "--edge-kinds",
            "user,film",
            "--undirected",
            "--base",
            "http://e/",
            "--on-error",
            "skip");
    assertThat(Cli.triples(Path.of(location())))
        .isEqualTo(Cli.triples(same))
        .anyMatch(line -> line.startsWith("<http://e/film/1>"));
    assertThat(changes.notices()).anyMatch(notice -> notice.contains("rejected lines"));
  }

  @Test
  void whatIsWrongIsAnIllegalArgument() throws IOException {
    StoreEditor editor = StoreEditor.at(location());
    assertRefused(() -> editor.update("CLEAR ALL"), "there is no store");
    editor.append(Input.NONE.withRdf(Cli.FRIENDS.toString()));
    assertRefused(() -> editor.replace(Input.NONE), "the input has no file");
    assertRefused(
        () -> editor.replace(Input.NONE.withRdf(file("bad.nt", "<urn:a> <urn:b> .\n"))), "bad.nt");
    assertRefused(() -> editor.update("CLEAR"), "line 1, column 6");
    assertRefused(
        () -> editor.update("CLEAR ALL", Options.DEFAULT.withGraphs("g")), "WITH and USING");
    assertRefused(() -> editor.saveAs("age", "* :: knows"), "not made by");
    assertRefused(() -> count("* :: knows", Options.DEFAULT.withGraphs("g")), "no graph 'g'");
    assertThat(counts(editor.saveAs("age", "* :: knows", Options.DEFAULT, true)))
        .containsExactly(2L, 6L, 18L);
  }

  private static void assertRefused(ThrowableAssert.ThrowingCallable call, String message) {
    assertThatThrownBy(call)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }
}
