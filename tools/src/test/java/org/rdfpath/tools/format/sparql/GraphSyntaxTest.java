package org.rdfpath.tools.format.sparql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.graph.GraphFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.term.RdfTerm;

/** Jena's parsers read back the triples that were written. */
public class GraphSyntaxTest {
  private static final RdfTerm A = RdfTerm.iri("http://e/a?x=1&y='2'");
  private static final String P = "http://e/p";

  public static Row triple(RdfTerm subject, String predicate, RdfTerm object) {
    return new Row.OfPath(
        new RdfTerm[] {subject, object}, new RdfTerm[] {RdfTerm.iri(predicate)}, new boolean[1]);
  }

  private static RdfTerm text(String text) {
    return RdfTerm.literal(text, "", "");
  }

  private static String written(GraphSyntax syntax, List<Row> triples) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    syntax.write(triples.iterator(), out);
    return out.toString(UTF_8);
  }

  private static void assertRoundTrip(GraphSyntax syntax, List<Row> triples) throws IOException {
    Graph expected = GraphFactory.createDefaultGraph();
    for (Row row : triples) {
      Row.OfPath triple = (Row.OfPath) row;
      expected.add(
          JenaTerms.node(triple.nodes()[0]),
          JenaTerms.node(triple.predicates()[0]),
          JenaTerms.node(triple.nodes()[1]));
    }
    String document = written(syntax, triples);
    Graph read =
        RDFParser.fromString(document, syntax == GraphSyntax.RDFXML ? Lang.RDFXML : Lang.JSONLD)
            .toGraph();
    assertThat(read.isIsomorphicWith(expected)).as(document).isTrue();
  }

  @ParameterizedTest
  @EnumSource(names = {"RDFXML", "JSONLD"})
  void awkwardTermsComeBack(GraphSyntax syntax) throws IOException {
    List<Row> triples = new ArrayList<>();
    for (String text :
        List.of("", " a ", "\r\n\t\r", "]]><b>&amp;\"'", "😀 名\u0085\u2028", "@id", "_:b", "\\")) {
      triples.add(triple(A, P, text(text)));
      triples.add(triple(A, P + "2", RdfTerm.literal(text, "", "de")));
      triples.add(triple(A, P, RdfTerm.literal(text, "http://e/t?a&b", "")));
    }
    triples.add(triple(A, P, RdfTerm.literal("007", RdfTerm.XSD + "integer", "")));
    triples.add(triple(A, P, RdfTerm.literal("<a>b</a>", RdfTerm.RDF + "XMLLiteral", "")));
    for (String label : List.of("1", "_1", "a:b", "a.003ab", "a😀", "é-")) {
      triples.add(triple(RdfTerm.blank(label), P, text(label)));
      triples.add(triple(A, RdfTerm.RDF + "type", RdfTerm.blank(label)));
    }
    for (String predicate :
        List.of(
            "urn:x:p",
            "http://e/1a",
            "http://e/名",
            "http://e/%C3%A9t",
            "http://e/?a&b",
            RdfTerm.RDF + "_1")) {
      triples.add(triple(A, predicate, A));
    }
    assertRoundTrip(syntax, triples);
    assertRoundTrip(syntax, List.of());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://e/123",
        "http://e/p/",
        "http://e/p#",
        "http://e/p(x)",
        "http://e/caf%C3%A9",
        "http://www.w3.org/2000/xmlns/p",
        RdfTerm.RDF + "li",
        RdfTerm.RDF + "about"
      })
  void aPredicateThatIsNoElementIsRefusedByName(String predicate) throws IOException {
    List<Row> triples = List.of(triple(A, predicate, A));
    assertThatThrownBy(() -> written(GraphSyntax.RDFXML, triples))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(predicate, "JSON-LD");
    assertRoundTrip(GraphSyntax.JSONLD, triples);
  }

  @Test
  void whatXmlLacksIsRefusedAndNotReplaced() throws IOException {
    for (RdfTerm object :
        List.of(
            text("\0"), text("\uFFFF"), RdfTerm.literal("a", "e:\1", ""), RdfTerm.iri("e:\1"))) {
      assertThat(GraphSyntax.RDFXML.objection(triple(A, P, object))).isPresent();
    }
    assertRoundTrip(GraphSyntax.JSONLD, List.of(triple(A, P, text("\0\033\uFFFF"))));
    Row directed = triple(A, P, RdfTerm.literal("a", "", "ar--rtl"));
    assertThat(GraphSyntax.RDFXML.objection(directed)).isPresent();
    assertThat(written(GraphSyntax.JSONLD, List.of(directed)))
        .contains("\"@language\": \"ar\"", "\"@direction\": \"rtl\"");
  }

  @ParameterizedTest
  @EnumSource
  void triplesAreWrittenAsTheyCome(GraphSyntax syntax) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    syntax.write(
        IntStream.rangeClosed(0, 5000)
            .peek(i -> assertThat(i < 5000 || out.size() > 100_000).isTrue())
            .mapToObj(i -> triple(A, P + i, text("x")))
            .iterator(),
        out);
    assertThat(out.toString(UTF_8)).contains("p5000");
  }
}
