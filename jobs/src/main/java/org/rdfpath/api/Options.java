package org.rdfpath.api;

import static java.util.Objects.requireNonNull;

import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.library.bfs.Shortest;
import org.rdfpath.jobs.library.join.Cycles;
import org.rdfpath.jobs.path.plan.QueryOptions;

/** How a query is answered. An instance never changes; each {@code with} method gives another. */
public final class Options {
  /** Those of the command line: all cycles, one shortest path, and small steps in this process. */
  public static final Options DEFAULT = new Options(CycleMode.ALL, false, false);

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
  private final boolean allShortest;
  private final boolean onlyJobs;

  private Options(CycleMode cycles, boolean allShortest, boolean onlyJobs) {
    this.cycles = cycles;
    this.allShortest = allShortest;
    this.onlyJobs = onlyJobs;
  }

  /** These options with a cycle mode. */
  public Options withCycles(CycleMode mode) {
    return new Options(requireNonNull(mode), allShortest, onlyJobs);
  }

  /** These options with every shortest path kept, as by {@code --shortest all}. */
  public Options withAllShortestPaths() {
    return new Options(cycles, true, onlyJobs);
  }

  /** These options with every step a job, as by {@code --execution mapreduce}. */
  public Options withJobsOnly() {
    return new Options(cycles, allShortest, true);
  }

  QueryOptions forPaths() {
    return QueryOptions.of(
        Cycles.valueOf(cycles.name()), allShortest ? Shortest.ALL : Shortest.ANY);
  }

  Execution execution() {
    return onlyJobs ? Execution.MAPREDUCE : Execution.AUTO;
  }
}
