package org.rdfpath.jobs.run;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.dataflow.MemoryPart;
import org.rdfpath.store.fs.FileSystems;

/** Writes a job's work for its tasks, and sees to what it refers to, wherever in it that is. */
final class WorkFile extends ObjectOutputStream {
  private final Engine engine;
  private final Map<String, Path> fileSystems = new TreeMap<>();

  private WorkFile(OutputStream out, Engine engine) throws IOException {
    super(new BufferedOutputStream(out));
    this.engine = engine;
    enableReplaceObject(true);
  }

  /**
   * Returns a path on each file system that the tasks will use: store, input, scratch and output.
   */
  static Collection<Path> write(Path file, JobSpec.Work<?, ?> work, Engine engine)
      throws IOException {
    try (OutputStream stream = FileSystems.of(file, engine.conf()).create(file);
        WorkFile out = new WorkFile(stream, engine)) {
      out.note(file);
      out.writeObject(work);
      return out.fileSystems.values();
    }
  }

  /** The client's own records reach the job as files. */
  @Override
  protected Object replaceObject(Object object) throws IOException {
    if (object instanceof Path path) {
      note(path);
    }
    return object instanceof MemoryPart<?> part ? engine.spill(part) : object;
  }

  private void note(Path path) {
    fileSystems.putIfAbsent(path.toUri().getScheme() + "://" + path.toUri().getAuthority(), path);
  }
}
