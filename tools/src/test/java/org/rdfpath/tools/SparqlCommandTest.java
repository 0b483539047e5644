package org.rdfpath.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.avro.file.DataFileReader;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.ResultSet;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.resultset.ResultsCompare;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.schemas.Solution;
import org.rdfpath.schemas.Term;

/** SPARQL's plans, refusals and formats, and its answers beside Jena's and LUBM's. */
@Tag("slow")
class SparqlCommandTest {
  private static final String PREFIX =
      "PREFIX : <http://music.example/> PREFIX u: <http://music.example/user/> ";

  @TempDir static Path shared;
  @TempDir Path folder;

  private static Path music;
  private static Path people;
  private static Path lubm;
  private static Graph musicGraph;

  @BeforeAll
  static void load() throws IOException {
    String triples = Cli.run("generate", "--triples", 60_000).out();
    music =
        Cli.load(
            shared,
            "-Drdfpath.page.rows=16",
            Files.writeString(shared.resolve("music.nt"), triples));
    musicGraph = Graphs.parse(triples);
    people = Cli.load(shared, Cli.PEOPLE);
  }

  private static Outcome sparql(Path store, Object... arguments) {
    return Cli.run("sparql", "--store", store, Cli.words(arguments));
  }

  /** The paper's Figures 5, 6 and 2, with its dates as filters. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1; 3; ?post :userCountry "DE" . ?post :userAge ?date . ?post :userListenedTo ?tag FILTER(?date > 30)
          1; 3; ?user :userCountry "DE" . ?user :userListenedTo ?status . ?status :trackDuration ?date FILTER(?date > 50000)
          3; 6; ?user :userCountry "US" . ?friend :userCountry "DE" . ?photo :trackDuration ?date . ?user :userKnows ?friend . ?photo :trackTopFans ?user . ?photo :trackTopFans ?friend FILTER(?date > 50000)
          """)
  void thePapersShapesTakeFewJobs(int mostJobs, int pairwiseJobs, String where) {
    String query = PREFIX + "SELECT * { " + where + " }";
    Outcome multiway =
        sparql(music, "--execution", "mapreduce", "--profile", "--format", "tsv", query);
    Outcome pairwise =
        sparql(
            music,
            "--execution",
            "mapreduce",
            "--profile",
            "--format",
            "tsv",
            "--plan",
            "pairwise",
            query);
    assertThat(multiway.rows())
        .hasSizeGreaterThan(1)
        .containsExactlyInAnyOrderElementsOf(pairwise.rows());
    assertThat(multiway.err().lines().filter(line -> line.startsWith("job_")).count())
        .isBetween(1L, (long) mostJobs);
    assertThat(
            pairwise
                .err()
                .lines()
                .filter(
                    line -> line.startsWith("job_") && line.matches(".*(selection|pairwise).*")))
        .hasSize(pairwiseJobs);
    assertThat(sparql(music, "--explain", "--execution", "mapreduce", query).out())
        .contains("merge join", "[job]")
        .containsAnyOf("order-joins:", "start-from-few:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT * { ?a :userKnows ?b . ?b :userKnows ?c . ?c :userKnows ?a }",
        "SELECT * { ?t :trackTopFans ?f . ?f :userKnows ?g . ?g :userAge 26 . ?f :userListenedTo ?t }",
        "SELECT ?c (COUNT(DISTINCT ?t) AS ?n) (SUM(?a) AS ?s) (MIN(?t) AS ?m) { ?u :userCountry ?c ; :userAge ?a ; :userListenedTo ?t } GROUP BY ?c",
        "SELECT DISTINCT ?a { ?u :userKnows/:userAge ?a } ORDER BY DESC(?a) LIMIT 7 OFFSET 2",
        "SELECT * { ?u :userAge 26 OPTIONAL { ?u :userKnows ?v . ?v :userAge ?a FILTER(?a > 55) } MINUS { ?u :userCountry 'US' } }",
        "SELECT * { { ?u :userAge 20 } UNION { ?u :userCountry 'JP' } FILTER NOT EXISTS { ?u :userKnows u:user0 } }",
        "SELECT (COUNT(*) AS ?n) { ?u :userAge 60 . ?u (:userKnows|:userListenedTo/:trackTopFans)+ ?v }",
        "SELECT * { u:user5 ?p ?o . ?o ?q ?r . ?x :userAge 65 }"
      })
  void answersAsJenaDoes(String query) {
    for (String way :
        List.of(
            "--execution=auto",
            "--execution=mapreduce -Dmapreduce.job.reduces=3 -Drdfpath.buffer.bytes=20000 -Drdfpath.decode.bytes=0")) {
      String json =
          sparql(music, List.of(way.split(" ")), "--format", "json", PREFIX + query)
              .succeeded()
              .out();
      ResultSet ours =
          ResultSetMgr.read(new ByteArrayInputStream(json.getBytes(UTF_8)), ResultSetLang.RS_JSON);
      ResultSet jenas = ResultSet.adapt(QueryExec.graph(musicGraph).query(PREFIX + query).select());
      assertThat(jenas.hasNext()).isTrue();
      assertThat(
              query.contains("ORDER")
                  ? ResultsCompare.equalsByTermAndOrder(jenas, ours)
                  : ResultsCompare.equalsByTerm(jenas, ours))
          .as(way)
          .isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14})
  void lubm(int number) throws IOException {
    lubm = lubm != null ? lubm : Cli.load(shared, Cli.shared("lubm/inferred"));
    String query =
        Files.readString(Cli.shared("lubm/queries/LUBM" + number + ".rq"))
            .replace("http://www.lehigh.edu/~zhp2/2004/0401/", "http://swat.cse.lehigh.edu/onto/");
    Path file =
        Cli.walk(Cli.shared("lubm/answers")).stream()
            .filter(path -> path.toString().contains("query" + number + "."))
            .findFirst()
            .orElseThrow();
    try (InputStream in =
        file.toString().endsWith(".gz")
            ? new GZIPInputStream(Files.newInputStream(file))
            : Files.newInputStream(file)) {
      List<String> expected =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .skip(1)
              .map(String::strip)
              .filter(line -> !line.isEmpty())
              .sorted()
              .toList();
      for (String execution : List.of("auto", "mapreduce")) {
        assertThat(
                sparql(lubm, "--execution", execution, "--format", "tsv", query).rows().stream()
                    .skip(1)
                    .map(row -> row.replaceAll("[<>\"]", ""))
                    .sorted()
                    .toList())
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void refusesWhatAQueryCannotDo() {
    sparql(people, "INSERT DATA { <urn:a> <urn:b> <urn:c> }").failed(2, "this is an update");
    sparql(people, "SELECT * { ?s ?p }").failed(2, "line 1, column 18");
    sparql(people, "ASK " + "{".repeat(200_000)).failed(2, "nests too deep");
  }

  @Test
  void printsEachFormAndFormat() throws IOException {
    assertThat(sparql(people, "SELECT ?age { :Simon :age ?age }").rows())
        .containsExactly("-------", "| age |", "=======", "| 42  |", "-------");
    assertThat(sparql(people, "--format", "xml", "ASK { :Simon :age 42 }").out())
        .contains("<boolean>true</boolean>");
    assertThat(sparql(people, "ASK { :Simon :age 43 }").row()).isEqualTo("false");
    assertThat(sparql(people, "--format", "csv", "SELECT ('=1+1' AS ?a) (-2 AS ?b) {}").rows())
        .containsExactly("a,b", "'=1+1,-2");
    assertThat(sparql(people, "DESCRIBE :Basel ?p { ?p :creator :Simon }").rows()).hasSize(5);
    assertThat(sparql(people, "CONSTRUCT { ?p :aged [ :years ?a ] } { ?p :age ?a }").rows())
        .hasSize(8);
    sparql(people, "--output", folder.resolve("out"), "SELECT ?age ?none { :Simon :age ?age }")
        .succeeded();
    try (DataFileReader<Solution> rows =
        new DataFileReader<>(
            folder.resolve("out/part-00000.avro").toFile(),
            new SpecificDatumReader<>(Solution.class))) {
      assertThat(rows.next().getBindings())
          .hasSize(1)
          .extractingByKey("age")
          .extracting(Term::getNumber)
          .isEqualTo(42.0);
    }
  }
}
