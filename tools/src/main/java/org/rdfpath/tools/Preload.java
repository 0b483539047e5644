package org.rdfpath.tools;

import com.github.luben.zstd.util.Native;

/** Does on another core what every command will soon wait for. */
final class Preload extends Thread {
  private Preload() {
    super("rdfpath-preload");
    setDaemon(true);
  }

  static void begin() {
    new Preload().start();
  }

  @Override
  public void run() {
    try {

      Native.load();

    } catch (LinkageError failure) {
      // The command meets it again if it matters, and can report it.
    }
  }
}
