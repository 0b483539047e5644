package org.rdfpath.jobs.load.update;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;

/** The rows of one copy of a partition from {@code first} up to {@code end}. */
record Stretch(long edge, long first, long end) implements Serializable {

  /** All rows of a store, in order. */
  static List<Stretch> all(Store store) {
    List<Stretch> all = new ArrayList<>();
    for (Partition partition : store.manifest().partitions()) {
      all.add(new Stretch(EdgeIds.of(partition.id(), false), 0, partition.triples()));
      all.add(new Stretch(EdgeIds.of(partition.id(), true), 0, partition.triples()));
    }
    return all;
  }

  long rows() {
    return end - first;
  }
}
