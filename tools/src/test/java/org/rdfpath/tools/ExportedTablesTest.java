package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What graph libraries, data frames and databases write by default. */
@Tag("slow")
class ExportedTablesTest extends TableTestBase {
  @Test
  void networkxWritesADictionaryForEachEdge() throws IOException {
    assertThat(
            ask(
                "1 2 {'weight': 3}\n2 3 {'weight': 4}\n1 3 {'weight': 9}\n",
                "1 :: edge {cost(weight)} (*).distance(3)"))
        .containsExactly("7: 1 (edge) 2 (edge) 3");
    for (String separator : List.of(" ", ",", "\t")) {
      assertThat(
              edges(
                  ("a|b|{'w': np.float64(0.5), 'kind': \"it's, x: {\", 'ok': True, 'no': None}\n"
                          + "b|c|{}\nc|d|{'code': '12', 'via': [1, 'x'], 'size': '3\" \\'n\\''}\n")
                      .replace("|", separator)))
          .containsExactly(
              "a edge b",
              "b edge c",
              "c edge d",
              "{a edge b} kind \"it's, x: {\"",
              "{a edge b} ok \"true\"^^boolean",
              "{a edge b} w \"0.5\"^^decimal",
              "{c edge d} code \"12\"",
              "{c edge d} size \"3\\\" 'n'\"",
              "{c edge d} via \"1\"^^integer",
              "{c edge d} via \"x\"");
    }
    assertThat(edges("a b {'w': 1, 'v': 2}\n", "--source-column", 2))
        .hasSize(3)
        .contains("{b edge a} v \"2\"^^integer");
    load("--edges", file("e", "a b {}\n".repeat(300) + "b c {'w' 1}\n")).failed(2, "line 301");
    load("--edges", file("e", "#x\n# GMT Thu\n# \na 1\nb {'w': 1}\nb 0\n"))
        .failed(2, "write_edgelist");
  }

  @Test
  void dataFramesWithTheirIndexAndDefaultNames() throws IOException {
    for (String text :
        List.of(
            "col0,col1\na,b\nb,c\n",
            ",0,1\n0,a,b\n1,b,c\n",
            ",source,target\n7,a,b\n3,b,c\n",
            ",Unnamed: 0,sender,receiver\n0,0,a,b\n1,1,b,c\n",
            "\"V1\" \"V2\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n",
            "from\tto\n1\ta\tb\n2\tb\tc\n",
            "Von;Nach\na;b\nb;c\n")) {
      assertThat(edges(text)).as(text).containsExactly("a edge b", "b edge c");
    }
    assertThat(edges("sender,receiver,0\na,b,1\n")).hasSize(2).contains("a edge b");
    assertThat(edges("V1,V2\nV3,V4\n")).containsExactly("V1 edge V2", "V3 edge V4");
    assertThat(edges("\"from\" \"to\" \"note\"\n\"1\" \"a\" \"b\" \"say \\\"hi\\\"\"\n"))
        .containsExactly("a edge b", "{a edge b} note \"say \\\"hi\\\"\"");
  }

  @Test
  void matrixMarketInAnyCase() throws IOException {
    assertThat(edges("%%MatrixMarket MATRIX Coordinate Real General\n5 5 1\n2 1 7\n"))
        .containsExactly("2 edge 1", "{2 edge 1} weight \"7\"^^integer");
  }

  @Test
  void apocWritesNodesAndEdgesInOneTable() throws IOException {
    Path all =
        file(
            "apoc/all.csv",
            """
            "_id","_labels","name","_start","_end","_type","since"
            "0",":Person:Admin","Ann",,,,
            "1",":Person","Bob",,,,
            ,,,"0","1","KNOWS","1993"
            """);
    assertThat(Cli.run("query", "--edges", all, "--nodes", all, "* :: KNOWS").row())
        .isEqualTo("0 (KNOWS) 1");
    assertThat(graph("--edges", all.getParent(), "--nodes", all.getParent()))
        .containsExactly(
            "0 KNOWS 1",
            "0 name \"Ann\"",
            "0 type Admin",
            "0 type Person",
            "1 name \"Bob\"",
            "1 type Person",
            "{0 KNOWS 1} since \"1993\"^^integer");
    assertThat(load("--edges", all).succeeded().err()).contains("give it to --nodes too");
  }

  @Test
  void neo4jsIdsMayHaveSeveralColumns() throws IOException {
    Path people = file("p.csv", ":ID,:ID,name\naa,11,John\naa,22,Paul\n");
    for (String knows :
        List.of(
            ":START_ID,:END_ID\naa11,aa22\n",
            ":START_ID,:START_ID,:END_ID,:END_ID\naa,11,aa,22\n")) {
      assertThat(edges(knows, "--nodes", people))
          .containsExactly("aa11 edge aa22", "aa11 name \"John\"", "aa22 name \"Paul\"");
    }
  }

  @Test
  void neo4jsHeadersStateNamesAndLabels() throws IOException {
    assertThat(nodes("name:ID(P){label:Person},:LABEL,:LABEL\nAnn,A,B;C\n"))
        .containsExactly(
            "P/Ann name \"Ann\"",
            "P/Ann type A",
            "P/Ann type B",
            "P/Ann type C",
            "P/Ann type Person");
    assertThat(nodes("\":ID{id-type:long, label:Person}\"\n1\n")).containsExactly("1 type Person");
  }
}
