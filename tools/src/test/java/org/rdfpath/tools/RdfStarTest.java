package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Annotations, reified triples and rdf:reifies load as RDF's own reification. */
@Tag("slow")
class RdfStarTest extends LoadingTestBase {
  private static final String PREFIXES =
      "@prefix : <http://e/> . @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .\n";
  private static final String STATEMENT = "rdf:subject :a; rdf:predicate :p; rdf:object :b";
  private static final String ABC = "<http://e/a> <http://e/p> <http://e/b>";
  private static final String REIFIES = " <http://www.w3.org/1999/02/22-rdf-syntax-ns#reifies> ";

  private void assertLoads(String name, String text, String plainTurtle, Object... options)
      throws IOException {
    Graph expected = Graphs.exported(Cli.load(folder, file("plain.ttl", PREFIXES + plainTurtle)));
    List<String> triples = loaded(file(name, text), Cli.words(options));
    assertThat(Graphs.parse(String.join("\n", triples)).isIsomorphicWith(expected))
        .as("%s gave %s", text, triples)
        .isTrue();
  }

  @Test
  void anAnnotationAssertsItsEdgeAndAReifiedTripleDoesNot() throws IOException {
    assertLoads(
        "g.ttl",
        PREFIXES + ":a :p :b {| :w 1 |} {| :w 2 |} .",
        ":a :p :b . [" + STATEMENT + "; :w 1] . [" + STATEMENT + "; :w 2] .");
    assertLoads(
        "g.trig", PREFIXES + ":g { << :a :p :b ~ :r >> :w 1 }", ":r " + STATEMENT + "; :w 1 .");
    assertLoads(
        "g.ttl",
        PREFIXES + "<< :a :p '''x>\n#y''' >> :w 1 .",
        "[rdf:subject :a; rdf:predicate :p; rdf:object 'x>\\n#y'; :w 1] .");
    for (String name : List.of("g.nt", "g.nq", "g.ttl")) {
      assertLoads(name, "_:r" + REIFIES + "<<( " + ABC + " )>> .\n", "[" + STATEMENT + "] .");
    }
    assertThat(load(folder.resolve("g.nt")).err()).contains("warning (1 time)", "rdf:subject");
  }

  @Test
  void aQuotedTripleInNTriplesStarIsOneStatementInEveryPiece() throws IOException {
    String quoted = "<< " + ABC + " >> ";
    assertLoads(
        "g.nt",
        quoted + "<http://e/w> \"1\" .\n" + quoted + "<http://e/v> \"2\" .\n",
        "[" + STATEMENT + "; :w '1'; :v '2'] .",
        SPLIT_SIZE + 40);
  }

  @Test
  void aTripleTermElsewhereIsRefusedByName() throws IOException {
    String term = "<<( " + ABC + " )>>";
    for (String line :
        List.of(
            "<http://e/s> <http://e/says> " + term + " .\n",
            "<http://e/s>" + REIFIES + "<<( <http://e/s>" + REIFIES + term + " )>> .\n")) {
      for (String name : List.of("g.nt", "g.ttl")) {
        Path input = file(name, chain(1) + line);
        load(input).failed(2, "line 2", "triple term", "rdf:reifies");
        assertThat(loaded(input, "--on-error", "skip")).containsExactly(chain(1).strip());
      }
    }
    load(file("deep.ttl", "<< ".repeat(5000))).failed(2, "limit of 200");
    load(file("deep.ttl", PREFIXES + ":a :p :b" + " {| :p :b".repeat(5000)))
        .failed(2, "limit of 200");
  }

  @Test
  void anErrorInAnAnnotationRejectsItsStatement() throws IOException {
    assertLoads(
        "g.ttl",
        PREFIXES + ":a :p :b {|\n:w 1 ;\n:v :AC/DC\n|} .\n:c :p :d .\n",
        ":c :p :d .",
        "--on-error",
        "skip");
  }

  private Path rdfXml(String attributes, String property) throws IOException {
    return file(
        "g.rdf",
        """
        <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://e/"
            xmlns:its="http://www.w3.org/2005/11/its" %s>
          <rdf:Description rdf:about="http://e/a">%s</rdf:Description>
        </rdf:RDF>"""
            .formatted(attributes, property));
  }

  @Test
  void whatRdfXmlGainedInVersion12IsRefusedByName() throws IOException {
    load(rdfXml("", "<p rdf:resource='http://e/b' rdf:annotation='http://e/r'/>"))
        .failed(2, "line 3", "rdf:annotation is RDF/XML 1.2");
    load(rdfXml("", "<p rdf:annotationNodeID='r'>b</p>")).failed(2, "rdf:annotationNodeID is");
    load(rdfXml("", "<p xml:lang='ar' its:dir='rtl'>b</p>")).failed(2, "its:dir is");
    load(rdfXml("its:dir='rtl'", "<p xml:lang='ar'>b</p>")).failed(2, "its:dir is");
    load(rdfXml("", "<p rdf:parseType='Triple'><rdf:Description p='1'/></p>"))
        .failed(2, "rdf:parseType=\"Triple\" is");
    assertThat(
            loaded(
                rdfXml(
                    "rdf:version='1.2'",
                    "<p rdf:resource='http://e/b' rdf:version='1.2' its:version='2.0'/>")))
        .containsExactly(ABC + " .");
    assertThat(loaded(rdfXml("", "<p rdf:parseType='Literal'><b its:dir='rtl'/></p>"))).hasSize(1);
  }

  private Outcome asked(String turtle, String query) throws IOException {
    return Cli.query(Cli.load(folder, file("g.ttl", PREFIXES + turtle)), query);
  }

  @Test
  void aSharedReifierLendsNothingToAnEdgeThatMixesItsTriples() throws IOException {
    String shared = ":a :p :b ~ :r . :c :p :d ~ :r . :r :w 1 . :a :p :d {| :w 9 |} .";
    Outcome cheapest = asked(shared, "a :: p {cost(w)} (*).distance(d)");
    assertThat(cheapest.row()).startsWith("9");
    assertThat(cheapest.err()).contains("several triples");
    assertThat(asked(shared, "* :: p {w = equals(1)}").rows())
        .containsExactlyInAnyOrder("a (p) b", "c (p) d");
    assertThat(asked(shared, "d :: ^p {w = equals(1)}").rows()).containsExactly("d (^p) c");
    assertThat(asked(":a :p :b ~ :r . :a :q :c ~ :r . :r :w 1 . :a :p :c .", "a :: * {w}").rows())
        .containsExactlyInAnyOrder("a (p) b", "a (q) c");
  }

  @Test
  void aReifierOfOneSubjectAndPredicateHoldsForEachObject() throws IOException {
    Outcome outcome = asked(":a :p :b ~ :r , :c ~ :r , :d . :r :w 1 .", "a :: p {w}");
    assertThat(outcome.rows()).containsExactlyInAnyOrder("a (p) b", "a (p) c");
    assertThat(outcome.err()).isEmpty();
  }
}
