package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.jena.rdf.model.Resource;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The W3C's suites for RDF syntaxes, through {@code load} and {@code export}. */
@Tag("slow")
class W3cSyntaxTest {
  private static final String BASE = "https://w3c.github.io/rdf-tests/rdf/rdf11/";

  @TempDir static Path folder;

  @TestFactory
  Stream<DynamicTest> suites() {
    Path root = Cli.shared("w3c/rdf11");
    List<Resource> entries =
        Stream.of("rdf-n-triples", "rdf-n-quads", "rdf-turtle", "rdf-xml")
            .flatMap(suite -> Manifests.entries(root.resolve(suite + "/manifest.ttl")).stream())
            .toList();
    assertThat(entries).hasSize(70 + 87 + 313 + 166);
    return entries.stream().map(entry -> dynamicTest(entry.getURI(), () -> check(entry, root)));
  }

  private static void check(Resource entry, Path root) throws IOException {
    Path input = Manifests.file(entry, Manifests.MF + "action");
    List<String> base =
        input.toString().matches(".*\\.n[tq]")
            ? List.of()
            : List.of("--base", BASE + root.toAbsolutePath().relativize(input));
    if (Manifests.type(entry).contains("Negative")) {
      Outcome refusal =
          Cli.run(
              "load",
              "--strict",
              "--execution",
              "auto",
              "--store",
              folder.resolve(UUID.randomUUID().toString()),
              base,
              input);
      assertThat(refusal.exit()).as(input.toString()).isEqualTo(2);
      refusal.failed(2, input.getFileName() + ", line ");
      return;
    }
    Path store = Cli.load(folder, base, input);
    if (Manifests.type(entry).contains("Eval")) {
      String expected = Files.readString(Manifests.file(entry, Manifests.MF + "result"));
      assertThat(Graphs.exported(store).isIsomorphicWith(Graphs.parse(expected)))
          .as("%s gave %s", input, Cli.triples(store))
          .isTrue();
    }
  }
}
