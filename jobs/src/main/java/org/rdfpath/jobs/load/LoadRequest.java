package org.rdfpath.jobs.load;

import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.load.files.ReadOptions;
import org.rdfpath.jobs.load.parse.PredicateFilter;
import org.rdfpath.jobs.rdf.Reification;
import org.rdfpath.store.StoreUpdate;
import org.rdfpath.store.error.BadInputException;

/**
 * What to load, and how.
 *
 * @param inputs files, folders and globs
 * @param removals what is taken out of the store before anything is added
 * @param graphs which graphs are filled, and which are emptied first
 * @param prefixes declarations to keep in the store, over those of the files
 * @param execution where its stages run. If null, all are jobs; but on a cluster the client runs
 *     the small ones that follow the parsing, and without a cluster every small one of an update
 */
public record LoadRequest(
    Path store,
    List<String> inputs,
    RemovedInput removals,
    StoreUpdate.Mode mode,
    ReadOptions reading,
    Map<String, String> prefixes,
    PredicateFilter predicates,
    @Nullable Execution execution,
    GraphRequest graphs) {
  /** A load that leaves each triple in the graph that its file gives it. */
  public LoadRequest(
      Path store,
      List<String> inputs,
      RemovedInput removals,
      StoreUpdate.Mode mode,
      ReadOptions reading,
      Map<String, String> prefixes,
      PredicateFilter predicates,
      @Nullable Execution execution) {
    this(
        store, inputs, removals, mode, reading, prefixes, predicates, execution, GraphRequest.NONE);
  }

  /** A load that removes nothing. */
  public LoadRequest(
      Path store,
      List<String> inputs,
      StoreUpdate.Mode mode,
      ReadOptions reading,
      Map<String, String> prefixes,
      PredicateFilter predicates,
      @Nullable Execution execution) {
    this(store, inputs, RemovedInput.NONE, mode, reading, prefixes, predicates, execution);
  }

  /** Whether there should be something to add. */
  boolean adds() {
    return (removals.isEmpty() && graphs.dropped().isEmpty())
        || !inputs.isEmpty()
        || !reading.tables().isEmpty();
  }

  /**
   * Fails if the filter of predicates would cut the statements of rows to remove from their edges.
   */
  void requireRowsCanBeFound() {
    if (!removals.edges().isEmpty() && !Reification.TIES.stream().allMatch(predicates::admits)) {
      throw new BadInputException(
          "--remove-edges finds a row by rdf:subject, rdf:predicate and rdf:object, so --include-predicate and --exclude-predicate must keep all three");
    }
  }

  /** A new store from these inputs, with every default. */
  public static LoadRequest of(Path store, List<String> inputs, Execution execution) {
    return new LoadRequest(
        store,
        inputs,
        StoreUpdate.Mode.CREATE,
        ReadOptions.DEFAULT,
        Map.of(),
        PredicateFilter.ALL,
        execution);
  }
}
