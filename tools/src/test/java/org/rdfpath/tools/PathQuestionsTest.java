package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.tools.language.Vocabulary;

/** Orders, rings and columns as a user meets them. The property tests hold their answers. */
@Tag("slow")
class PathQuestionsTest {
  @TempDir static Path folder;
  private static Path store;

  @BeforeAll
  static void load() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("pays.csv"),
            """
            from,to,time,wei,day,fee,kind
            a,b,1,100000000000000000000001,Mon,5,cash
            a,b,2,100000000000000000000003,Tue,3,card
            b,c,2,100000000000000000000002,Wed,7,cash
            b,c,3,100000000000000000000001,Wed,1,card
            c,a,,0.000000000000000000001,Thu,1,cash
            """);
    store = Cli.load(folder, "--edges", table, "--edge-name", "pays");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a :: pays {cost(fee)} (*).distance(c).select(cost, edges > kind); 4|[card, card]
          a :: pays {kind = equals(card)} > pays {kind = equals(cash)} (*1).select(edges > fee); [3, 7]
          a :: (pays {kind = equals(cash) and cost(fee)} | pays {time = min(2) and cost(fee)}).select(edges > fee); [3]
          c :: ^pays {kind = equals(card)}.select(edges > time); [3]
          a :: pays {increasing(time)} > pays {kind = equals(card)} (*).select(edges > time); [1, 3]
          a :: pays {increasing(time, max = 0.5, min = 0)} (2).select(edges > fee); [3, 7]
          """)
  void aColumnHasTheStatementThatThePathUsed(String query, String row) {
    for (String execution : List.of("auto", "mapreduce")) {
      assertThat(Cli.query(store, "--execution", execution, query).rows())
          .containsExactly(row.replace('|', '\t'));
    }
  }

  @Test
  void withoutBracesAllColumnsHaveTheSameStatement() {
    assertThat(Cli.query(store, "a :: pays.select(edges > fee, edges > kind)").rows())
        .singleElement()
        .isIn("[5]\t[cash]", "[3]\t[card]");
  }

  @Test
  void valuesOfMoreDigitsThanALongHasAreComparedExactly() {
    assertThat(Cli.query(store, "a :: pays {increasing(wei)} (*).select(end, edges > fee)").rows())
        .containsExactlyInAnyOrder("b\t[5]", "c\t[5, 7]");
    assertThat(Cli.query(store, "* :: pays {decreasing(wei)} (3).cycles().select(start)").rows())
        .containsExactly("a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a :: pays {increasing(day)} (2); line 1, column 23: increasing(…) compares numbers, dates
          a :: pays {increasing(time)} (*); some edges of pays lack a number or time that {increasing(time)} needs
          a :: pays {increasing(time)} (3); some edges of pays lack a number or time that {increasing(time)} needs
          a :: pays(*).distance(a); no hop of a search ends at the start
          * :: pays(*) [equals(start())]; end the steps in .cycles()
          a :: pays.select(end > fee); line 1, column 18: the column fee has no values: fee is a property of edges
          a :: pays.select(sum(edges > kind)); sum() takes only numbers
          """)
  void whatCanMatchNothingDrawsANotice(String query, String notice) {
    assertThat(Cli.query(store, query).succeeded().err()).contains(notice);
  }

  @Test
  void aSearchFromBothEndsDoesNotMeetOnACycleThroughItsStart() {
    assertThat(
            Cli.query(store, "--disable-rule", "search-each-start", "a :: pays(*).distance(a)")
                .rows())
        .isEmpty();
    assertThat(Cli.query(store, "--shortest", "all", "a :: pays(*).distance(a)").rows()).isEmpty();
  }

  @Test
  void aRingThatMayNotReturnDrawsANotice() {
    assertThat(Cli.query(store, "--cycles", "none", "a :: pays(3) [equals(a)]").succeeded().err())
        .contains("end the steps in .cycles()");
    assertThat(Cli.query(store, "--cycles", "none", "a :: pays(3).cycles()").succeeded().err())
        .isEmpty();
  }

  @Test
  void completionOffersOrdersAndColumns() throws IOException {
    try (Store opened = Store.open(FileSystems.path(store.toString()), new Configuration())) {
      Vocabulary words = new Vocabulary(opened);
      assertThat(words.after("a :: pays {", "inc")).containsExactly("increasing(");
      assertThat(words.after("a :: pays [", "inc")).isEmpty();
      assertThat(words.after("a :: pays.", "cy")).containsExactly("cycles(");
      assertThat(words.after("a :: pays.select(", "e")).containsExactly("end", "edges");
      assertThat(words.after("a :: pays.select(end, sum(", "e")).containsExactly("end", "edges");
      assertThat(words.after("a :: pays.select(edges > ", "fe")).containsExactly("fee");
    }
  }
}
