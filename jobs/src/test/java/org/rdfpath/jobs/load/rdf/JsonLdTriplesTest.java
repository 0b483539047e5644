package org.rdfpath.jobs.load.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.apicatalog.jsonld.JsonLd;
import com.apicatalog.jsonld.document.JsonDocument;
import com.apicatalog.rdf.api.RdfQuadConsumer;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.jobs.load.files.Read;
import org.rdfpath.jobs.load.files.Syntax;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.store.term.RdfTerm;

/** JSON is written with ' for its quotes. The base is {@code http://e/}. */
class JsonLdTriplesTest {
  @TempDir Path folder;

  private Read read(String json) throws IOException {
    return new Read(folder, Syntax.JSONLD, json.replace('\'', '"').getBytes(UTF_8), false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "100%",
        "a%zz",
        "a\\'b",
        "a\\\\b",
        "a b",
        " ",
        "a#b#c",
        "a]",
        "my_p:x",
        "1:2",
        "a\\u00a0b"
      })
  void aRelativeIriThatIsNotValidIsAnErrorAtItsLine(String iri) throws IOException {
    for (String use :
        List.of(
            "'@id': '%s', 'http://e/p': 1",
            "'http://e/p': {'@id': '%s'}",
            "'link': ['fine', '%s']",
            "'@type': '%s'",
            "'http://e/p': {'@value': 'x', '@type': '%s'}",
            "'http://e/p': {'@context': {'@base': 'sub/#f'}, '@id': '%s'}")) {
      String json =
          "{'@context': {'link': {'@id': 'http://e/link', '@type': '@id'}},\n"
              + "'http://e/note': 'any % text',\n"
              + use.formatted(iri)
              + "}";
      Read read = read(json);
      assertThat(read.triples).as(json).isEmpty();
      InputError error = read.report.fatal().orElseThrow();
      assertThat(error.line()).as(json).isEqualTo(3);
      assertThat(error.problem()).as(json).contains("the relative IRI '" + iri.charAt(0));
      Read skipping = Read.skipping(folder, Syntax.JSONLD, json.replace('\'', '"'));
      assertThat(skipping.triples).isEmpty();
      assertThat(skipping.rejectedLines).containsExactly(3L);
    }
  }

  @Test
  void aKeyThatIsNoValidIriIsAnErrorToo() throws IOException {
    Read read =
        read("{'@context': {'p': {'@id': 'http://e/p', '@container': '@id'}}, 'p': {'5%': {}}}");
    assertThat(read.report.fatal().orElseThrow().problem()).contains("relative IRI");
  }

  @Test
  void validIrisAndAllTextStayAsWritten() throws IOException {
    assertThat(
            read("""
                {'@context': {'@base': 'a%20b/doc#top', '@vocab': ''}, '@id': '',
                 '%41': [{'@id': 'AC%2FDC?q=%25#%41'}, {'@id': './x:'}, {'@id': '#'}, '', '5%25 [x]',
                   '\\ufdd0\\ufdd1#\\ufdd2\\ufdd4a']}
                """)
                .triples)
        .map(triple -> triple.replace("a%20b/doc a%20b/doc%41 ", ""))
        .containsExactly(
            "a%20b/AC%2FDC?q=%25#%41",
            "a%20b/x:", "a%20b/doc#", "\"\"", "\"5%25 [x]\"", "\"\uFDD0\uFDD1#\uFDD2\uFDD4a\"");
  }

