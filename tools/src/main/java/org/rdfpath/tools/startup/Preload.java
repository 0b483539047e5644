package org.rdfpath.tools.startup;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Prepares for a job on another core, while the command plans it: it opens the jars, and
 * initialises the libraries that are slow to start. It acts once, and only in a process that the
 * launcher started.
 */
public final class Preload extends Thread {
  /** What a job is slow to start, in the order in which it needs them. Each is only initialised. */
  private static final List<String> FOR_JOBS =
      List.of(
          "com.ctc.wstx.stax.WstxInputFactory",
          "org.apache.avro.Schema",
          "org.apache.avro.file.CodecFactory");

  private static final AtomicBoolean BEGUN = new AtomicBoolean();

  private Preload() {
    super("rdfpath-preload");
    setDaemon(true);
  }

  /** A command calls this as soon as it knows that it will run a job. */
  public static void forJobs() {
    if (Launch.hasOwnJarsOnly() && !BEGUN.getAndSet(true)) {
      new Preload().start();
    }
  }

  @Override
  public void run() {
    // A search for what no jar has opens them all.
    ClassLoader.getSystemResource("absent");
    try {
      for (String name : FOR_JOBS) {
        Class.forName(name);
      }
    } catch (ClassNotFoundException | LinkageError failure) {
      // The command meets it again if it matters, and can report it.
    }
  }
}
