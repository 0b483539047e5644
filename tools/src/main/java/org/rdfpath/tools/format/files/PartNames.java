package org.rdfpath.tools.format.files;

import java.util.Locale;
import org.rdfpath.jobs.dataflow.Task;

/** Names a task's file of a result as Hadoop's users expect, such as {@code part-00003.avro}. */
final class PartNames {
  private PartNames() {}

  static String of(Task task, String extension) {
    return String.format(Locale.ROOT, "part-%05d.%s", task.index(), extension);
  }
}
