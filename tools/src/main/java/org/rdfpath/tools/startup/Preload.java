package org.rdfpath.tools.startup;

import java.util.List;

/** Does on another core what the command will soon wait for. */
public final class Preload extends Thread {
  /** What a job is slow to start, in the order in which it needs them. Each is only initialised. */
  private static final List<String> FOR_JOBS =
      List.of(
          "com.ctc.wstx.stax.WstxInputFactory",
          "org.apache.avro.Schema",
          "org.apache.avro.file.CodecFactory");

  private final List<String> words;

  private Preload(List<String> words) {
    super("rdfpath-preload");
    this.words = words;
    setDaemon(true);
  }

  public static void begin(String[] args) {
    new Preload(List.of(args)).start();
  }

  @Override
  public void run() {
    try {
      boolean jobs = words.contains("mapreduce") || words.contains("--execution=mapreduce");
      // A path query that only prints from a store opens no jar, since the archive has its classes.
      if (jobs
          || !words.contains("query")
          || !words.contains("--store")
          || words.contains("--output")) {
        // A search for what no jar has opens them all.
        ClassLoader.getSystemResource("absent");
      }
      for (String name : jobs ? FOR_JOBS : List.<String>of()) {
        Class.forName(name);
      }
    } catch (ClassNotFoundException | LinkageError failure) {
      // The command meets it again if it matters, and can report it.
    }
  }
}
