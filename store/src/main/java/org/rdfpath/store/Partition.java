package org.rdfpath.store;

import java.io.Serializable;
import java.util.List;

/**
 * The triples of one predicate, as pairs of ids; this layout is called vertical partitioning. They
 * are stored twice, sorted by subject and by object, so that an edge can be followed either way.
 * Each copy's files are in the order of their keys.
 *
 * @param id the predicate's id in the dictionary
 * @param inGraphs which graphs hold its triples, in order of rows; empty if no named graph has any
 */
public record Partition(
    long id,
    String iri,
    long triples,
    List<DataFile> bySubject,
    List<DataFile> byObject,
    List<GraphFile> inGraphs) {
  /**
   * Says which graphs hold some consecutive triples of the copy that is sorted by subject. A triple
   * that no such file covers is in the unnamed graph alone.
   *
   * @param firstRow the first row that it covers, counted through all of that copy's files
   * @param triples how many rows it covers
   */
  public record GraphFile(long firstRow, long triples, DataFile file) implements Serializable {
    /** The most rows that one file covers, since a reader turns all of it round in memory. */
    public static final int MAX_TRIPLES = 1 << 20;

    public long endRow() {
      return firstRow + triples;
    }
  }

  public Partition(
      long id,
      String iri,
      List<DataFile> bySubject,
      List<DataFile> byObject,
      List<GraphFile> inGraphs) {
    this(
        id, iri, bySubject.stream().mapToLong(DataFile::rows).sum(), bySubject, byObject, inGraphs);
  }

  /** A partition whose triples are all in the unnamed graph alone. */
  public Partition(long id, String iri, List<DataFile> bySubject, List<DataFile> byObject) {
    this(id, iri, bySubject, byObject, List.of());
  }

  /** The copy from which edges are followed in a direction. */
  public List<DataFile> files(boolean backward) {
    return backward ? byObject : bySubject;
  }

  /** The folder of a copy, relative to the generation's folder. */
  public String folder(boolean backward) {
    return Layout.TRIPLES + "/" + Layout.partitionFolder(id, backward);
  }
}
