package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs files of queries and answers, and the examples of the language's manual and the tutorial. A
 * case is {@code ?}, options and a query on one line, and then its rows in any order.
 */
@Tag("slow")
class CasesTest {
  private static final Pattern CASE =
      Pattern.compile(
          "(?m)^\\? ((?:--terms |--names |--[\\w-]+ [\\w,]+ )*)(.*)\\n((?:[^#?`\\n].*\\n)*)");

  @TempDir static Path folder;

  @TestFactory
  Stream<DynamicTest> everyCaseInEveryMode() throws IOException {
    List<Path> files =
        new ArrayList<>(Cli.walk(Cli.ROOT.resolve("tools/src/test/resources/cases")));
    files.removeIf(file -> !file.toString().endsWith(".cases"));
    files.add(Cli.ROOT.resolve("docs/language.md"));
    files.add(Cli.ROOT.resolve("docs/algorithms.md"));
    files.add(Cli.ROOT.resolve("docs/tutorial.md"));
    List<DynamicTest> tests = new ArrayList<>();
    List<String> sections = new ArrayList<>();
    for (Path file : files) {
      // Each graph serves the cases up to the next.
      Arrays.stream(Files.readString(file).split("(?= graph: \\S+\\.ttl|rdfpath load --store )"))
          .skip(1)
          .forEach(sections::add);
    }
    for (String text : sections) {
      String[] words =
          text.lines()
              .findFirst()
              .orElseThrow()
              .replaceAll("^( graph:|rdfpath load --store \\S+) | -->.*", "")
              .split(" ");
      Path store =
          Cli.load(
              folder,
              Arrays.stream(words)
                  .map(word -> word.contains("/") ? Cli.ROOT.resolve(word).toString() : word)
                  .toList());
      CASE.matcher(text)
          .results()
          .forEach(
              found ->
                  tests.add(
                      dynamicTest(
                          found.group(1) + found.group(2),
                          () -> {
                            List<String> options =
                                Arrays.stream(found.group(1).split(" "))
                                    .filter(word -> !word.isEmpty())
                                    .toList();
                            for (String execution : List.of("auto", "mapreduce")) {
                              assertThat(
                                      Cli.query(
                                              store,
                                              "--execution",
                                              execution,
                                              options,
                                              found.group(2))
                                          .rows())
                                  .as(found.group(2))
                                  .containsExactlyInAnyOrderElementsOf(
                                      found.group(3).lines().toList());
                            }
                          })));
    }
    assertThat(tests).hasSizeGreaterThan(90);
    return tests.stream();
  }
}
