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

  /** Passes on the first {@code rows} records of each task, and then stops it. */
  public static <T> Operator<T, T> after(long rows) {
    return (task, out) ->
        new Sink<>() {
          private long passed;

          @Override
          public void accept(T record) throws IOException {
            if (passed < rows) {
              passed++;
              out.accept(record);
            }
            if (passed == rows) {
              throw new LimitReached();
            }
          }
        };
  }

  static void absorb(Production production) throws IOException {
    try {
      production.run();
    } catch (LimitReached stopped) {
      // The sink has all that it wants.
    }
  }
}
