package org.rdfpath.jobs.dataflow;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.rdfpath.store.Store;

/** What an operator sees of the task, or the client, that runs it. */
public interface Task {

  /** This task's number within its phase. A retry has the same number and the same input. */
  int index();

  Configuration conf();

  /** The store that the query reads. */
  Store store();

  /** How much heap one buffer may take. It is the same for every attempt at this task. */
  long bufferBytes();

  /** This attempt's own folder for intermediate results. */
  Path outputFolder() throws IOException;

  /**
   * Where to write a file of the stage's {@link Output.Files}. If a task runs several times, only
   * the files of the one attempt that the client accepts are kept. The name may gain a suffix
   * before its extension.
   */
  Path lastingFile(String name) throws IOException;

  /**
   * Creates a file. The task closes it if its writer does not.
   *
   * @param lasting whether it is a {@link #lastingFile}, or else in the {@link #outputFolder}
   */
  OutputStream create(String name, boolean lasting) throws IOException;

  /** Hands a small value to the client. Only a stage's last phase may report. */
  void report(Serializable note);

  /** Closes a resource when the task ends, however it ends. */
  <C extends Closeable> C closeLater(C resource);

  /**
   * A number that no other call in this phase of the stage gives. They ascend within and across its
   * tasks.
   */
  long nextSerial();

  /** Counts records read. This is also where a cancelled task stops. */
  void countInput(int records);

  /** Counts progress through the task's split, in the units of {@link Split#size}. */
  void advance(long units);

  /** Says which round a task that loops by itself has come to, for the progress bar. */
  default void round(int number) {}

  /** Adds to a counter of the stage's profile. Failed and duplicate attempts are left out of it. */
  void count(int counter, long rows);

  /** Shows that the task is alive, and stops it if it is cancelled. */
  void tick();

  /** As {@link #tick}, for a caller that does much work between two calls. */
  default void tickNow() {
    tick();
  }
}
