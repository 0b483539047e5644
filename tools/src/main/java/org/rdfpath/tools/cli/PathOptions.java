package org.rdfpath.tools.cli;

import org.rdfpath.jobs.library.bfs.Shortest;
import org.rdfpath.jobs.library.join.Cycles;
import picocli.CommandLine.Option;

/** The options on which paths an RDFPath query has. */
final class PathOptions {
  @Option(
      names = "--cycles",
      paramLabel = "all|edges|none|trail",
      description = "When a path may return to a node. Default: all.")
  Cycles cycles = Cycles.ALL;

  @Option(
      names = "--shortest",
      paramLabel = "any|all",
      description = "Keep one shortest path (default) or all.")
  Shortest shortest = Shortest.ANY;
}
