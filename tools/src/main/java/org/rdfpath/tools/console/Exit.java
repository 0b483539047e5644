package org.rdfpath.tools.console;

import java.util.concurrent.CancellationException;
import org.rdfpath.jobs.dataflow.runtime.Failures;
import org.rdfpath.parser.QueryException;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.error.RunFailedException;

/** Turns a failure into a message and an exit code. */
public final class Exit {
  public static final int DONE = 0;
  public static final int FAILED = 1;
  public static final int WRONG = 2;
  private static final int INTERRUPTED = 130;

  private Exit() {}

  /** Shows a failure, with its stack trace only if {@code verbose}, and returns the exit code. */
  public static int after(Throwable failure, Console console, boolean verbose) {
    if (failure instanceof Console.ClosedPipe) {
      return DONE;
    } else if (failure instanceof CancellationException) {
      console.err().println("rdfpath: cancelled");
      return INTERRUPTED;
    }
    if (verbose) {
      failure.printStackTrace(console.err());
    }
    boolean wrong = failure instanceof BadInputException || failure instanceof QueryException;
    console
        .err()
        .println(
            "rdfpath: "
                + (wrong || failure instanceof RunFailedException
                    ? failure.getMessage()
                    : Failures.cause(failure)));
    return wrong ? WRONG : FAILED;
  }
}
