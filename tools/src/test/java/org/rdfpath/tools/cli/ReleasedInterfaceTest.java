package org.rdfpath.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rdfpath.tools.Cli;
import picocli.CommandLine;

/** Nothing goes that a release offered. {@link InterfaceListing} took the lists from their jars. */
class ReleasedInterfaceTest {
  private static final Path RELEASED = Cli.ROOT.resolve("tools/src/test/resources/released");

  @TempDir Path folder;

  private static void assertKept(String kind, Predicate<String> isKept) throws IOException {
    List<String> offered = new ArrayList<>();
    for (String release : Cli.names(RELEASED)) {
      if (Files.isDirectory(RELEASED.resolve(release))) {
        Files.readAllLines(RELEASED.resolve(release).resolve("interface.txt")).stream()
            .filter(line -> line.startsWith(kind + " "))
            .forEach(line -> offered.add(line.substring(kind.length() + 1)));
      }
    }
    assertThat(offered).isNotEmpty();
    assertThat(offered.stream().distinct().filter(isKept.negate()))
        .as("released, and gone")
        .isEmpty();
  }

  @Test
  void commandsOptionsAndTheirValues() throws IOException {
    assertKept("words", ReleasedInterfaceTest::parses);
  }

  private static boolean parses(String line) {
    List<String> words = List.of(line.split(" "));
    CommandLine parser = RootCommand.parser(words);
    // A line has one option, so those that its command requires are mostly missing.
    parser
        .getSubcommands()
        .values()
        .forEach(one -> one.getCommandSpec().parser().collectErrors(true));
    try {
      return parser.parseArgs(words.toArray(new String[0])).asCommandLineList().stream()
          .map(CommandLine::getParseResult)
          .allMatch(
              result ->
                  result.unmatched().isEmpty()
                      && result.errors().stream()
                          .allMatch(error -> isAboutAnother(error, words.get(words.size() - 1))));
    } catch (CommandLine.ParameterException e) {
      return false;
    }
  }

  private static boolean isAboutAnother(Exception error, String word) {
    return error.getMessage().startsWith("Missing required")
        && !error.getMessage().contains("'" + word + "'");
  }

  @Test
  void settings() throws IOException {
    Path store = Cli.load(folder, Cli.FRIENDS);
    assertKept(
        "setting", name -> Cli.run("info", "--store", store, "-D" + name + "=1").exit() == 0);
  }

  @Test
  void rules() throws IOException {
    Path store = Cli.load(folder, Cli.FRIENDS);
    assertKept(
        "rule", rule -> Cli.query(store, "--disable-rule", rule, "Chris :: knows").exit() == 0);
  }

  @Test
  void syntaxes() throws IOException {
    Path absent = folder.resolve("absent");
    assertKept(
        "syntax",
        syntax ->
            Cli.run("load", "--store", folder.resolve("store"), "--syntax", syntax, absent)
                .err()
                .contains(absent.toString()));
  }

  @Test
  void shellSettings() throws IOException {
    Path store = Cli.load(folder, Cli.FRIENDS);
    assertKept(
        "set", words -> Cli.withInput(".set " + words, "shell", "--store", store).exit() == 0);
  }

  @Test
  void javaSignatures() throws IOException {
    assertKept(
        "java",
        line -> {
          String[] classAndSignature = line.split(" ", 2);
          try {
            return InterfaceListing.signatures(Class.forName(classAndSignature[0]))
                .contains(classAndSignature[1]);
          } catch (ClassNotFoundException e) {
            return false;
          }
        });
  }
}
