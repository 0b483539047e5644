package org.rdfpath.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.rdfpath.store.term.RdfTerm;

/** Input that has no clear reading, or is past a limit. */
@Tag("slow")
class LoadErrorsTest extends LoadingTestBase {

  @Test
  void aBadLineStopsTheLoadOrGoesToTheRejects() throws IOException {
    Path input =
        file(
            "bad.nt",
            chain(40) + "<http://e/lost> <http://e/p> \"open .\n" + chain(50) + "nonsense\n");
    load("--execution", "mapreduce", SPLIT_SIZE + 1000, input)
        .failed(2, "bad.nt, line 41: ", "--on-error skip");
    assertThat(folder.resolve("store")).doesNotExist();
    String summary =
        load("--execution", "mapreduce", SPLIT_SIZE + 1000, "--on-error", "skip", input)
            .succeeded()
            .err();
    assertThat(summary).contains("loaded 50 triples", "40 duplicates", "2 rejects", "52 terms");
    assertThat(Path.of(summary.replaceFirst("(?s).*lines are in (\\S+).*", "$1")))
        .content()
        .contains(
            "bad.nt, line 41: ",
            "\n<http://e/lost> <http://e/p> \"open .\n",
            "bad.nt, line 92: ",
            "\nnonsense\n");
  }

  @Test
  void turtleGoesOnAfterARejectedStatement() throws IOException {
    Path input =
        file(
            "bad.ttl",
            "@prefix : <http://e/>\n:a :p :b .\n:c :p no:where ;\n  :q :d .\n:e :p \"open .\n:f :p :g .\n:h :p :i");
    load(input).failed(2, "bad.ttl, line 3", "Undefined prefix");
    assertThat(load("--on-error", "skip", input).err())
        .contains("4 rejects", "no dot after @prefix");
    assertThat(Cli.triples(folder.resolve("store")))
        .contains(Graphs.triple("a", "p", "b"), Graphs.triple("f", "p", "g"))
        .noneMatch(line -> line.contains("/d>"));
  }

  @Test
  void limitsAreRefused() throws IOException {
    load(file("deep.ttl", "<a> <p> " + "[ <p> ".repeat(100_000)))
        .failed(2, "line 1", "limit of 200 levels");
    assertThat(
            loaded(
                file("fits.ttl", "<a> <p> " + "[ <p> ".repeat(200) + "1" + "]".repeat(200) + ".")))
        .hasSize(201);
    load(file(
            "deep.rdf",
            "<r:RDF xmlns:r='" + RdfTerm.RDF + "' xmlns='http://e/'>" + "<a><p>".repeat(6000)))
        .failed(2, "limit of 10000 levels");
    load(file(
            "huge.nt", "<http://e/a> <http://e/p> \"" + "x".repeat(RdfTerm.MAX_BYTES + 1) + "\" ."))
        .failed(2, "line 1", "limit of 64 MiB");
    load(file("star.ttl", "<a> <p> <<( <a> <b> <c> )>> .")).failed(2, "triple term");
  }

  @Test
  void xmlOpensNoExternalEntityAndKeepsInternalOnes() throws IOException {
    String rdf =
        "<r:RDF xmlns:r='"
            + RdfTerm.RDF
            + "' xmlns='http://e/'><r:Description r:about='http://e/a'>%s</r:Description></r:RDF>";
    Path secret = file("secret.txt", "secret");
    load(file(
            "entity.rdf",
            "<!DOCTYPE r:RDF [<!ENTITY s SYSTEM '"
                + secret.toUri()
                + "'>]>"
                + rdf.formatted("<p>&s;</p>")))
        .failed(2, "&s; is external");
    assertThat(
            loaded(
                file(
                    "dtd.rdf",
                    "<!DOCTYPE r:RDF SYSTEM '"
                        + secret.toUri()
                        + "'>"
                        + rdf.formatted("<p>x</p>"))))
        .hasSize(1);
    assertThat(
            loaded(
                file(
                    "many.owl",
                    "<!DOCTYPE r:RDF [<!ENTITY e 'http://e/'>]>"
                        + rdf.formatted("<p r:resource='&e;b'/>".repeat(70_000)))))
        .hasSize(1);
    String laughs =
        IntStream.range(0, 12)
            .mapToObj(i -> "<!ENTITY l" + (i + 1) + " '" + ("&l" + i + ";").repeat(10) + "'>")
            .collect(joining());
    load(file(
            "laughs.rdf",
            "<!DOCTYPE r:RDF [<!ENTITY l0 ''>" + laughs + "]>" + rdf.formatted("<p>&l12;</p>")))
        .failed(2, "limit");
    load(file("latin.rdf", rdf.formatted("<p>Köln</p>").getBytes(ISO_8859_1))).failed(2, "Latin-1");
  }
}
