package org.rdfpath.jobs.load.update;

import java.io.IOException;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.runtime.Failures;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.StoreUpdate;

/** The last step of a load or an update. */
public final class Commit {
  private Commit() {}

  /** Makes a written generation the current one, and deletes those before it. */
  public static void of(StoreUpdate update, Manifest manifest, Engine engine) throws IOException {
    // Under the engine's lock, Ctrl-C comes before the commit or after it, never in between.
    synchronized (engine) {
      engine.checkNotCancelled();
      update.commit(manifest);
    }
    try {
      update.deleteOlderGenerations();
    } catch (IOException e) {
      engine
          .monitor()
          .notice(
              "the load is complete, but older files could not be removed ("
                  + Failures.cause(e)
                  + "); the next load will try again");
    }
  }
}
