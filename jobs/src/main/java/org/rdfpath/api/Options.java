package org.rdfpath.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.load.view.GraphChoice;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.store.error.BadInputException;

/** How a query is answered. An instance never changes; each {@code with} method gives another. */
public final class Options {
  /** Those of the command line: all cycles, one shortest path, and small steps in this process. */
  public static final Options DEFAULT =
      new Options(CycleMode.ALL, Shortest.ANY, false, NameOptions.DEFAULT, GraphChoice.WHOLE);

  /** When an RDFPath path may return to a node; as the values of {@code --cycles}. */
  public enum CycleMode {
    /** Always. */
    ALL,
    /** As {@code --cycles edges}. */
    EDGES,
    /** Never. */
    NONE,
    /** If it uses no triple twice. */
    TRAIL
  }

  private final CycleMode cycles;
  private final Shortest shortest;
  private final boolean onlyJobs;
  private final NameOptions names;
  private final GraphChoice graphs;

  private Options(
      CycleMode cycles,
      Shortest shortest,
      boolean onlyJobs,
      NameOptions names,
      GraphChoice graphs) {
    this.cycles = cycles;
    this.shortest = shortest;
    this.onlyJobs = onlyJobs;
    this.names = names;
    this.graphs = graphs;
  }

  /** These options with a cycle mode. */
  public Options withCycles(CycleMode mode) {
    return new Options(requireNonNull(mode), shortest, onlyJobs, names, graphs);
  }

  /** These options with every shortest path kept, as by {@code --shortest all}. */
  public Options withAllShortestPaths() {
    return new Options(cycles, Shortest.ALL, onlyJobs, names, graphs);
  }

  /**
   * These options with the best paths kept for each start and end, as by {@code --shortest K}.
   *
   * @throws IllegalArgumentException unless the count is from 1 to 10,000
   */
  public Options withBestPaths(int count) {
    try {
      return new Options(cycles, Shortest.parse(Integer.toString(count)), onlyJobs, names, graphs);
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** These options with every step a job, as by {@code --execution mapreduce}. */
  public Options withJobsOnly() {
    return new Options(cycles, shortest, true, names, graphs);
  }

  /**
   * These options with a display name in each {@code Term} and {@code Edge}, as by {@code --names}.
   */
  public Options withNames() {
    return with(new NameOptions(names.properties(), names.languages(), true));
  }

  /**
   * These options with the languages of display names, the most wanted first, as by {@code --lang}.
   *
   * @throws IllegalArgumentException if one is no language tag
   */
  public Options withLanguages(String... tags) {
    try {
      return with(new NameOptions(names.properties(), List.of(tags), names.shown()));
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** These options with naming properties in place of the usual, as by {@code --name-property}. */
  public Options withNameProperties(String... predicates) {
    return with(new NameOptions(List.of(predicates), names.languages(), names.shown()));
  }

  /**
   * These options with only some named graphs asked, each a label or an IRI, as by {@code --graph}.
   */
  public Options withGraphs(String... labelsOrIris) {
    if (labelsOrIris.length == 0) {
      throw new IllegalArgumentException("give at least one graph");
    }
    return with(new GraphChoice(List.of(labelsOrIris), graphs.unnamedDefault()));
  }

  /**
   * These options with the unnamed graph alone as the default graph, as by {@code --default-graph
   * unnamed}.
   */
  public Options withUnnamedDefaultGraph() {
    return with(new GraphChoice(graphs.graphs(), true));
  }

  private Options with(GraphChoice others) {
    return new Options(cycles, shortest, onlyJobs, names, others);
  }

  GraphChoice graphs() {
    return graphs;
  }

  private Options with(NameOptions others) {
    return new Options(cycles, shortest, onlyJobs, others, graphs);
  }

  NameOptions names() {
    return names;
  }

  QueryOptions forPaths() {
    return QueryOptions.of(Cycles.valueOf(cycles.name()), shortest);
  }

  Execution execution() {
    return onlyJobs ? Execution.MAPREDUCE : Execution.AUTO;
  }
}
