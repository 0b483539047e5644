package org.rdfpath.tools.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.GraphRequest;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.tools.console.Units;
import picocli.CommandLine.Option;

/** What a load does with named graphs. */
public final class LoadGraphOptions {
  @Option(
      names = "--graph",
      paramLabel = "G",
      description =
          "Put triples and rows without a graph of their own into this graph, a label or an IRI.")
  @Nullable String graph;

  @Option(
      names = "--replace-graph",
      paramLabel = "G",
      description = "As --append --graph, after emptying that graph, in one commit.")
  @Nullable String replaced;

  @Option(
      names = "--drop-graph",
      paramLabel = "G",
      description = "Take this graph out of the store. Repeatable.")
  List<String> dropped = new ArrayList<>();

  @Option(names = "--merge-graphs", description = "Ignore the graphs that the input names.")
  boolean merges;

  public GraphRequest request() {
    if (graph != null && replaced != null) {
      throw new BadInputException("give --graph or --replace-graph, not both");
    }
    return new GraphRequest(replaces() ? replaced : graph, replaces(), dropped, merges);
  }

  public boolean replaces() {
    return replaced != null;
  }

  public boolean drops() {
    return !dropped.isEmpty();
  }

  public boolean empties() {
    return replaces() || drops();
  }

  /** A line that says what the replaced and dropped graphs held. */
  public String describeEmptied(long triples) {
    List<String> names = Stream.concat(Stream.ofNullable(replaced), dropped.stream()).toList();
    return "removed "
        + Units.count(triples, "triple")
        + (names.size() == 1 ? " of the graph " + names.get(0) : " of " + names.size() + " graphs");
  }
}
