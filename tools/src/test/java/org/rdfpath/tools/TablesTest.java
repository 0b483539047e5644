package org.rdfpath.tools;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Tables of edges and nodes, through {@code load} and {@code export}. */
@Tag("slow")
class TablesTest extends TableTestBase {
  private static final String CLEAN = "source,target,km\nZoë,Bob,1.5\nBob,Köln Süd,20\n";
  private static final List<String> CLEAN_GRAPH =
      List.of(
          "Bob edge Köln%20Süd",
          "Zoë edge Bob",
          "{Bob edge Köln%20Süd} km \"20\"^^integer",
          "{Zoë edge Bob} km \"1.5\"^^decimal");

  @Test
  void sheetsGiveTheGraphOfTheirCleanForm() throws IOException {
    String german = CLEAN.replace(',', ';').replace('.', ',').replace("\n", "\r\n");
    for (String text :
        List.of(
            CLEAN,
            "\uFEFF" + CLEAN,
            german,
            "sep=;\r\n" + german,
            "Roads, 2024;;\r\n;;\r\n" + german + ";;\r\n\r\n",
            "Roads, as of May\n\n" + CLEAN,
            CLEAN.replace(",", " , "),
            CLEAN.replace(',', '\t').replace('\n', '\r'),
            CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace(",", ", "),
            "km|TARGET|Source\n1.5|Bob|Zoë\n20|Köln Süd|Bob",
            "# " + CLEAN)) {
      assertThat(edges(text)).as(text).isEqualTo(CLEAN_GRAPH);
    }
    for (String encoding : List.of("windows-1252", "UTF-16", "x-UTF-16LE-BOM")) {
      assertThat(graph("--edges", file("e.csv", german.getBytes(Charset.forName(encoding)))))
          .as(encoding)
          .isEqualTo(CLEAN_GRAPH);
    }
  }

  @Test
  void mergedHeadersAndGroupedDigits() throws IOException {
    assertThat(graph("--nodes", file("n.csv", "Who;Values;;\nname;pay;a;b\nAnn;1\u00A0234,5;;\n")))
        .containsExactly("Ann pay \"1234.5\"^^decimal");
  }

  @Test
  void snapAndKonect() throws IOException {
    assertThat(edges("# Directed graph\n# FromNodeId\tToNodeId\n0\t1\n# end of part one\n1\t2\n"))
        .containsExactly("0 edge 1", "1 edge 2");
    String konect = "% sym posweighted\n% 1 2 2\n1 2\t5  99 \n";
    assertThat(edges(konect))
        .containsExactly(
            "1 edge 2", "{1 edge 2} column4 \"99\"^^integer", "{1 edge 2} weight \"5\"^^integer");
    assertThat(load("--edges", file("out.k", konect)).err())
        .contains("spaces, no header", "--undirected");
    assertThat(edges("1 2\n3 3\n", "--undirected", "--edge-name", "knows"))
        .containsExactly("1 knows 2", "2 knows 1", "3 knows 3");
  }

  @Test
  void ldbcGephiAndKgx() throws IOException {
    assertThat(edges("Person.id|Person.id|creationDate\n9|4|2010-03-13\n"))
        .containsExactly("9 edge 4", "{9 edge 4} creationDate \"2010-03-13\"");
    assertThat(edges("Source,Target,Type,Id\na,b,Undirected,0\nb,c,Directed,1\n"))
        .filteredOn(triple -> !triple.contains(" Type "))
        .containsExactly("a edge b", "b edge a", "b edge c");
    assertThat(edges("id\tsubject\tpredicate\tobject\ne1\tHGNC:1\tbiolink:treats\tMONDO:5\n"))
        .containsExactly("<HGNC:1> <biolink:treats> <MONDO:5>");
  }

  @Test
  void neo4jKeepsItsSpacesOfIdsApart() throws IOException {
    Path people =
        file(
            "p.csv",
            "pid:ID(P),tags:string[],x:IGNORE,ok:boolean,:LABEL\n1,a;2,x,TRUE,Actor;Man\n");
    assertThat(edges(":START_ID(P),:END_ID(M),:TYPE\n1,1,ACTED_IN\n", "--nodes", people))
        .containsExactly(
            "P/1 ACTED_IN M/1",
            "P/1 ok \"true\"^^boolean",
            "P/1 pid \"1\"^^integer",
            "P/1 tags \"2\"",
            "P/1 tags \"a\"",
            "P/1 type Actor",
            "P/1 type Man");
  }

  @Test
  void cellsBecomeNodesAndValues() throws IOException {
    assertThat(
            edges("from,to\nAC/DC,AC%2FDC\n#java,http://e/x\n# a comment\n\"a \"\"b\"\"\",12:30\n"))
        .containsExactly(
            "%23java edge <http://e/x>", "AC%2FDC edge AC%252FDC", "a%20%22b%22 edge 12%3A30");
    assertThat(
            graph(
                "--nodes",
                file("n.csv", "v,id\n007,a\n-7,b\n1e3,c\n,d\n\"x\r\ny\",e\n+49,f\nre:x,g\n")))
        .containsExactly(
            "a v \"007\"",
            "b v \"-7\"^^integer",
            "c v \"1e3\"^^double",
            "e v \"x\\ny\"",
            "f v \"+49\"",
            "g v \"re:x\"");
    assertThat(edges("a,b\n", "--base", "http://e/g"))
        .containsExactly("<http://e/g/a> <http://e/g/edge> <http://e/g/b>");
  }

