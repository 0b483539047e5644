package org.rdfpath.jobs.load.update;

import java.io.Serializable;
import java.util.List;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;

/** The rows of one copy of a partition from {@code first} up to {@code end}. */
record Stretch(long edge, long first, long end) implements Serializable {

  /** All rows of a store, in order. */
  static List<Stretch> all(Store store) {
    return store.manifest().partitions().stream()
        .flatMap(partition -> of(partition).stream())
        .toList();
  }

  /** Both copies of a partition. */
  static List<Stretch> of(Partition partition) {
    return List.of(
        new Stretch(EdgeIds.of(partition.id(), false), 0, partition.triples()),
        new Stretch(EdgeIds.of(partition.id(), true), 0, partition.triples()));
  }

  long rows() {
    return end - first;
  }
}
