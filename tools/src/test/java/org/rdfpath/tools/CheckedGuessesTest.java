package org.rdfpath.tools;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Tables whose rows belie the first guess: they are read rightly, or draw a warning. */
@Tag("slow")
class CheckedGuessesTest extends TableTestBase {
  private List<String> bareEdges(String text, Object... options) throws IOException {
    return edges(text, options).stream().filter(triple -> !triple.startsWith("{")).toList();
  }

  @Test
  void theEndsNeedNotComeFirst() throws IOException {
    for (String text :
        List.of(
            "edge_id,from_node,to_node,length\n1,a,b,5\n2,b,c,6\n",
            "Link ID,x,y\nL1,a,b\nL2,b,c\n",
            "id,line,Origin,Destination\n1,U1,a,b\n2,U1,b,c\n",
            "ride,started,start_station_id,end_station_id\nr,2020-01-01,a,b\nq,2020-01-02,b,c\n",
            "toStation,fromStation\nb,a\nc,b\n",
            "2021-06-01,a,b\n2021-06-02,b,c\n",
            "km,sender,receiver\n1.5,a,b\n2,b,c\n",
            "person,employer,from,to\na,b,2019-01-01,2020-01-01\nb,c,2020-01-01,\n")) {
      assertThat(bareEdges(text)).as(text).containsExactly("a edge b", "b edge c");
    }
  }

  @Test
  void endsInDoubtNameTheirOptions() throws IOException {
    for (String text :
        List.of(
            "airline,stops,source airport,destination airport\nLH,0,a,b\n",
            "person,employer,from,to\na,b,2019,2020\n",
            "id,user,friend\n1,a,b\n2,b,c\n",
            "31220 1 2\n31220 2 3\n31240 3 1\n",
            "a,0.5,b\nb,1.5,c\n",
            "0 0 1 0.2\n1 0 6 0.5\n2 1 2 0.1\n3 2 3 0.1\n4 3 4 0.1\n",
            "X,4,a,1,b\nY,5,b,2,c\nZ,6,c,3,d\nX,4,d,4,e\nY,5,e,5,a\n",
            "X,4,a\n".repeat(5),
            "iata,name,city\n00M,Thigpen,Bay Springs\n")) {
      assertThat(said("--edges", text)).as(text).contains("--source-column", "1 warning");
    }
    Path doubtful = file("e.csv", "id,user,friend\n1,a,b\n2,b,c\n");
    load("--strict", "--edges", doubtful).failed(2, "--source-column user --target-column friend");
    load("--strict", "--edges", doubtful, "--source-column=1", "--target-column=2").succeeded();
  }

  @Test
  void ordinaryTablesDrawNoWarning() throws IOException {
    for (String text :
        List.of(
            "1 2 3\n2 3 1\n3 1 2\n",
            "a,b,friend\nb,c,enemy\n",
            "user,item,start_date,end_date\na,b,2020-01-01,2020-02-01\n",
            "from,to\n1.1,1.2\n1.2,2.0\n",
            "id,boss,since\n1,2,2019\n2,3,2020\n",
            "userId,movieId,rating\n1,1,4.5\n1,3,4\n2,1,3\n")) {
      assertThat(said("--edges", text)).as(text).contains("0 warnings");
    }
  }

  @Test
  void threeColumnsOfTriples() throws IOException {
    assertThat(ask("a\tlikes\tb\nb\tlikes\tc\n", "a :: *")).containsExactly("a (likes) b");
    assertThat(edges("1 part_of 2\n2 kind_of 3\n")).containsExactly("1 part_of 2", "2 kind_of 3");
    for (String header :
        List.of(
            "head,relation,tail",
            "s,p,o",
            "h,r,t",
            "subj,pred,obj",
            "entity1,rel,entity2",
            "?s,?p,?o")) {
      assertThat(edges(header + "\na,likes,b\n")).as(header).containsExactly("a likes b");
    }
    assertThat(said("--edges", "a\tlikes\tb\n")).contains("--predicate-column 2", "1 warning");
    assertThat(bareEdges("head,relation,tail\na,likes,b\n", "--edge-name", "e"))
        .containsExactly("a e b");
  }

