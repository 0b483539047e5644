package org.rdfpath.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.specific.SpecificData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the public schemas to those of every release, which are kept under {@code released}. */
class CompatibilityTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");

  static List<Path> released() throws IOException {
    try (Stream<Path> files = Files.walk(RELEASED)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("released")
  void oldFilesStayReadableAndOldReadersKeepWorking(Path file) throws Exception {
    Schema old = new Schema.Parser().parse(file.toFile());
    Schema current = SpecificData.get().getSchema(Class.forName(old.getFullName()));
    assertThat(
            SchemaCompatibility.checkReaderWriterCompatibility(current, old)
                .getResult()
                .getIncompatibilities())
        .isEmpty();
    assertThat(
            SchemaCompatibility.checkReaderWriterCompatibility(old, current)
                .getResult()
                .getIncompatibilities())
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("released")
  void theConstructorOfEveryReleaseRemains(Path file) throws Exception {
    Schema old = new Schema.Parser().parse(file.toFile());
    assertThat(Class.forName(old.getFullName()).getConstructors())
        .anyMatch(constructor -> constructor.getParameterCount() == old.getFields().size());
  }

  @Test
  void everyPublicSchemaIsHeldAndIsOnTheClassPath() throws IOException {
    List<String> held = released().stream().map(file -> file.getFileName().toString()).toList();
    assertThat(Path.of("src/main/avro").toFile().list((folder, name) -> name.endsWith(".avsc")))
        .isNotEmpty()
        .isSubsetOf(held)
        .allMatch(name -> CompatibilityTest.class.getResource(name) != null);
  }
}
