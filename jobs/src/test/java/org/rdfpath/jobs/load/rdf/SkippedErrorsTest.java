package org.rdfpath.jobs.load.rdf;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.jobs.load.files.Read;
import org.rdfpath.jobs.load.files.Syntax;
import org.rdfpath.store.term.RdfTerm;

/** Exactly what is kept and what is rejected around an error. */
@Tag("slow")
class SkippedErrorsTest {
  private static final String PREFIX = "@prefix : <http://e/> .\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void namesThatAnErrorCutsShortAreNotKept(String lineBreak) throws IOException {
    String text =
        """
        :a :likes :AC/DC .
        :b :bornIn :Paris,_Texas .
        :c :likes :Queen_(band) .
        :d :likes :C++ .
        :e :likes :Tree .
        """;
    Read read = Read.skipping(folder, Syntax.TURTLE, (PREFIX + text).replace("\n", lineBreak));
    assertThat(read.triples).containsExactly("e likes Tree");
    assertThat(read.rejectedLines).containsExactly(2L, 3L, 4L, 5L);
    assertThat(read.causes).noneMatch(cause -> cause.contains("above") || cause.contains("line"));
  }

  /** In each text, ⏎ is a line break; its first line is the file's second. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          :a :p :Jr. .⏎:x :y :z .                                  | x y z        | 2
          :a :p 1.2.3 .⏎:x :y :z .                                 | x y z        | 2
          :a :p "say "hi". Bye" .⏎:x :y :z .                       | x y z        | 2
          :a :p :C#Sharp .⏎:x :y :z .                              | x y z        | 2
          :a :p :O'Brien .⏎:x :y :z .                              | x y z        | 2
          :a :p :b⏎:x :y :z .                                      | x y z        | 2
          :a :p :b ;⏎:c :q :d .⏎:x :y :z .                         | a p b, x y z | 3
          :a :p :b ;⏎ :q :c/d ;⏎ :r :e .⏎:x :y :z .                | a p b, x y z | 3 4
          :a :p :b . :c :q :d/e .⏎:x :y :z .                       | a p b, x y z | 2
          :a :p [⏎ :q :b ;⏎ :r :c/d ] .⏎:x :y :z .                 | x y z        | 2 3 4
          :a :p :b ;⏎ :q :c ;⏎ ] .⏎:x :y :z .                      | x y z        | 2 3 4
          :a :p (⏎ :b :c/d⏎ ) .⏎:x :y :z .                         | x y z        | 2 3 4
          :a :p '''\\d.⏎:no :t :this .⏎''' .⏎:x :y :z .            | x y z        | 2 3 4
          :a :p "first.⏎:no :t :this .⏎last" .⏎:x :y :z .          | x y z        | 2 3 4
          :a :says {⏎:b :p :c .⏎:d :p :e .⏎} .⏎:x :y :z .          | x y z        | 2 3 4 5
          :x :y :z .⏎:a :p :Tr                                     | x y z        | 3
          :x :y :z .⏎:a :p '''open .⏎:no :t :this .                | x y z        | 3 4
          PREFIX a <a/>⏎PREFIX b: <b/>⏎b:x :y :z .                 | b/x y z      | 2
          @prefx : <new/> .⏎:a :p :b .⏎<x> <y> <z> .               | x y z        | 2 3
          @prefix : <http://e/a>b/> .⏎:a :p :b .⏎<x> <y> <z> .     | x y z        | 2 3
          @prefx : <http://e/> .⏎:x :y :z .                        | x y z        | 2
          @base <new/ .⏎<a> :p :b .⏎:x :y :z .                     | x y z        | 2 3
          <a/b> <c> .⏎<x> <y> <z> .                                | x y z        | 2
          :a/b :p⏎ "Base unit" ;⏎ a <T> .⏎<x> :y :z .              | x y z        | 2 3 4
          :a/b⏎ :prefix <c> ;⏎ :base <d> .⏎<x> :y :z .             | x y z        | 2 3 4
          @bsae <new/> .⏎<a> :p :b .⏎:x :y :z .                    | x y z        | 2 3
          base:a :p :b/c .⏎<x> <y> <z> .                           | x y z        | 2
          """)
  void turtle(String text, String kept, String rejected) throws IOException {
    Read read = Read.skipping(folder, Syntax.TURTLE, PREFIX + text.replace("⏎", "\n"));
    assertThat(String.join(", ", read.triples)).isEqualTo(kept);
    assertThat(read.rejectedLines.stream().map(String::valueOf).collect(joining(" ")))
        .isEqualTo(rejected);
  }

  @Test
  void trigKeepsTheLinesBeforeItsError() throws IOException {
    String start = PREFIX + ":g {\n:a :p :b .\n";
    Read read = Read.skipping(folder, Syntax.TRIG, start + ":c :p :AC/DC .\n:d :p :e }");
    assertThat(read.triples).containsExactly("a p b");
    assertThat(read.rejectedLines).containsExactly(4L, 5L);
    Read cut = Read.skipping(folder, Syntax.TRIG, start);
    assertThat(cut.triples).containsExactly("a p b");
    assertThat(cut.rejectedLines).hasSize(1);
  }

  @Test
  void aStatementTooLongToHoldLoadsAndLosesOnlyItsBrokenEnd() throws IOException {
    String padding = "x".repeat(1000);
    String objects =
        IntStream.range(0, HeldTriples.MAX_CHARACTERS / 900)
            .mapToObj(i -> " :" + padding + i + " ,\n")
            .collect(joining());
    Read read = Read.skipping(folder, Syntax.TURTLE, PREFIX + ":a :p" + objects + " :AC/DC .");
    assertThat(read.triples).hasSize(HeldTriples.MAX_CHARACTERS / 900).doesNotContain("a p AC");
    assertThat(read.rejectedLines).hasSize(1);
  }

  @Test
  void xmlKeepsTheNodesThatEndedBeforeItsError() throws IOException {
    Read read =
        Read.skipping(
            folder,
            Syntax.RDFXML,
            """
            <r:RDF xmlns:r="%s" xmlns="http://e/">
            <r:Description r:about="a"><p r:resource="b"/></r:Description>
            <r:Description r:about="c"><knows><r:Description r:about="d"/>
              <likes/>
            </r:Description></r:RDF>
            """
                .formatted(RdfTerm.RDF));
    assertThat(read.triples).containsExactly("a p b");
    assertThat(read.rejectedLines).hasSize(1);
  }
}
