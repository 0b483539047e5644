package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** RDF/XML loads alike on every Java, though Java 24 made the XML parser's limits much tighter. */
@Tag("slow")
class XmlLimitsTest {
  private static final Map<String, String> LIMITS_OF_JAVA_25 =
      Map.of(
          "jdk.xml.maxGeneralEntitySizeLimit", "100000",
          "jdk.xml.maxParameterEntitySizeLimit", "15000",
          "jdk.xml.elementAttributeLimit", "200",
          "jdk.xml.maxElementDepth", "100");

  @TempDir Path folder;

  @BeforeEach
  void tighten() {
    LIMITS_OF_JAVA_25.forEach(System::setProperty);
  }

  @AfterEach
  void restore() {
    LIMITS_OF_JAVA_25.keySet().forEach(System::clearProperty);
  }

  @Test
  void manyEntitiesLevelsAndAttributesLoadInAJob() throws IOException {
    String attributes =
        IntStream.range(0, 300).mapToObj(i -> " e:a" + i + "='x'").collect(Collectors.joining());
    Path file =
        Files.writeString(
            folder.resolve("g.rdf"),
            "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:e='urn:e:'>"
                + ("<rdf:Description" + attributes + ">")
                + "<e:p rdf:parseType='Resource'>".repeat(120)
                + ("<e:text>" + "&amp;".repeat(100_001) + "</e:text>")
                + "</e:p>".repeat(120)
                + "</rdf:Description></rdf:RDF>");
    Path store = folder.resolve("store");
    Cli.run("load", "--execution", "mapreduce", "--store", store, file).succeeded();
    assertThat(Cli.triples(store)).hasSize(421);
  }
}
