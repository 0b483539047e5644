package org.rdfpath.store;

import java.util.List;

/**
 * The triples of one predicate, as pairs of ids; this layout is called vertical partitioning. They
 * are stored twice, sorted by subject and by object, so that an edge can be followed either way.
 * Each copy's files are in the order of their keys.
 *
 * @param id the predicate's id in the dictionary
 */
public record Partition(
    long id, String iri, long triples, List<DataFile> bySubject, List<DataFile> byObject) {
  public Partition(long id, String iri, List<DataFile> bySubject, List<DataFile> byObject) {
    this(id, iri, bySubject.stream().mapToLong(DataFile::rows).sum(), bySubject, byObject);
  }

  /** The copy from which edges are followed in a direction. */
  public List<DataFile> files(boolean backward) {
    return backward ? byObject : bySubject;
  }

  /** Whether a file lies in the folder of a copy that is sorted by object. */
  static boolean isByObject(DataFile file) {
    return file.path().startsWith(Layout.TRIPLES + "/by-object/");
  }

  /** The folder of a copy, relative to the generation's folder. */
  public String folder(boolean backward) {
    return Layout.TRIPLES + "/" + Layout.partitionFolder(id, backward);
  }
}