  @Test
  void whatIsLeftOutIsAWarningAndNoLogLine() throws IOException {
    List<LogRecord> logged = new ArrayList<>();
    Handler console =
        new StreamHandler() {
          @Override
          public synchronized void publish(LogRecord entry) {
            logged.add(entry);
          }
        };
    Logger.getLogger("").addHandler(console);
    try {
      for (String entry :
          List.of(
              "'colour': 1",
              "'@note': 1",
              "'my_p:x': 1",
              "'_:p': 1",
              "'http://e/p': 2",
              "'http://e/q': {'@id': '@ann'}",
              "'@type': '@Person'",
              "'@context': {'@base': null}, '@type': 'T'",
              "'@context': {'@base': null}, 'http://e/q': {'@id': 'b'}",
              "'@context': {'@term': 'http://e/t'}")) {
        Read read = read("{'@id': 'http://e/a', " + entry + ", 'http://e/p': 'x'}");
        assertThat(read.triples).as(entry).containsExactly("a p \"x\"");
        assertThat(read.report.warnings().values()).as(entry).containsExactly(1L);
      }
      assertThat(read("{'http://e/p': {'@value': 'x', '@language': 'pt_BR'}}").triples)
          .containsExactly("_ p \"x\"@pt-BR");
      assertThat(logged).isEmpty();
      Logger.getLogger("com.apicatalog.jsonld.Other").warning("of a program's own use");
      assertThat(logged).hasSize(1);
    } finally {
      Logger.getLogger("").removeHandler(console);
    }
  }

  @Test
  void directionsAndExtremeNumbersAreKept() throws IOException {
    assertThat(
            read("""
                {'http://e/p': [{'@value': 'x', '@language': 'ar', '@direction': 'rtl'},
                  1e-999999999, -1e21, 1e20, 0.0]}
                """)
                .triples)
        .map(triple -> triple.replaceAll("_ p |\"|<.*#|>", ""))
        .containsExactly(
            "x@ar--rtl",
            "1.0E-999999999^^double",
            "-1.0E21^^double",
            "100000000000000000000^^integer",
            "0^^integer");
  }

  @Test
  void theTriplesAreThoseOfTitaniumsOwnConversion() throws Exception {
    String json =
        """
        {'@context': {'@vocab': 'http://e/', '@base': 'http://e/', '@language': 'de', 'id': '@id',
           'seq': {'@container': '@list'}, 'child': {'@reverse': 'parent'}, 'more': '@nest',
           'name': {'@container': '@language'}, 'byKey': {'@container': '@index'},
           'byType': {'@container': '@type'}, 'claim': {'@container': '@graph'},
           'raw': {'@type': '@json'}, 'km': {'@type': 'http://www.w3.org/2001/XMLSchema#double'}},
         '@graph': [
          {'id': 'a', '@type': ['T', '_:t'], 'seq': [1, [2, 'x'], [], {'id': 'b', 'p': false}],
           'child': [{'id': 'c'}, {'p': 1.50}], 'more': {'km': 3}, 'name': {'en': 'A', 'fr': ['B', 'C']},
           'byKey': {'k': {'id': '_:x'}}, 'byType': {'U': {'id': 'd'}}, 'claim': {'id': 'e', 'p': 7.0},
           'raw': {'b': ['', null, 1e2], 'a%41': 'x]', 'a0': 1, '@base': 'y'}, 'none': null,
           '@included': [{'id': 'f', 'p': {'@value': 12, '@type': 'years'}}]},
          {'id': 'g', 'p': {'@set': [1e30, 'y']}, '@graph': {'id': 'h', 'p': true}}]}
        """;
    List<String> expected = new ArrayList<>();
    List<String> graphs = new ArrayList<>();
    JsonLd.toRdf(JsonDocument.of(new StringReader(json.replace('\'', '"'))))
        .provide(
            new RdfQuadConsumer() {
              @Override
              public RdfQuadConsumer quad(
                  String s, String p, String o, String type, String tag, String way, String graph) {
                String object =
                    type == null
                        ? name(o)
                        : RdfTerm.literal(o, type, tag == null ? "" : tag).toString();
                expected.add(name(s) + " " + name(p) + " " + object);
                if (graph != null) {
                  graphs.add(name(graph));
                }
                return this;
              }
            });
    Read read = read(json);
    assertThat(read.triples).hasSizeGreaterThan(30).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(read.graphs).hasSize(2).containsExactlyInAnyOrderElementsOf(graphs);
    assertThat(read.report.warnings()).isEmpty();
  }

  private static String name(String node) {
    return node.startsWith("_:") ? "_" : node.replace("http://e/", "");
  }
}
