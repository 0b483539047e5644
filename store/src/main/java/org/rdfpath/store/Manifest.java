package org.rdfpath.store;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What one generation of a store holds.
 *
 * @param numbers how many terms are numbers; they have the lowest ids
 * @param termBytes about how many bytes the terms' text takes
 * @param blankScopes how many scopes of blank nodes loads have used, so that an append adds new
 *     ones
 * @param partitions in order of id
 * @param graphs the files of the table of graphs; none if there is no named graph
 * @param saved for each predicate that a query's result was saved as, how many triples that gave
 */
public record Manifest(
    long numbers,
    long termBytes,
    long blankScopes,
    SortedMap<String, String> prefixes,
    List<DataFile> dictionary,
    List<Partition> partitions,
    List<DataFile> graphs,
    SortedMap<String, Long> saved) {
  /** The highest version of the store format that this release reads and writes. */
  public static final int FORMAT = 2;

  /** The most predicates in a store. Each costs two files, and the manifest is held in memory. */
  public static final int MAX_PREDICATES = 100_000;

  /** A manifest without named graphs. */
  public Manifest(
      long numbers,
      long termBytes,
      long blankScopes,
      SortedMap<String, String> prefixes,
      List<DataFile> dictionary,
      List<Partition> partitions) {
    this(
        numbers,
        termBytes,
        blankScopes,
        prefixes,
        dictionary,
        partitions,
        List.of(),
        new TreeMap<>());
  }

  Manifest with(List<Partition> others) {
    return new Manifest(
        numbers, termBytes, blankScopes, prefixes, dictionary, others, graphs, saved);
  }

  public Manifest withGraphs(List<DataFile> others) {
    return new Manifest(
        numbers, termBytes, blankScopes, prefixes, dictionary, partitions, others, saved);
  }

  public Manifest withSaved(SortedMap<String, Long> others) {
    return new Manifest(
        numbers, termBytes, blankScopes, prefixes, dictionary, partitions, graphs, others);
  }

  public boolean hasNamedGraphs() {
    return !graphs.isEmpty();
  }

  /** Only named graphs need version 2, so earlier releases can read every other store. */
  public int format() {
    return hasNamedGraphs() ? 2 : 1;
  }

  public long terms() {
    return dictionary.stream().mapToLong(DataFile::rows).sum();
  }

  public long triples() {
    long triples = 0;
    for (Partition partition : partitions) {
      triples += partition.triples();
    }
    return triples;
  }

  /** The sum of the graphs' sizes, in which a triple counts once for each graph that holds it. */
  public long quads() {
    long quads = triples();
    for (Partition partition : hasNamedGraphs() ? partitions : List.<Partition>of()) {
      for (Partition.GraphFile covering : partition.inGraphs()) {
        quads += covering.file().rows() - covering.triples();
      }
    }
    return quads;
  }

  public long namedGraphs() {
    return graphs.stream().mapToLong(file -> file.rows() - (file.firstKey() < 0 ? 1 : 0)).sum();
  }

  public long bytes() {
    return files().stream().mapToLong(DataFile::bytes).sum();
  }

  public List<DataFile> files() {
    List<DataFile> files = new ArrayList<>(dictionary);
    for (Partition partition : partitions) {
      files.addAll(partition.bySubject());
      files.addAll(partition.byObject());
      partition.inGraphs().forEach(covering -> files.add(covering.file()));
    }
    files.addAll(graphs);
    return files;
  }
}
