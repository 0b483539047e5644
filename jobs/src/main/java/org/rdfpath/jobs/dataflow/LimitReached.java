package org.rdfpath.jobs.dataflow;

import java.io.IOException;

/** Thrown by a sink that wants no more records, to stop whatever produces them. */
public final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Work that feeds a sink. */
  interface Production {
    void run() throws IOException;
  }

  public LimitReached() {
    super(null, null, false, false);
  }

  static void absorb(Production production) throws IOException {
    try {
      production.run();
    } catch (LimitReached stopped) {
      // The sink has all that it wants.
    }
  }
}
