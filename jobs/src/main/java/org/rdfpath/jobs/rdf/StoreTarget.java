package org.rdfpath.jobs.rdf;

import java.io.IOException;
import java.io.Serializable;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.FileShape;
import org.rdfpath.store.Generation;
import org.rdfpath.store.StoreWriter;
import org.rdfpath.store.fs.FileSystems;

/** The generation into which tasks write, and how they cut its files. */
public record StoreTarget(Generation generation, FileShape shape) implements Serializable {

  public StoreWriter writer(Task task) throws IOException {
    Path folder = task.outputFolder();
    return task.closeLater(
        new StoreWriter(
            FileSystems.of(folder, task.conf()), folder, task.index(), generation, shape));
  }
}
