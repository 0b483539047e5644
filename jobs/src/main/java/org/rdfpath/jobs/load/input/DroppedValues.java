package org.rdfpath.jobs.load.input;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** Hears of the ill-formed values that Titanium leaves out, which it tells only to its log. */
final class DroppedValues extends Handler implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger("com.apicatalog.jsonld");

  private final Thread owner = Thread.currentThread();
  private final List<String> messages = new ArrayList<>();

  DroppedValues() {
    LOG.addHandler(this);
  }

  List<String> messages() {
    return messages;
  }

  @Override
  public void publish(LogRecord entry) {
    if (Thread.currentThread().equals(owner)
        && String.valueOf(entry.getMessage()).contains("skipped")) {
      messages.add(new SimpleFormatter().formatMessage(entry));
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {
    LOG.removeHandler(this);
  }
}
