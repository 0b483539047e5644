package org.rdfpath.jobs.dataflow.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FSError;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.error.RunFailedException;

/** Finds the cause of a failure, also when it reaches the client only as a task's diagnostics. */
public final class Failures {
  private static final String BAD_INPUT = "rdfpath-bad-input:";
  private static final String FAILED = "rdfpath-failed:";
  private static final Pattern MARKED =
      Pattern.compile("(" + BAD_INPUT + "|" + FAILED + ")([A-Za-z0-9+/=]+)");

  private Failures() {}

  /** What went wrong at the bottom of a chain of exceptions, in one line. */
  public static String cause(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null && !(root instanceof RunFailedException)) {
      root = root.getCause();
    }
    if (root instanceof OutOfMemoryError) {
      return "out of memory (" + root.getMessage() + "); give Java a larger heap";
    }
    if (root instanceof StackOverflowError) {
      return "out of stack space; for a very long query, give Java a larger stack, as with -Xss8m";
    }
    boolean explained =
        root instanceof IOException
            || root instanceof RunFailedException
            || root instanceof BadInputException
            || root instanceof FSError;
    boolean onlyAPath = root instanceof FileSystemException problem && problem.getReason() == null;
    String message =
        explained && !onlyAPath && root.getMessage() != null ? root.getMessage() : root.toString();
    return message.lines().findFirst().orElse(root.toString());
  }

  /** What an interrupted thread throws; it stays interrupted. */
  public static CancellationException interrupted() {
    Thread.currentThread().interrupt();
    return new CancellationException();
  }

  /** An exception whose text carries a task's failure intact through Hadoop's diagnostics. */
  public static IOException forDiagnostics(Throwable failure) {
    String marker = failure instanceof BadInputException ? BAD_INPUT : FAILED;
    String cause = cause(failure);
    return new IOException(
        cause + " " + marker + Base64.getEncoder().encodeToString(cause.getBytes(UTF_8)), failure);
  }

  public static RuntimeException fromDiagnostics(String stage, String diagnostics) {
    Matcher marked = MARKED.matcher(diagnostics);
    if (!marked.find()) {
      List<String> lines =
          diagnostics
              .lines()
              .filter(line -> !line.isBlank() && !line.matches("\\s+(at |\\.\\.\\.).*"))
              .distinct()
              .limit(6)
              .toList();
      return new RunFailedException(stage + " failed: " + String.join("\n  ", lines));
    }
    String cause = new String(Base64.getDecoder().decode(marked.group(2)), UTF_8);
    return marked.group(1).equals(BAD_INPUT)
        ? new BadInputException(cause)
        : new RunFailedException(stage + " failed: " + cause);
  }

  public static RuntimeException of(String stage, Throwable failure) {
    if (failure instanceof BadInputException || failure instanceof CancellationException) {
      return (RuntimeException) failure;
    }
    return new RunFailedException(stage + " failed: " + cause(failure), failure);
  }
}
