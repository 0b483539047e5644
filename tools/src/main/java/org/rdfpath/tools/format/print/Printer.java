package org.rdfpath.tools.format.print;

import java.io.Serializable;
import org.rdfpath.jobs.dataflow.Task;

/** Prints records, each without the line break that follows it. */
public interface Printer<T> {
  void append(Utf8Text out, T record);

  /** Makes the printer of each task. */
  interface Factory<T> extends Serializable {
    Printer<T> open(Task task);
  }
}
