package org.rdfpath.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.store.term.RdfTerm;

/** Files that are not what their names or declarations say, and terms that are nearly right. */
@Tag("slow")
class LoadContentTest extends LoadingTestBase {
  private static final String TRIPLE = "<http://e/a> <http://e/p> <http://e/b> .";
  private static final String XML =
      "<r:RDF xmlns:r='"
          + RdfTerm.RDF
          + "' xmlns='http://e/'>\n<r:Description r:about='http://e/a'>%s</r:Description></r:RDF>";

  private static byte[] gzip(byte[] plain) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(plain);
    }
    return bytes.toByteArray();
  }

  private List<String> triples() {
    return Cli.triples(folder.resolve("store"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.owl | Turtle    | @prefix : <http://e/> .⏎:a :p :b .
          a.nt  | Turtle    | # note⏎PREFIX : <http://e/>⏎:a :p :b .
          a.nt  | Turtle    | <http://e/a>⏎ <http://e/p> <http://e/b> ;⏎.
          a.txt | Turtle    | <http://e/a> <http://e/p> <http://e/b>, <http://e/b> .
          a.ttl | TriG      | @prefix : <http://e/> .⏎:g {⏎:a :p :b }
          a     | TriG      | { <http://e/a> <http://e/p> <http://e/b> }
          a.tql | N-Quads   | <http://e/a> <http://e/p> <http://e/b> <http://e/g> .
          a.nt  | N-Quads   | <http://e/a> <http://e/p> <http://e/b> _:g .
          a.rdf | N-Triples | <http://e/a> <http://e/p> <http://e/b> .
          a.xml | RDF/XML   | <?xml version="1.0"?>⏎<!-- <html> -->⏎%s
          a.ttl | RDF/XML   | %s
          """)
  void theContentTellsTheSyntax(String name, String syntax, String text) throws IOException {
    String content =
        text.replace("⏎", "\n").formatted(XML.formatted("<p r:resource='http://e/b'/>"));
    assertThat(load(file(name, content)).succeeded().err())
        .contains(name + " as " + syntax + ", going by its content");
    assertThat(triples()).containsExactly(TRIPLE);
    assertThat(load(file(name, gzip(("\uFEFF" + content).getBytes(UTF_8)))).succeeded().err())
        .contains(name + " as " + syntax + " in gzip, going by its content");
    assertThat(triples()).containsExactly(TRIPLE);
  }

  @Test
  void aNameThatFitsIsNotRemarkedOnAndOneThatDoesNotIsRefusedWhenStrict() throws IOException {
    for (String name : List.of("a.nt", "a.nq", "a.ttl", "a.trig")) {
      assertThat(load("--strict", file(name, TRIPLE)).succeeded().err()).doesNotContain("content");
    }
    String script = "<a> <p> '''.\n} => {\n''' .";
    assertThat(load(file("script.ttl", script)).succeeded().err()).doesNotContain("content");
    assertThat(load(file("plain.nt.gz", TRIPLE)).succeeded().err()).contains("as N-Triples, going");
    load("--strict", file("a.rdf", TRIPLE)).failed(2, "the content is N-Triples", "--strict");
    load(file("bad.owl", "@prefix : <x:> .\n:a :b")).failed(2, "line 2", "read as Turtle");
    load("--syntax", "rdfxml", file("a.txt", TRIPLE)).failed(2, "looks like N-Triples");
  }

  @Test
  void avroUnderAnotherName() throws IOException {
    Path out = folder.resolve("out");
    Path store = Cli.load(folder, file("a.nt", TRIPLE));
    Cli.run("export", "--store", store, "--format", "avro", "--output", out).succeeded();
    Path renamed = Files.copy(out.resolve("part-00000.avro"), folder.resolve("part.gz"));
    assertThat(loaded(renamed)).containsExactly(TRIPLE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.owl    | OWL functional | robot    | Prefix(:=<http://e/>)⏎Ontology(<http://e/t>⏎)
          a.owl    | OWL/XML        | robot    | <?xml version="1.0"?>⏎<Ontology xmlns="http://www.w3.org/2002/07/owl#"><Declaration><Class IRI="#Oak"/></Declaration></Ontology>
          a.omn    | Manchester     | robot    | Prefix: : <http://e/>⏎Ontology: <http://e/t>⏎Class: Oak
          a.obo    | OBO            | robot    | format-version: 1.2⏎⏎[Term]⏎id: GO:1
          a.hdt    | HDT            | hdt2rdf  | $HDT<http://purl.org/HDT/hdt#HDTv1>
          a.ttl    | HTML           | raw file | ⏎<!DOCTYPE html>⏎<html lang="en"><body>404</body></html>
          a.rdf    | GraphML        | NetworkX | <graphml xmlns="http://graphml.graphdrawing.org/xmlns"><graph/></graphml>
          a.gml    | GML            | NetworkX | graph [⏎ node [ id 1 ]⏎]
          a.xml    | TriX           | riot     | <TriX xmlns="http://www.w3.org/2004/03/trix/trix-1/"/>
          a.json   | JSON           | riot     | {"http://e/a":{"http://e/p":[{"type":"uri","value":"http://e/b"}]}}
          a.nt     | Git LFS        | lfs pull | version https://git-lfs.github.com/spec/v1⏎oid sha256:0
          a.n3     | Notation3      | eye      | @prefix : <http://e/> .⏎:a :p :b .⏎{ ?x :p ?y } => { ?y :p ?x } .
          """)
  void anotherSyntaxIsNamedWithAConverter(String name, String syntax, String converter, String text)
      throws IOException {
    load("--on-error", "skip", file(name, text.replace("⏎", "\n")))
        .failed(2, name, syntax, converter);
    assertThat(folder.resolve("store")).doesNotExist();
  }

  @Test
  void archivesThatAreNotReadAreNamed() throws IOException {
    load("--on-error", "skip", file("a.nt.gz", gzip("Rar!\u001A".getBytes(UTF_8))))
        .failed(2, "RAR archive");
    load(file("b.nt.gz", gzip(gzip(TRIPLE.getBytes(UTF_8))))).failed(2, "compressed twice");
    file("in/c.nt", "PK\3\4".getBytes(ISO_8859_1));
    load("--on-error", "skip", folder.resolve("in")).failed(2, "c.nt", "zip archive");
  }

  @Test
  void inAFolderNamesAloneDecide() throws IOException {
    file("in/a.nt", TRIPLE);
    file("in/b.txt", Graphs.triple("b", "p", "c"));
    file("in/c.owl", "@prefix : <http://e/> .\n:c :p :d .");
    file("in/d.owl", "Ontology(<http://e/t>)");
    load(folder.resolve("in")).failed(2, "c.owl", "looks like Turtle");
    assertThat(load("--on-error", "skip", folder.resolve("in")).succeeded().err())
        .contains("c.owl: this looks like Turtle", "d.owl: this is OWL functional");
    assertThat(triples()).containsExactly(TRIPLE);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16LE, true, UTF-8",
    "UTF-16BE, true, ISO-8859-1",
    "UTF-16LE, false, utf-8",
    "UTF-32LE, true, UTF-8",
    "UTF-8, false, utf-16",
    "UTF-8, true, windows-1252"
  })
  void xmlIsReadInTheEncodingThatItIsIn(String actual, boolean marked, String declared)
      throws IOException {
    String text =
        (marked ? "\uFEFF" : "")
            + "<?xml version='1.0' encoding='%s'?>"
            + XML.formatted("<p>Köln</p>");
    Charset charset = Charset.forName(actual);
    Path input = file("a.rdf", text.formatted(declared).getBytes(charset));
    assertThat(load(input).succeeded().err()).contains("the file is " + actual + ", and declares");
    assertThat(triples()).containsExactly("<http://e/a> <http://e/p> \"Köln\" .");
    load("--strict", input).failed(2, "line 1", "encoding");
    String right = actual.replaceFirst("[LB]E", "");
    load("--strict", file("b.rdf", text.formatted(right).getBytes(charset))).succeeded();
  }

  @Test
  void blankLinesBeforeAnXmlDeclaration() throws IOException {
    String text = "\n\n<?xml version='1.0' encoding='ISO-8859-1'?>" + XML;
    assertThat(loaded(file("a.rdf", text.formatted("<p>Köln</p>").getBytes(ISO_8859_1))))
        .containsExactly("<http://e/a> <http://e/p> \"Köln\" .");
    load(file("b.rdf", text.formatted("<p>"))).failed(2, "b.rdf, line 4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rdf", "nt", "ttl"})
  void anUnderscoreInALanguageTag(String ending) throws IOException {
    String line = "<http://e/a> <http://e/p> \"a_b\"@%s .";
    String text = ending.equals("rdf") ? XML.formatted("<p xml:lang='%s'>a_b</p>") : line;
    Path input = file("a." + ending, text.formatted("pt_br"));
    assertThat(load(input).succeeded().err()).contains("warning", "@pt_br");
    assertThat(triples()).containsExactly(line.formatted("pt-BR"));
    load("--strict", input).failed(2, "language tag");
    load(file("b.rdf", XML.formatted("<p xml:lang='en, de'>x</p>")))
        .failed(2, "line 2", "'en, de' is not a language tag");
  }

  @ParameterizedTest
  @CsvSource({"nt, langString", "ttl, langString", "nt, dirLangString"})
  void aLanguageStringWithoutALanguage(String ending, String type) throws IOException {
    String line = "<http://e/a> <http://e/p> \"Alder\"^^<" + RdfTerm.RDF + type + "> .";
    Path input = file("a." + ending, line);
    assertThat(load(input).succeeded().err()).contains("not of its datatype");
    assertThat(triples()).containsExactly(line);
    load("--strict", input).failed(2, "line 1", "not of its datatype");
  }

  @ParameterizedTest
  @CsvSource({
    "2020-01-01T00:00:00.12345678901Z, dateTime, true",
    "00:00:00.999999999999999999999, time, true",
    "12345678902000-02-29, date, true",
    "-13800000000, gYear, true",
    "P99999999999Y, duration, true",
    "PT1.12345678901234S, dayTimeDuration, true",
    "12345678902100-02-29, date, false",
    "2020-01-01T00:00:12345678901Z, dateTime, false"
  })
  void timesWithLongNumbers(String text, String type, boolean valid) throws IOException {
    String line = "<http://e/a> <http://e/p> \"" + text + "\"^^<" + RdfTerm.XSD + type + "> .";
    String xml = XML.formatted("<p r:datatype='" + RdfTerm.XSD + type + "'>" + text + "</p>");
    for (Path input : List.of(file("a.nt", line), file("a.ttl", line), file("a.rdf", xml))) {
      assertThat(load(input).succeeded().err()).contains(valid ? "0 warnings" : "1 warning");
      assertThat(triples()).containsExactly(line);
    }
  }
}
