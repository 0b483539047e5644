package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A command in a process of its own. */
record Subprocess(Process process, Path out, Path err) {
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  static Subprocess start(Path folder, Map<String, String> environment, Object... command)
      throws IOException {
    Subprocess started = startTyping(folder, environment, command);
    started.process().getOutputStream().close();
    return started;
  }

  static void assumeInstalled(Path folder, String program)
      throws IOException, InterruptedException {
    assumeTrue(
        start(folder, Map.of(), "sh", "-c", "command -v " + program).end().exit() == 0,
        "skipped: " + program + " is not installed");
  }

  /** Starts a command whose standard input stays open. */
  static Subprocess startTyping(Path folder, Map<String, String> environment, Object... command)
      throws IOException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(Cli.words(command))
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().putAll(environment);
    return new Subprocess(builder.start(), out, err);
  }

  Outcome end() throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
          .as("the command ends")
          .isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Outcome(
        process.exitValue(),
        Files.readString(out),
        Files.readString(err)
            .replaceAll("(?m)^((NOTE: )?Picked up |rdfpath: preparing for fast starts).*\\n", ""));
  }

  /** Waits, while the process lives, for something that it brings about. */
  void await(Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!holds(condition)) {
      assertThat(process.isAlive() && Instant.now().isBefore(deadline))
          .as(() -> Cli.text(out) + Cli.text(err))
          .isTrue();
      Thread.sleep(20);
    }
  }

  private static boolean holds(Callable<Boolean> condition) throws Exception {
    try {
      return condition.call();
    } catch (UncheckedIOException fileVanished) {
      return false;
    }
  }
}
