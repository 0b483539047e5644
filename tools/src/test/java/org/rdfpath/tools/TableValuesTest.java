package org.rdfpath.tools;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The dates, times and numbers of tables, and the options that declare them. */
@Tag("slow")
class TableValuesTest extends TableTestBase {
  /** The terms that some cells become, in a column under a header. */
  private List<String> values(String header, List<String> cells, Object... options)
      throws IOException {
    String rows =
        IntStream.range(0, cells.size())
            .mapToObj(i -> "n" + (10 + i) + ";" + cells.get(i) + "\n")
            .collect(joining());
    return nodes("id;" + header + "\n" + rows, options).stream()
        .map(triple -> triple.split(" ", 3)[2].replace("\"", ""))
        .toList();
  }

  @Test
  void dateTestsReadWhatProgramsWrite() throws IOException {
    String times =
        """
        from,to,at
        a,b,2021-06-01 10:00:00
        a,c,2021-06-01T10:00:00+0000
        a,d,2021-06-01T24:00:00Z
        a,e,2021-06-01T10:00:00Z
        """;
    assertThat(ask(times, "a :: edge {at = min('2021-01-01')}.nodes()"))
        .containsExactlyInAnyOrder("b", "c", "d", "e");
    assertThat(ask(times, "a :: edge {at = min('2021-06-01 10:01')}.nodes()")).containsExactly("d");
    assertThat(edges(times)).contains("{a edge b} at \"2021-06-01 10:00:00\"");
  }

  @Test
  void aColumnsValuesSettleTheOrderOfDayAndMonth() throws IOException {
    assertThat(
            ask("from,to,w,opened\na,b,1,23/11/2020\n", "a :: edge {opened = min('2019-01-01')}"))
        .containsExactly("a (edge) b");
    assertThat(values("d", List.of("1/2/2020", "NA", "23/11/2020 9:05")))
        .containsExactly("2020-02-01^^date", "NA", "2020-11-23T09:05:00^^dateTime");
    assertThat(values("d", List.of("1/2/2020 12:30 AM", "11/23/2020 1:05:07 PM")))
        .containsExactly("2020-01-02T00:30:00^^dateTime", "2020-11-23T13:05:07^^dateTime");
    assertThat(values("d", List.of("6/1/21", "6/23/21")))
        .containsExactly("2021-06-01^^date", "2021-06-23^^date");
    assertThat(nodes("id,from,until\na,01/02/2020,23/11/2020\n"))
        .contains("a from \"2020-02-01\"^^date");
  }

  @Test
  void theValueThatSettlesItMayLieInAnotherPiece() throws IOException {
    String table = "from,to,d\n" + "a,b,01/02/2020\n".repeat(20_000) + "a,c,01/13/2020\n";
    Path store = folder.resolve("jobs");
    Cli.run("load", "--store", store, SPLIT_SIZE + 100_000, "--edges", file("e.csv", table))
        .succeeded();
    assertThat(Cli.query(store, "* :: d [equals('2020-01-02')].count()").row()).isEqualTo("20000");
  }

  @Test
  void datesThatShowTheirOrderNeedNoOption() throws IOException {
    List<String> cells =
        List.of(
            "01.06.2021",
            "1. 6. 2021",
            "2021/06/01",
            "2021. 06. 01.",
            "2021年6月1日",
            "Jun 1 2021",
            "June 1st, 2021",
            "01-JUN-2021",
            "Tuesday, 1 June 2021",
            "1. Juni 2021",
            "1 juin 2021",
            "1 de junio de 2021");
    assertThat(values("d", cells)).hasSameSizeAs(cells).containsOnly("2021-06-01^^date");
    assertThat(values("d", List.of("\"Tue, 01 Jun 2021 10:00:00 +0200\"")))
        .containsExactly("2021-06-01T10:00:00+02:00^^dateTime");
  }

  @Test
  void ambiguousDatesStayTextAndNameTheOption() throws IOException {
    assertThat(said("--nodes", "id,d\na,01/02/2020\nb,23/11/20\n"))
        .contains("line 2: 01/02/2020", "line 3: 23/11/20", "--date-format", "2 warnings");
    List<String> cells = List.of("01/02/2020", "3/4/99");
    assertThat(values("d", cells)).isEqualTo(cells);
    assertThat(values("d", cells, "--date-format", "day-first"))
        .containsExactly("2020-02-01^^date", "1999-04-03^^date");
    assertThat(values("d", cells, "--date-format", "month-first"))
        .containsExactly("2020-01-02^^date", "1999-03-04^^date");
    assertThat(said("--nodes", "id,d\na,13/02/2020\nb,02/13/2020\nc,01/02/2020\n"))
        .contains("line 4: 01/02/2020", "1 warning");
    assertThat(said("--nodes", "id,d\na,02/13/2020\n", "--date-format", "day-first"))
        .contains("line 2: 02/13/2020", "1 warning");
  }

  @Test
  void whatOnlyResemblesADateStaysText() throws IOException {
    for (List<String> cells :
        List.of(List.of("1.2.10", "3.11.14"), List.of("13-12-2019", "77-45-1200", "A-1"))) {
      assertThat(values("code", cells)).isEqualTo(cells);
    }
    assertThat(said("--nodes", "id,v\na,1.2.10\n")).contains("0 warnings");
    assertThat(values("d:string", List.of("23/11/2020"))).containsExactly("23/11/2020");
  }