  @Test
  void optionsOverrideTheGuesses() throws IOException {
    assertThat(edges("x,y\na,b\n")).containsExactly("a edge b", "x edge y");
    assertThat(edges("x,y\na,b\n", "--header")).containsExactly("a edge b");
    assertThat(edges("from,to\n", "--no-header")).containsExactly("from edge to");
    assertThat(edges("#a,\"b\n", "--no-comments", "--no-quotes")).containsExactly("%23a edge %22b");
    assertThat(
            edges("junk\na!p!b\n", "--skip-lines", 1, "--separator", "!", "--predicate-column", 2))
        .containsExactly("a p b");
    assertThat(edges("x,y\na,b\n", "--source-column", "Y")).containsExactly("b edge a");
    load("--edges", file("e.csv", CLEAN), "--target-column", "nope")
        .failed(2, "1 source, 2 target, 3 km");
    load(Cli.FRIENDS, "--undirected").failed(2, "--edges");
    load("--edges", Cli.FRIENDS.resolveSibling("absent.csv")).failed(2, "absent.csv");
    load("--edges", file("g.nt", chain(2))).failed(2, "not a table");
  }

  @Test
  void whatIsAmbiguousNamesItsOption() throws IOException {
    Path sheet = file("n.csv", "id;n\na;1,234\n");
    assertThat(load("--nodes", sheet).err())
        .contains("line 2: 1,234 is read as 1.234", "--decimal");
    assertThat(graph("--nodes", sheet, "--decimal", "point"))
        .containsExactly("a n \"1234\"^^integer");
    Path russian = file("r.csv", "Иван,Пётр\n".getBytes(Charset.forName("windows-1251")));
    load("--edges", russian).failed(2, "--encoding");
    assertThat(graph("--edges", russian, "--encoding", "windows-1251"))
        .containsExactly("Иван edge Пётр");
  }

  @Test
  void badRowsAreErrorsOrRejects() throws IOException {
    Map.of(
            "c",
            "1 cell",
            "c,d,e",
            "3 cells",
            "c,",
            "target (to) is empty",
            "\"c\"x,d",
            "closing quote")
        .forEach(
            (row, cause) -> {
              Path table = Uncheck.get(() -> file("e.csv", "from,to\na,b\n" + row + "\ny,z\n"));
              load("--edges", table).failed(2, "e.csv, line 3", cause);
              assertThat(graph("--edges", table, "--on-error", "skip"))
                  .containsExactly("a edge b", "y edge z");
            });
    load("--edges", file("e.csv", "from,to\na,b\nc,\"d\ne,f\n"))
        .failed(2, "line 3", "never closed");
  }

  @Test
  void eachRowIsAStatementAcrossAppends() throws IOException {
    Path table = file("e.csv", "from,to,w\na,b,1\na,b,1\n");
    Path store = Cli.load(folder, "--edges", table);
    Cli.run("load", "--execution", "auto", "--append", "--store", store, "--edges", table)
        .succeeded();
    assertThat(Cli.query(store, "* :: w.count()").row()).isEqualTo("4");
  }

  @Test
  void piecesGiveTheSameGraphAndLines() throws IOException {
    String rows =
        IntStream.range(0, 60)
            .mapToObj(i -> i + "," + (i + 1) + ",\"one\nx,y,z\nsaid \"\"" + i + "\"\"\"\n")
            .collect(joining("", "from,to,note\n", ""));
    assertThat(edges(rows, SPLIT_SIZE + 100)).hasSize(120).isEqualTo(edges(rows));
    assertThat(load("--edges", file("e.csv", rows), SPLIT_SIZE + 100).err())
        .doesNotContain("read again");
    load("--edges", file("e.csv", rows + "1,2\n"), SPLIT_SIZE + 100).failed(2, "line 182");
  }

  @Test
  void aCellThatLooksLikeRowsIsNotCut() throws IOException {
    Path table = file("e.csv", "from,to,note\na,b,\"" + "x,y,z\n".repeat(100) + "\"\nb,c,n\n");
    assertThat(load("--edges", table, SPLIT_SIZE + 100).err()).contains("read again");
    assertThat(graph("--edges", table, SPLIT_SIZE + 100, "--on-error", "skip"))
        .hasSize(4)
        .isEqualTo(graph("--edges", table));
  }

  @Test
  void tablesStandBesideData() {
    Path knows = Cli.ROOT.resolve("docs/examples/knows.csv");
    assertThat(
            Cli.run("query", "--edges", knows, "--edge-name", "knows", "Ann :: knows(*).count()")
                .row())
        .isEqualTo("3");
    assertThat(
            Cli.run(
                    "sparql",
                    "--edges",
                    knows,
                    "--data",
                    Cli.FRIENDS,
                    "ASK { ?s <urn:rdfpath:since> 2019 }")
                .out())
        .containsAnyOf("true", "yes");
  }

  @Test
  void airRoutesAsJobs() {
    Path air = Cli.shared("air-routes");
    Path store = folder.resolve("air");
    Cli.run(
            "load",
            "--store",
            store,
            SPLIT_SIZE + 600_000,
            "--nodes",
            air.resolve("air-routes-latest-nodes.csv"),
            "--edges",
            air.resolve("air-routes-latest-edges.csv"))
        .succeeded();
    assertThat(Cli.query(store, "* :: route.count()").row()).isEqualTo("50637");
    assertThat(Cli.query(store, "* :: dist.count()").row()).isEqualTo("50637");
    assertThat(Cli.query(store, "3 :: code").row()).contains("AUS");
  }
}
