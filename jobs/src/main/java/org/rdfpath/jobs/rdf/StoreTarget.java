package org.rdfpath.jobs.rdf;

import java.io.IOException;
import java.io.Serializable;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.FileShape;
import org.rdfpath.store.Generation;
import org.rdfpath.store.StoreWriter;

/** The generation into which tasks write, and how they cut its files. */
public record StoreTarget(Generation generation, FileShape shape) implements Serializable {

  public StoreWriter writer(Task task) throws IOException {
    return task.closeLater(
        new StoreWriter(task.conf(), task::lastingFile, task.index(), generation, shape));
  }
}
