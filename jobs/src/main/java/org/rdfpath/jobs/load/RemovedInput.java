package org.rdfpath.jobs.load;

import java.util.List;

/**
 * The files, folders and globs that say what to take out of a store.
 *
 * @param triples of RDF
 * @param nodes of tables of nodes
 * @param edges of tables of edges
 */
public record RemovedInput(List<String> triples, List<String> nodes, List<String> edges) {
  public static final RemovedInput NONE = new RemovedInput(List.of(), List.of(), List.of());

  public boolean isEmpty() {
    return triples.isEmpty() && !hasTables();
  }

  public boolean hasTables() {
    return !nodes.isEmpty() || !edges.isEmpty();
  }
}
