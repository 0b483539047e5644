package org.rdfpath.jobs.load.rdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rdfpath.jobs.load.files.Read;
import org.rdfpath.jobs.load.files.Syntax;

/** A valid file with one thing broken gives, when errors are skipped, only triples that it had. */
@Tag("slow")
class MutatedFilesTest {
  private static final long SEED = Long.getLong("rdfpath.seed", 1);
  private static final int MUTATIONS = Integer.getInteger("rdfpath.mutations", 1000);

  private static final String PREFIXES =
      """
      @prefix : <http://e/> .
      @prefix v: <http://e/old/> .
      BASE <http://e/first/>
      """;

  private static final String BEFORE =
      """
      :ann :knows :bob, :cid ;
          :age 31 ;
          v:height 1.72e0 ;
          :name "Ann Miller. Jr"@en-GB . # a comment
      <dan> a :Person . :eve :likes :St.Louis . :fay :born "2001-02-03"^^v:date .
      :gus :example \"""Write it so:
      :not :a :triple .
      @prefix v: <http://e/quoted/> .
      :nor :is :this .
      the end\""" ;
          :owns [
              :colour 'red' ;
              :parts ( :wheel 12 "seat" ) ;
              :weight 7.5
          ] ;
          :last true .
      """;

  private static final String REDECLARED =
      """
      @prefix v: <http://e/new/> .
      @base <http://e/second/> .
      """;

  private static final String AFTER =
      """
      <hal>
          v:knows
              :ida,
              <jon> .
      _:kim v:says '''
      :still :no :triple .
      ''' .
      [ :about :lea ] :rating 5.
      :max :note \"""one line\""" , \"""two
      :also :not :one .
      \"""@de .
      :ned :likes :Tree .
      """;

  private static final String LINES =
      """
      <http://e/ann> <http://e/knows> <http://e/bob>%1$s .
      _:cid <http://e/name> "Cid . Jr"@en-GB%1$s .
      <http://e/dan> <http://e/age> "31"^^<http://e/years>%1$s . # a comment
      <http://e/eve> <http://e/says> "a \\"quoted\\" <word>"%1$s .
      <http://e/fay> <http://e/knows> _:cid%1$s .
      """;

  private static final String XML =
      """
      <?xml version="1.0"?>
      <r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://e/">
      <Person r:about="ann" xmlns:e="http://e/" e:nick="Annie">
        <name xml:lang="en">Ann &amp; Co</name>
        <knows>
          <Person r:about="bob">
            <age r:datatype="http://e/years">31</age>
          </Person>
        </knows>
        <likes r:resource="tree"/>
        <home r:parseType="Resource">
          <city>Basel</city>
        </home>
        <last>word</last>
      </Person>
      <r:Description r:about="cid">
        <knows r:resource="ann"/>
      </r:Description>
      <Person r:about="dan">
        <name>Dan</name>
      </Person>
      </r:RDF>
      """;

  private static final String CONTEXT =
      """
      "@context": {"@vocab": "http://e/", "knows": {"@type": "@id"}, "parts": {"@container": "@list"}}""";
  private static final String JSON_LD =
      """
      {%1$s, "@id": "ann", "@type": "Person", "knows": ["bob", "AC%%2FDC"], "age": 31}
      {%1$s, "@id": "cid", "name": {"@value": "Cid . Jr", "@language": "en-GB"}}
      {%1$s, "@id": "dan", "owns": {"parts": [{"@id": "wheel"}, 1.5]}, "last": true}
      {"@id": "eve", "http://e/born": {"@value": "2001", "@type": "year"}}
      {"@id": "fay", "http://e/knows": [{"@id": "gus"}, {"@id": "../hal#me"}]}
      """
          .formatted(CONTEXT);
  private static final String HEADER = "from,~label,to,note,km\n";
  private static final String ROWS =
      """
      ann,knows,bob,plain,1.5
      "cid, Jr",knows,AC/DC,"a ""quoted"" word",20
      dan,likes,eve,"two
      lines",3
      fay,,gus,,
      hal,knows,ida,"last",007
      """;
  private static final List<String> INSERTED =
      List.of(
          "/", ",", ";", ".", " .", ". ", "(", ")", "[", "]", "{", "}", "<", ">", "\"", "'",
          "\"\"\"", "'''", "\\", "#", "@", "^", "%", "&", "+", "!", "?", "=", " ", "\n", "\u00e9",
          "\0", ",_x", "_(y)");

  /** Changes that leave whole, valid lines which say something new, beside the error. */
  private static final Pattern SAYS_MORE =
      Pattern.compile(
          String.join(
              "|",
              "\\.\\n:(not :a|still :no|also :not) ", // the line that opened a long string is gone
              "(:one|:triple|:this|/>) ?(\"\"\"|''') ?\\.\\n", // a long string is closed early
              "prefix :? ?: <http://e/(old|new)", // another prefix is declared
              "\\n ?<http://e/\\w+> <http://e/\\w+> <http://e/g>")); // a quad without its subject

