package org.rdfpath.jobs.dataflow.runtime;

import java.io.IOException;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.dataflow.FilePart;
import org.rdfpath.jobs.dataflow.MemoryPart;
import org.rdfpath.store.Store;

/** What a stage sees of the command that runs it. */
public interface StageContext {

  Configuration conf();

  Sizing sizing();

  Monitor monitor();

  /** What the command's jobs are named after. */
  String title();

  /** The store that operators read; it fails if the command has none. */
  Store store();

  Optional<Store> storeIfAny();

  Scratch scratch();

  /** The name of a temporary folder that does not exist yet. */
  Path newFolder() throws IOException;

  /** The file that stands for records of the client's when a job needs them. */
  <T> FilePart<?> spill(MemoryPart<T> part) throws IOException;

  DiskLimit diskLimit() throws IOException;

  /** Throws if the command has been cancelled. */
  void checkNotCancelled();
}
