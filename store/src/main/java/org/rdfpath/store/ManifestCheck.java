package org.rdfpath.store;

import java.util.List;
import java.util.Optional;

/**
 * Checks that a manifest is consistent in the ways that readers rely on, such as that files are
 * listed in order. It reads no data file, so it is cheap enough to run whenever a store is opened.
 * {@link Verifier} checks the files.
 */
final class ManifestCheck {
  private ManifestCheck() {}

  /** The first way in which a manifest contradicts itself or the format. */
  static Optional<String> problem(Manifest manifest) {
    long terms = 0;
    for (DataFile file : manifest.dictionary()) {
      if (file.rows() < 1
          || file.firstKey() != terms
          || file.lastKey() != terms + file.rows() - 1) {
        return Optional.of("the dictionary's ids do not run on without a gap in " + file.path());
      }
      terms += file.rows();
    }
    if (manifest.numbers() < 0 || manifest.numbers() > terms) {
      return Optional.of("it counts " + manifest.numbers() + " numbers among " + terms + " terms");
    }
    long lastId = -1;
    for (Partition partition : manifest.partitions()) {
      if (partition.id() <= lastId || partition.id() >= terms) {
        return Optional.of("the id of <" + partition.iri() + "> is out of order or out of range");
      } else if (!isInOrder(partition.bySubject(), terms)
          || !isInOrder(partition.byObject(), terms)) {
        return Optional.of(
            "the files of <" + partition.iri() + "> are out of order, or their ids out of range");
      } else if (rows(partition.bySubject()) != rows(partition.byObject())
          || partition.bySubject().isEmpty()) {
        return Optional.of("a copy of <" + partition.iri() + "> lacks triples");
      }
      lastId = partition.id();
    }
    return graphProblem(manifest, terms);
  }

  private static Optional<String> graphProblem(Manifest manifest, long terms) {
    boolean covered = false;
    for (Partition partition : manifest.partitions()) {
      long end = 0;
      for (Partition.GraphFile covering : partition.inGraphs()) {
        if (covering.firstRow() < end
            || covering.triples() < 1
            || covering.triples()
                > Math.min(Partition.GraphFile.MAX_TRIPLES, covering.file().rows())
            || covering.endRow() > partition.triples()
            || !isInOrder(List.of(covering.file()), -1, terms)) {
          return Optional.of(
              "the rows or the graphs of "
                  + covering.file().path()
                  + " are out of order or out of range");
        }
        end = covering.endRow();
        covered = true;
      }
    }
    return covered == manifest.hasNamedGraphs() && isInOrder(manifest.graphs(), -1, terms)
        ? Optional.empty()
        : Optional.of("its table of graphs is missing, needless or out of order");
  }

  /** Whether no file is empty, and their keys are ids that never fall from one to the next. */
  static boolean isInOrder(List<DataFile> files, long terms) {
    return isInOrder(files, 0, terms);
  }

  private static boolean isInOrder(List<DataFile> files, long leastKey, long terms) {
    long last = leastKey;
    for (DataFile file : files) {
      if (file.rows() < 1 || file.firstKey() < last || file.lastKey() < file.firstKey()) {
        return false;
      }
      last = file.lastKey();
    }
    return files.isEmpty() || last < terms;
  }

  private static long rows(List<DataFile> files) {
    long rows = 0;
    for (DataFile file : files) {
      rows += file.rows();
    }
    return rows;
  }
}