  @Test
  void aFormatMayBeAPattern() throws IOException {
    for (String pattern : List.of("yy/MM/dd", "YY/MM/DD", "yy/mm/dd", "%y/%m/%d")) {
      assertThat(values("d", List.of("21/06/01"), "--date-format", pattern))
          .as(pattern)
          .containsExactly("2021-06-01^^date");
    }
    assertThat(values("d", List.of("01Jun2021:10:30"), "--date-format", "%d%b%Y:%H:%M"))
        .containsExactly("2021-06-01T10:30:00^^dateTime");
    assertThat(nodes("id,n,t:datetime\na,5,1622541600\n", "--date-format", "epoch-seconds"))
        .containsExactly("a n \"5\"^^integer", "a t \"2021-06-01T10:00:00Z\"^^dateTime");
    assertThat(values("d:date", List.of("44348", "44348,4166666667"), "--date-format", "excel"))
        .containsExactly("2021-06-01^^date", "2021-06-01T10:00:00^^dateTime");
    load("--nodes", file("n.csv", "id\na\n"), "--date-format", "german")
        .failed(2, "--date-format", "day-first");
  }

  @Test
  void aDeclaredColumnHasItsXsdType() throws IOException {
    assertThat(
            Cli.run(
                    "sparql",
                    "--format=csv",
                    "--edges",
                    file("e.csv", "from,to,at:date\na,b,2021-06-01\n"),
                    "SELECT (COUNT(*) AS ?n) { ?s :at ?t FILTER(?t > '2021-01-01'^^xsd:date) }")
                .rows())
        .last()
        .isEqualTo("1");
    assertThat(
            values(
                "t:datetime",
                List.of("2021-06-01 08:00:00.5+00", "2021-06-01", "2021-06-01T10:00+02:00[CET]")))
        .containsExactly(
            "2021-06-01T08:00:00.5Z^^dateTime",
            "2021-06-01T00:00:00^^dateTime",
            "2021-06-01T10:00:00+02:00^^dateTime");
    assertThat(values("t:Date", List.of("2021-06-01T10:00:00Z", "20210601", "NA")))
        .containsExactly("2021-06-01T10:00:00Z^^dateTime", "2021-06-01^^date");
    assertThat(values("t:localtime", List.of("9:05", "1:00:30 PM")))
        .containsExactly("09:05:00^^time", "13:00:30^^time");
    assertThat(values("t:datetime{timezone:Europe/Berlin}", List.of("2021-06-01T10:00")))
        .containsExactly("2021-06-01T10:00:00+02:00^^dateTime");
    assertThat(said("--nodes", "id,t:date\na,soon\nb,2021-02-30\n"))
        .contains("line 2: soon", "line 3: 2021-02-30", "2 warnings");
  }

  @Test
  void anOptionDeclaresAColumn() throws IOException {
    assertThat(
            nodes(
                "id,at,zip,n,x,ok,tags,boss,junk\na,2021-06-01 10:00,1234,007,5,1,1;2,b,z\n",
                "--column-type=AT=datetime",
                "--column-type=zip=string",
                "--column-type=4=integer",
                "--column-type=x=double",
                "--column-type=ok=boolean",
                "--column-type=tags=string[]",
                "--column-type=boss=node",
                "--column-type=junk=ignore"))
        .containsExactly(
            "a at \"2021-06-01T10:00:00\"^^dateTime",
            "a boss b",
            "a n \"7\"^^integer",
            "a ok \"true\"^^boolean",
            "a tags \"1\"",
            "a tags \"2\"",
            "a x \"5\"^^double",
            "a zip \"1234\"");
    assertThat(said("--nodes", "id,n\na,1.5\n", "--column-type", "n=integer"))
        .contains("line 2: 1.5", "1 warning");
    assertThat(said("--nodes", "id,n\na,1\n", "--column-type", "m=integer"))
        .contains("--column-type names m", "1 id, 2 n", "1 warning");
    load("--nodes", file("n.csv", "id\na\n"), "--column-type", "n=number").failed(2, "datetime");
  }

  @Test
  void numbersInASheetsDressAreReadIfDeclared() throws IOException {
    assertThat(said("--nodes", "id,n\na,1\nb,2\nc,(3.5)\n"))
        .contains("line 4: (3.5)", "--column-type n=decimal", "1 warning");
    assertThat(
            values("n", List.of("(3,5)", "3,5-", "-3,5 €", "－３，５"), "--column-type", "n=decimal"))
        .hasSize(4)
        .containsOnly("-3.5^^decimal");
  }

  @Test
  void groupedDigitsFollowTheMarkThatTheTableShows() throws IOException {
    assertThat(
            ask(
                "from;to;km\na;b;12,5\nb;c;1.250,25\na;c;1.400\n",
                "a :: edge {cost(km)} (*).distance(c)"))
        .containsExactly("1262.75: a (edge) b (edge) c");
    assertThat(nodes("id;km;lat\na;12,5;52.520\nb;1.400;8.25\n"))
        .contains("b km \"1400\"^^integer", "a lat \"52.520\"^^decimal");
    assertThat(nodes("id,km\na,\"1,250.25\"\nb,\"1,400\"\n"))
        .containsExactly("a km \"1250.25\"^^decimal", "b km \"1400\"^^integer");
    assertThat(nodes("id\tkm\na\t1.250,25\nb\t2,5\n"))
        .containsExactly("a km \"1250.25\"^^decimal", "b km \"2.5\"^^decimal");
    assertThat(values("km", List.of("1’250.25", "\u22125")))
        .containsExactly("1250.25^^decimal", "-5^^integer");
    assertThat(said("--edges", "from;to;km\na;c;1.400\n")).contains("--decimal", "1 warning");
  }
}