  @Test
  void aMatrixHasAnEdgeForEachNumberButZero() throws IOException {
    for (String text :
        List.of(
            ";Ann;Bob;Cy\nAnn;0;2;0\nBob;0;0;1\nCy;0;0;0\n",
            "who,Ann,Bob,Cy\nAnn,,2,0.0\nBob,NA,,1\n",
            "\"Ann\" \"Bob\" \"Cy\"\n\"Ann\" 0 2 0\n\"Bob\" 0 0 1\n\"Cy\" 0 0 0\n",
            "Ann,Bob,Cy\n0,2,0\n0,0,1\n0,0,0\n")) {
      assertThat(edges(text))
          .as(text)
          .containsExactly(
              "Ann edge Bob",
              "Bob edge Cy",
              "{Ann edge Bob} weight \"2\"^^integer",
              "{Bob edge Cy} weight \"1\"^^integer");
    }
    assertThat(bareEdges(",0,1,2\n0,0.0,1.0,0.0\n1,0.0,0.0,1.0\n2,0.0,0.0,0.0\n"))
        .containsExactly("0 edge 1", "1 edge 2");
    assertThat(bareEdges("Trust;;\n;A;B\nA;-;True\nB;False;-\n")).containsExactly("A edge B");
    String unnamed = ",V1,V2,V3\n1,0,1,0\n2,0,0,1\n3,0,0,0\n";
    assertThat(said("--edges", unnamed)).contains("--shape matrix", "1 warning");
    assertThat(bareEdges(unnamed, "--shape", "matrix")).containsExactly("1 edge 2", "2 edge 3");
    String events = ",E1,E2,E3\nAnn,1,0,0\nBob,0,0,1\n";
    assertThat(said("--edges", events)).contains("--shape matrix", "1 warning");
    assertThat(bareEdges(events, "--shape", "matrix"))
        .containsExactly("Ann edge E1", "Bob edge E3");
    load("--edges", file("e.csv", ",a,b\na,0,far\n"), "--shape", "matrix")
        .failed(2, "line 2", "far");
  }

  @Test
  void theRowsOfAMatrixWithoutNamesAreCountedAcrossCuts() throws IOException {
    String matrix = "0 1 0 0\n0 0 1 0\n\n0 0 0 0\n1 0 0 0\n";
    assertThat(bareEdges(matrix, SPLIT_SIZE + 10))
        .containsExactly("0 edge 1", "1 edge 2", "3 edge 0");
    assertThat(bareEdges(matrix, "--shape", "list"))
        .containsExactly("0 edge 0", "0 edge 1", "1 edge 0");
  }

  @Test
  void aMatrixMayBeLargerThanTheSample() throws IOException {
    String ring =
        IntStream.range(0, 1200)
            .mapToObj(i -> "0 ".repeat((i + 1) % 1200) + "1" + " 0".repeat(1199 - (i + 1) % 1200))
            .collect(joining("\n"));
    assertThat(bareEdges(ring)).hasSize(1200).contains("0 edge 1", "1199 edge 0");
  }

  @Test
  void listsOfNeighbours() throws IOException {
    List<String> graph = List.of("a edge b", "a edge c", "b edge c");
    assertThat(edges("#x.py\n# GMT Thu Dec 24 22:47:03 2026\n# \na b c\nb c\nc\n"))
        .isEqualTo(graph);
    load("--edges", file("e.csv", "a;b;c\nb;c\nc\n")).failed(2, "--shape adjacency");
    assertThat(edges("a;b;c\nb;c\nc\n", "--shape", "adjacency")).isEqualTo(graph);
    assertThat(said("--edges", "# a\nb 1\n# b\nc 2\n# c\na 3\n")).contains("LGL", "1 warning");
  }

  @Test
  void aGuessedIdThatRepeats() throws IOException {
    String people = "sex,name,handle\nF,Ann,ann1\nM,Bob,bob1\nF,Cleo,cleo1\n";
    assertThat(said("--nodes", people)).contains("3 rows have 2", "--id-column name", "1 warning");
    assertThat(said("--nodes", people, "--id-column", "sex")).contains("0 warnings");
    assertThat(said("--nodes", ",name,age\n0,Ann,3\n1,Bob,4\n"))
        .contains("--id-column name", "1 warning");
    assertThat(said("--nodes", "id,name\n0,Ann\n1,Bob\n1,Bob\n")).contains("0 warnings");
  }

  @Test
  void quotesThatSwallowRows() throws IOException {
    String table = "id\tname\nn1\t\"big one\nn2\tB\nn3\tsize 12\"\n";
    assertThat(said("--nodes", table)).contains("line 2", "--no-quotes", "1 warning");
    assertThat(nodes(table, "--no-quotes")).hasSize(3);
    assertThat(said("--nodes", "id\tname\nn1\t\"two\nlines\"\n")).contains("0 warnings");
  }

  @Test
  void wholeNumbersThatWereWrittenAsFractions() throws IOException {
    String table = "source,target\n1.0,2\n2.0,1e+05\n";
    assertThat(said("--edges", table)).contains("line 2: 1.0", "--column-type source=integer");
    assertThat(edges(table, "--column-type", "source=integer", "--column-type", "target=integer"))
        .containsExactly("1 edge 2", "2 edge 100000");
    assertThat(said("--edges", "source,target\n1,2\n2,\\N\n")).contains("line 3: \\N", "1 warning");
  }
}
