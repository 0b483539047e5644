package org.rdfpath.store;

import java.io.Serializable;
import java.util.List;

/**
 * The identity names (docs/identity.md) of a generation's nodes, for one set of identifying
 * properties, in files that are kept so that later commands need not compute them again. They are
 * derived from the graph, so the manifest does not list them, and deleting them loses nothing.
 *
 * @param files in order of node
 */
public record KeptNames(List<DataFile> files) implements Serializable {
  public static final KeptNames NONE = new KeptNames(List.of());

  public long count() {
    return files.stream().mapToLong(DataFile::rows).sum();
  }
}
