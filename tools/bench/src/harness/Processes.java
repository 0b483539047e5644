package harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Runs commands in the scratch folder, one at a time, and times them.
 *
 * @param limit when a command is stopped; if it is {@link #UNLIMITED}, every run finishes or fails
 */
record Processes(Path work, Duration limit) {
  static final Duration UNLIMITED = Duration.ofDays(365);

  Processes within(Duration other) {
    return new Processes(work, other);
  }

  /** The standard output of the last command. */
  Path out() {
    return work.resolve("stdout");
  }

  Path err() {
    return work.resolve("stderr");
  }

  /** Where a command writes an answer that is too large to print. */
  Path result() {
    return work.resolve("result");
  }

  Measured run(List<String> command, Map<String, String> environment) throws IOException {
    delete(out());
    delete(result());
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(work.toFile())
            .redirectOutput(out().toFile())
            .redirectError(err().toFile());
    builder.environment().putAll(environment);
    long start = System.nanoTime();
    Process process = builder.start();
    boolean finished = ends(process, limit);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!finished) {
      process.destroy();
      if (!ends(process, Duration.ofSeconds(10))) {
        process.destroyForcibly().onExit().join();
      }
    } else if (process.exitValue() != 0) {
      throw new IOException(command + " failed:\n" + Files.readString(err()));
    }
    return new Measured(seconds, finished, 0, 0);
  }

  private static boolean ends(Process process, Duration within) throws IOException {
    try {
      return process.waitFor(within.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }

  /** Writes a file or a folder. */
  interface Maker {
    void make(Path draft) throws IOException;
  }

  /** What the scratch folder has under a name. It is made first if no earlier run completed it. */
  Path kept(String name, Maker maker) throws IOException {
    Path path = work.resolve(name);
    if (!Files.exists(path)) {
      System.err.println("making " + path);
      Path draft = work.resolve(name + ".draft");
      delete(draft);
      maker.make(draft);
      Files.move(draft, path);
    }
    return path;
  }

  /** The numbers that a pattern's group finds in a report. */
  static DoubleStream numbers(String text, String pattern) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group(1)));
  }

  static long lines(Path file) throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      return lines.count();
    }
  }

  static long size(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum();
    }
  }

  static void delete(Path path) throws IOException {
    if (Files.exists(path)) {
      try (Stream<Path> files = Files.walk(path)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
