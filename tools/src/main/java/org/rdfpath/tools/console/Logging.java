package org.rdfpath.tools.console;

import org.apache.log4j.AppenderSkeleton;
import org.apache.log4j.ConsoleAppender;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.apache.log4j.PatternLayout;
import org.apache.log4j.spi.LoggingEvent;
import org.apache.log4j.varia.NullAppender;
import org.rdfpath.jobs.dataflow.mapreduce.EmbeddedHost;

/** Hadoop's own logging, which appears only when asked for. */
public final class Logging {
  private static final JobFailures JOB_FAILURES = new JobFailures();

  private Logging() {}

  public static void configure(boolean verbose) {
    Logger root = Logger.getRootLogger();
    root.removeAllAppenders();
    root.addAppender(
        verbose
            ? new ConsoleAppender(
                new PatternLayout("%d{HH:mm:ss.SSS} %p %c{1}: %m%n"), ConsoleAppender.SYSTEM_ERR)
            : new NullAppender());
    root.setLevel(verbose ? Level.INFO : Level.OFF);
    Logger runner = Logger.getLogger("org.apache.hadoop.mapred.LocalJobRunner");
    runner.setLevel(verbose ? Level.INFO : Level.WARN);
    runner.addAppender(JOB_FAILURES);
  }

  /** Passes on what the local runner says of a failed job, which it says nowhere else. */
  private static final class JobFailures extends AppenderSkeleton {
    @Override
    protected void append(LoggingEvent event) {
      if (event.getThrowableInformation() != null) {
        EmbeddedHost.logged(
            event.getRenderedMessage(), event.getThrowableInformation().getThrowable());
      }
    }

    @Override
    public void close() {}

    @Override
    public boolean requiresLayout() {
      return false;
    }
  }
}
