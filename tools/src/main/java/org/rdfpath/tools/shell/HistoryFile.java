package org.rdfpath.tools.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import com.google.common.collect.EvictingQueue;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.reader.impl.history.DefaultHistory;
import org.rdfpath.jobs.dataflow.runtime.Failures;

/**
 * The shell's history, in a file that only its owner can read. The file has JLine's format, but
 * JLine's own reader stops at the first line that is damaged. If the file cannot be read or
 * written, the shell runs without it.
 */
final class HistoryFile extends DefaultHistory {
  private static final int KEPT_LINES = 10_000;

  /** Rewriting the file may lose a line of another shell, so it waits for this many. */
  private static final int TRIMMED_AT = 12_500;

  private static final Set<PosixFilePermission> PRIVATE =
      PosixFilePermissions.fromString("rw-------");
  private static final Pattern ENTRY = Pattern.compile("(?s)(\\d{1,15}):(.+)");
  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(.)");

  private final Path file;
  private final Consumer<String> notices;
  private boolean usable = true;

  HistoryFile(Path file, Consumer<String> notices) {
    this.file = file.toAbsolutePath();
    this.notices = notices;
  }

  @Override
  public void load() {
    // A device such as /dev/null keeps no history, and its permissions are not ours to change.
    if (Files.isRegularFile(file)) {
      try {
        if (hasPermissions()) {
          Files.setPosixFilePermissions(file, PRIVATE);
        }
        read();
      } catch (IOException e) {
        giveUp(e);
      }
    }
  }

  private void read() throws IOException {
    Queue<String> last = EvictingQueue.create(KEPT_LINES);
    long entries = 0;
    // Unlike Files.newBufferedReader, this reader gets past bytes that are not UTF-8.
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        Matcher entry = ENTRY.matcher(line);
        if (entry.matches()) {
          super.internalAdd(
              Instant.ofEpochMilli(Long.parseLong(entry.group(1))), unescaped(entry.group(2)));
          last.add(line);
          entries++;
        }
      }
    }
    if (entries > TRIMMED_AT) {
      Files.write(file, last, UTF_8);
    }
  }

  @Override
  protected void internalAdd(Instant time, String statement) {
    super.internalAdd(time, statement);
    if (usable) {
      try {
        append(time.toEpochMilli() + ":" + escaped(statement) + "\n");
      } catch (IOException e) {
        giveUp(e);
      }
    }
  }

  private void append(String line) throws IOException {
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    FileAttribute<?>[] attributes =
        hasPermissions()
            ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(PRIVATE)}
            : new FileAttribute<?>[0];
    String text = endsWithinALine() ? "\n" + line : line;
    try (OutputStream out =
        Channels.newOutputStream(Files.newByteChannel(file, Set.of(CREATE, APPEND), attributes))) {
      out.write(text.getBytes(UTF_8));
    }
  }

  private boolean endsWithinALine() throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) == 0) {
      return false;
    }
    try (SeekableByteChannel in = Files.newByteChannel(file)) {
      return Channels.newInputStream(in.position(in.size() - 1)).read() != '\n';
    }
  }

  private boolean hasPermissions() {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  private void giveUp(IOException e) {
    usable = false;
    notices.accept("the history cannot be kept in " + file + ": " + Failures.cause(e));
  }

  private static String escaped(String statement) {
    return statement.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
  }

  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(escape.group(1).replace('n', '\n').replace('r', '\r')));
  }
}