  /** A triple whose node or datatype is the base itself, which no document here names. */
  private static final Pattern BASE = Pattern.compile("^ | $|\\^<http://e/>");

  @TempDir Path folder;

  private static String valid(Syntax syntax) {
    return switch (syntax) {
      case TURTLE -> PREFIXES + BEFORE + REDECLARED + AFTER;
      case TRIG -> PREFIXES + ":g {\n" + BEFORE + "}\n" + REDECLARED + "GRAPH :h { " + AFTER + "}";
      case NTRIPLES -> LINES.formatted("").repeat(2);
      case NQUADS -> LINES.formatted(" <http://e/g>") + LINES.formatted("");
      case JSONLD -> "[" + JSON_LD.strip().replace("\n", ",\n") + "]";
      case JSONLD_LINES -> JSON_LD;
      case TABLE -> HEADER + ROWS.repeat(3);
      default -> XML;
    };
  }

  @ParameterizedTest
  @EnumSource(
      names = {"NTRIPLES", "NQUADS", "TURTLE", "TRIG", "RDFXML", "JSONLD", "JSONLD_LINES", "TABLE"})
  void whatIsKeptWasStated(Syntax syntax) throws IOException {
    String valid = valid(syntax);
    Read whole = Read.skipping(folder, syntax, valid);
    assertThat(whole.rejectedLines).isEmpty();
    Random random = new Random(SEED);
    List<String> invented = new ArrayList<>();
    int broken = 0;
    long kept = 0;
    int mutations = syntax.isJsonLd() ? MUTATIONS / 4 : MUTATIONS;
    for (int i = 0; i < mutations; i++) {
      String text = mutated(valid, random);
      while (saysMore(syntax, valid, text)) {
        text = mutated(valid, random);
      }
      byte[] bytes = text.getBytes(ISO_8859_1);
      Read skipping = new Read(folder, syntax, bytes, true);
      Read stopping = new Read(folder, syntax, bytes, false);
      if (stopping.report.fatal().isEmpty()) {
        // The file is still valid, and may well say something else.
        assertThat(skipping.triples).as(text).isEqualTo(stopping.triples);
        assertThat(skipping.rejectedLines).as(text).isEmpty();
        if (syntax.isJsonLd() && skipping.triples.stream().anyMatch(BASE.asPredicate())) {
          invented.add("the base from " + difference(valid, text));
        }
      } else if (skipping.report.fatal().isEmpty()) {
        broken++;
        kept += skipping.triples.size();
        assertThat(skipping.rejectedLines).as(text).isNotEmpty().isSorted().doesNotHaveDuplicates();
        Set<String> extra = new HashSet<>(skipping.triples);
        whole.triples.forEach(extra::remove);
        if (!extra.isEmpty()) {
          invented.add(extra + " from " + difference(valid, text));
        }
      }
    }
    assertThat(invented).isEmpty();
    assertThat(broken).isGreaterThan(mutations / 4);
    double share = (double) kept / broken / whole.triples.size();
    switch (syntax) {
      case JSONLD -> assertThat(share).isZero();
      case TRIG, RDFXML -> assertThat(share).isGreaterThan(0.15);
      case JSONLD_LINES -> assertThat(share).isGreaterThan(0.5);
      default -> assertThat(share).isGreaterThan(0.7);
    }
  }

  /** In a table, the header gives the meaning, and a break in a last cell leaves a whole row. */
  private static boolean saysMore(Syntax syntax, String valid, String text) {
    return syntax == Syntax.TABLE
        ? !text.startsWith(HEADER) || text.lines().count() > valid.lines().count()
        : SAYS_MORE.matcher(text).find();
  }

  private static String mutated(String text, Random random) {
    int at = random.nextInt(text.length());
    String before = text.substring(0, at);
    return switch (random.nextInt(10)) {
      case 0 -> before;
      case 1 ->
          text.substring(0, before.lastIndexOf('\n') + 1)
              + text.substring(at).replaceFirst("^.*\n?", "");
      case 2 -> before + text.substring(at + 1);
      case 3 -> before + text.substring(at).replaceFirst("\"\"\"|'''|[\\p{Punct}&&[^:]]", "");
      default -> before + INSERTED.get(random.nextInt(INSERTED.size())) + text.substring(at);
    };
  }

  private static String difference(String valid, String text) {
    int at = Arrays.mismatch(valid.toCharArray(), text.toCharArray());
    return (text.substring(Math.max(0, at - 30), at)
                + "▶"
                + text.substring(at, Math.min(text.length(), at + 25)))
            .replace("\n", "⏎")
        + "\n";
  }
}
