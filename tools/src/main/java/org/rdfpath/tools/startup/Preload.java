package org.rdfpath.tools.startup;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Does on another core what a command will soon wait for. A command calls it as soon as it knows
 * what it will need. It acts once, and only in a process that the launcher has started.
 */
public final class Preload extends Thread {
  /** What a job is slow to start, in the order in which it needs them. Each is only initialised. */
  private static final List<String> FOR_JOBS =
      List.of(
          "com.ctc.wstx.stax.WstxInputFactory",
          "org.apache.avro.Schema",
          "org.apache.avro.file.CodecFactory");

  private static final AtomicBoolean BEGUN = new AtomicBoolean();

  private final List<String> classes;

  private Preload(List<String> classes) {
    super("rdfpath-preload");
    this.classes = classes;
    setDaemon(true);
  }

  /** Opens the jars, which Jena and Hadoop search for their plug-ins. */
  public static void jars() {
    begin(List.of());
  }

  /** Opens the jars, and initialises the libraries that a job needs. */
  public static void forJobs() {
    begin(FOR_JOBS);
  }

  private static void begin(List<String> classes) {
    if (Launch.hasOwnJarsOnly() && !BEGUN.getAndSet(true)) {
      new Preload(classes).start();
    }
  }

  @Override
  public void run() {
    // A search for what no jar has opens them all.
    ClassLoader.getSystemResource("absent");
    try {
      for (String name : classes) {
        Class.forName(name);
      }
    } catch (ClassNotFoundException | LinkageError failure) {
      // The command meets it again if it matters, and can report it.
    }
  }
}
