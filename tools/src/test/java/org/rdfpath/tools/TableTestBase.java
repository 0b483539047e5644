package org.rdfpath.tools;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Loads tables, and gives their graphs in short. */
abstract class TableTestBase extends LoadingTestBase {
  /** The triples without namespaces, with each statement as its edge in braces. */
  List<String> graph(Object... arguments) {
    List<String[]> triples =
        loaded(arguments).stream()
            .map(
                line -> line.replaceAll("<(?:urn:rdfpath:|http://www.w3.org/[^#]*#)([^>]*)>", "$1"))
            .map(line -> line.substring(0, line.length() - 2).split(" ", 3))
            .toList();
    List<String> parts = List.of("subject", "predicate", "object");
    Map<String, String[]> edges = new HashMap<>();
    for (String[] triple : triples) {
      if (parts.contains(triple[1])) {
        edges.computeIfAbsent(triple[0], node -> new String[3])[parts.indexOf(triple[1])] =
            triple[2];
      }
    }
    return triples.stream()
        .filter(triple -> !parts.contains(triple[1]))
        .map(
            triple ->
                (edges.containsKey(triple[0])
                        ? "{" + String.join(" ", edges.get(triple[0])) + "}"
                        : triple[0])
                    + " "
                    + triple[1]
                    + " "
                    + triple[2])
        .sorted()
        .toList();
  }

  List<String> edges(String text, Object... options) throws IOException {
    return graph("--edges", file("edges.csv", text), Cli.words(options));
  }

  List<String> nodes(String text, Object... options) throws IOException {
    return graph("--nodes", file("nodes.csv", text), Cli.words(options));
  }

  /** What the load of a table says, if it succeeds. */
  String said(String role, String text, Object... options) throws IOException {
    return load(role, file("table.csv", text), Cli.words(options)).succeeded().err();
  }

  /** The rows of a query over a table of edges. */
  List<String> ask(String text, String query, Object... options) throws IOException {
    return Cli.run("query", "--edges", file("asked.csv", text), Cli.words(options), query).rows();
  }
}
