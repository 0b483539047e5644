package org.rdfpath.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.rdfpath.tools.cli.CommandLineRunner;
import org.rdfpath.tools.console.Console;

/** Runs commands in this process, and finds the tests' files. */
public final class Cli {
  public static final Path ROOT = Path.of(System.getProperty("rdfpath.root"));
  public static final Path FRIENDS = ROOT.resolve("docs/examples/friends.ttl");
  public static final Path PEOPLE = ROOT.resolve("docs/examples/people.ttl");

  private Cli() {}

  /** Runs a command. An argument that is a collection stands for its elements. */
  public static Outcome run(Object... arguments) {
    return withInput("", arguments);
  }

  public static Outcome withInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        CommandLineRunner.run(
            words(arguments),
            new Console(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                out,
                new PrintStream(err, true, UTF_8),
                false,
                false,
                false));
    return new Outcome(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  static List<String> words(Object... arguments) {
    return Arrays.stream(arguments)
        .flatMap(
            argument ->
                argument instanceof Collection<?> many ? many.stream() : Stream.of(argument))
        .map(String::valueOf)
        .toList();
  }

  /** Loads inside the client, which is quicker, into a new store under a folder. */
  public static Path load(Path folder, Object... arguments) {
    Path store = folder.resolve("store-" + UUID.randomUUID());
    run("load", "--execution", "auto", "--store", store, words(arguments)).succeeded();
    return store;
  }

  public static Outcome query(Path store, Object... arguments) {
    return run("query", "--store", store, words(arguments));
  }

  /** A store's triples as sorted N-Triples. */
  public static List<String> triples(Path store) {
    return run("export", "--store", store).rows().stream().sorted().toList();
  }

  /**
   * Public data, which is not part of the project. A test that needs it is skipped without it, or
   * under {@code -Drdfpath.shared.required} fails.
   */
  public static Path shared(String path) {
    Path file = Path.of(System.getProperty("rdfpath.shared"), "data", path).normalize();
    if (Boolean.getBoolean("rdfpath.shared.required")) {
      assertThat(file).as("public data").exists();
    }
    assumeTrue(Files.exists(file), () -> "skipped: the public data " + file + " is absent");
    return file;
  }

  /** Everything under a folder, without the folder itself. */
  public static List<Path> walk(Path folder) {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.skip(1).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The names in a folder. */
  public static List<String> names(Path folder) {
    return Arrays.stream(folder.toFile().list()).sorted().toList();
  }

  /** A file's text, even if it ends within a character. */
  static String text(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
