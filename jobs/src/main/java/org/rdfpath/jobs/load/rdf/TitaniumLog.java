package org.rdfpath.jobs.load.rdf;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/**
 * Hears, on one thread, what Titanium leaves out of a document. It tells that only to its log,
 * which would print it on standard error. What other threads log goes its usual way.
 */
final class TitaniumLog implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger("com.apicatalog.jsonld");
  private static final ThreadLocal<TitaniumLog> LISTENING = new ThreadLocal<>();

  static {
    if (!LOG.isLoggable(Level.WARNING)) {
      LOG.setLevel(Level.WARNING);
    }
    LOG.setUseParentHandlers(false);
    LOG.addHandler(new Relay());
  }

  private final Set<String> undefinedKeys = new LinkedHashSet<>();
  private final Set<String> illFormed = new LinkedHashSet<>();

  TitaniumLog() {
    LISTENING.set(this);
  }

  List<String> undefinedKeys() {
    return List.copyOf(undefinedKeys);
  }

  /** The values and terms that look like keywords, and are none. */
  List<String> illFormed() {
    List<String> values = new ArrayList<>(illFormed);
    values.removeAll(undefinedKeys);
    return values;
  }

  private void hear(LogRecord entry) {
    String message = String.valueOf(entry.getMessage());
    Object[] about = entry.getParameters();
    String subject = about == null || about.length == 0 ? message : String.valueOf(about[0]);
    if (message.contains("undefined term")) {
      undefinedKeys.add(subject);
    } else if (!message.startsWith("Language tag")) {
      // An odd tag stays in the document, and is judged where a literal has it.
      illFormed.add(subject);
    }
  }

  @Override
  public void close() {
    LISTENING.remove();
  }

  private static final class Relay extends Handler {
    @Override
    public void publish(LogRecord entry) {
      TitaniumLog listener = LISTENING.get();
      if (listener == null) {
        LOG.getParent().log(entry);
      } else if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
        listener.hear(entry);
      }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
