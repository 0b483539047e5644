package org.rdfpath.tools.shell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jline.reader.History;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The history survives what happens to its file, and stays private. */
class HistoryFileTest {
  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  private HistoryFile open(Path file) {
    HistoryFile history = new HistoryFile(file, notices::add);
    history.load();
    return history;
  }

  private static List<String> statements(History history) {
    List<String> statements = new ArrayList<>();
    history.forEach(entry -> statements.add(entry.line()));
    return statements;
  }

  private static String mode(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }

  @Test
  void aNewFileIsPrivateAndKeepsEveryCharacter() throws IOException {
    Path file = folder.resolve("new/history");
    String statement = "'Bâle\\n$1' ::\r\n name\\";
    open(file).add(statement);
    assertThat(mode(file)).isEqualTo("rw-------");
    assertThat(statements(open(file))).containsExactly(statement);
    assertThat(notices).isEmpty();
  }

  @Test
  void damagedLinesArePassedOverAndAnOpenFileIsClosed() throws IOException {
    Path file = folder.resolve("history");
    Files.writeString(
        file,
        "1:a\\nb\nno time\nChris :: knows\n\n\u00ff\0\n99999999999999999999:c\n2:cut\\",
        ISO_8859_1);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
    open(file).add("new");
    assertThat(statements(open(file))).containsExactly("a\nb", "cut\\", "new");
    assertThat(mode(file)).isEqualTo("rw-------");
  }

  @Test
  void aLongFileKeepsItsLastLines() throws IOException {
    Path file = folder.resolve("history");
    Files.write(file, IntStream.range(0, 13_000).mapToObj(i -> "1:q" + i).toList());
    assertThat(statements(open(file))).endsWith("q12999");
    assertThat(Files.readAllLines(file)).hasSize(10_000).startsWith("1:q3000");
  }

  @Test
  void aFileThatCannotBeWrittenIsNamedOnce() {
    HistoryFile history = open(folder);
    history.add("a");
    history.add("b");
    assertThat(statements(history)).containsExactly("a", "b");
    assertThat(notices).singleElement().asString().contains("cannot be kept", folder.toString());
  }
}
