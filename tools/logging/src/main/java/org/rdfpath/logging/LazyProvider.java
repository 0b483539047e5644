package org.rdfpath.logging;

import org.slf4j.ILoggerFactory;
import org.slf4j.Logger;
import org.slf4j.helpers.NOPLogger;
import org.slf4j.helpers.NOP_FallbackServiceProvider;
import org.slf4j.reload4j.Reload4jLoggerFactory;

/**
 * The launcher's provider of loggers, which it names to SLF4J 2 in the property {@code
 * slf4j.provider}.
 *
 * <p>Connecting SLF4J to log4j opens every jar on the class path, in a search for conflicts.
 * Without {@code --verbose}, only the log of the local runner is ever read, for the cause of a
 * failed job. So every other class gets a logger that does nothing, and a query without jobs
 * connects nothing.
 */
public final class LazyProvider extends NOP_FallbackServiceProvider {
  @Override
  public ILoggerFactory getLoggerFactory() {
    return new ILoggerFactory() {
      @Override
      public Logger getLogger(String name) {
        return name.equals("org.apache.hadoop.mapred.LocalJobRunner")
            ? new Reload4jLoggerFactory().getLogger(name)
            : NOPLogger.NOP_LOGGER;
      }
    };
  }
}
