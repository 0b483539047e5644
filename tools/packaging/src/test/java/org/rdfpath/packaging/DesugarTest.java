package org.rdfpath.packaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DesugarTest {
  private static final String PACKAGE = "org/rdfpath/packaging";

  @TempDir Path folder;

  @BeforeEach
  void rewriteSamples() throws Exception {
    Path copies = Files.createDirectories(folder.resolve(PACKAGE));
    Path compiled = Path.of(Samples.class.getResource("Samples.class").toURI()).getParent();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(compiled, "Samples*.class")) {
      for (Path file : files) {
        Files.copy(file, copies.resolve(file.getFileName()));
      }
    }
    Desugar.rewrite(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lambdas", "references", "conversions", "serialised", "records"})
  void rewrittenCodeDoesWhatJavaDoes(String sample) throws Exception {
    assertThat(rewritten(sample)).isEqualTo(call(Samples.class, sample));
  }

  /** Our own sources are compiled without such call sites, but Jena's are not. */
  @Test
  void joinsStringsAsJavaDoes() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Joined.java"),
            """
        package org.rdfpath;
        public interface Joined {
          static String of(byte b, char c, long j, double d, boolean z, Object none) {
            return b + "," + c + j + " " + d + z + none + ("\\1" + c) + ".";
          }
          static String plain(short s, float f, String none) {
            return "<" + s + f + none;
          }
          static String all() {
            return of((byte) 1, 'c', 2, 0.5, true, null) + plain((short) 3, 1.5f, null);
          }
        }
        """);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-d", folder.toString(), source.toString()))
        .isZero();
    Path compiled = folder.resolve("org/rdfpath/Joined.class");
    Desugar.rewrite(folder);
    assertThat(Files.readString(compiled, ISO_8859_1)).contains("concat$");
    assertThat(rewritten("org.rdfpath.Joined", "all")).isEqualTo("1,c2 0.5truenull\1c.<31.5null");
  }

  @Test
  void lambdasAreOrdinaryClasses() throws Exception {
    assertThat(call(Samples.class, "isMadeAtRunTime")).isEqualTo(true);
    assertThat(rewritten("isMadeAtRunTime")).isEqualTo(false);
  }

  @Test
  void aSecondPassChangesNothing() throws IOException {
    Path file = folder.resolve(PACKAGE + "/Samples.class");
    byte[] once = Files.readAllBytes(file);
    Desugar.rewrite(folder);
    assertThat(file).hasBinaryContent(once);
  }

  private Object rewritten(String sample) throws Exception {
    return rewritten(Samples.class.getName(), sample);
  }

  private Object rewritten(String className, String sample) throws Exception {
    try (URLClassLoader alone = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      return call(alone.loadClass(className), sample);
    }
  }

  private static Object call(Class<?> samples, String name) throws ReflectiveOperationException {
    Method method = samples.getDeclaredMethod(name);
    method.setAccessible(true);
    return method.invoke(null);
  }
}
