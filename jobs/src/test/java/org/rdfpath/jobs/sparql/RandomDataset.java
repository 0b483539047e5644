package org.rdfpath.jobs.sparql;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.graph.GraphFactory;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.load.LoadRequest;
import org.rdfpath.jobs.load.Loader;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.graphs.GraphView;

/**
 * A random graph, spread over named graphs, and a choice among them.
 *
 * @param graphs the triples of each graph; the unnamed one has the empty name
 * @param union the names of those that make the default graph
 * @param named the names of those that GRAPH may name
 */
record RandomDataset(
    Map<String, Set<List<String>>> graphs, List<String> union, List<String> named) {
  /** Two are nodes too, so that a graph's variable can join with others. */
  static final List<String> NAMES = List.of(":g", ":n0", ":n1");

  static RandomDataset of(Set<List<String>> triples) {
    return new RandomDataset(Map.of("", triples), List.of(""), List.of());
  }

  static RandomDataset spread(Set<List<String>> triples, RandomSparql draw) {
    List<String> all = Stream.concat(Stream.of(""), NAMES.stream()).toList();
    Map<String, Set<List<String>>> graphs = new TreeMap<>();
    for (List<String> triple : triples) {
      for (String name : draw.some(all, draw.oneIn(2) ? 1 : draw.oneIn(2) ? 2 : 3)) {
        graphs.computeIfAbsent(name, unused -> new LinkedHashSet<>()).add(triple);
      }
    }
    List<String> some = draw.some(NAMES, 2);
    return draw.oneIn(2)
        ? new RandomDataset(graphs, all, NAMES)
        : draw.oneIn(2)
            ? new RandomDataset(graphs, some, some)
            : new RandomDataset(
                graphs, draw.some(all, draw.oneIn(2) ? 1 : 2), draw.oneIn(2) ? some : NAMES);
  }

  Set<List<String>> defaultGraph() {
    return union.stream()
        .flatMap(name -> graphs.getOrDefault(name, Set.of()).stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  Map<String, Set<List<String>>> namedGraphs() {
    Map<String, Set<List<String>>> chosen = new TreeMap<>(graphs);
    chosen.keySet().retainAll(named);
    return chosen;
  }

  Store load(Path folder, Configuration conf) throws IOException {
    List<String> lines = new ArrayList<>();
    graphs.forEach(
        (name, triples) ->
            triples.forEach(
                triple ->
                    lines.add(
                        Stream.concat(triple.stream(), Stream.of(name))
                            .filter(term -> !term.isEmpty())
                            .map(term -> Terms.toRdf(term) + " ")
                            .collect(Collectors.joining("", "", ".")))));
    Path home = Files.createTempDirectory(folder, "graph");
    LoadRequest request =
        LoadRequest.of(
            FileSystems.path(home.resolve("store").toString()),
            List.of(Files.write(home.resolve("graph.nq"), lines).toString()),
            Execution.AUTO);
    Loader.load(request, conf, Monitor.SILENT);
    Store whole = Store.open(request.store(), conf);
    return named.isEmpty()
        ? whole
        : whole.through(
            new GraphView(
                union.size() > NAMES.size() ? GraphSet.ALL : ids(union, whole),
                named.equals(NAMES) ? GraphSet.NAMED : ids(named, whole),
                null));
  }

  private static GraphSet ids(List<String> names, Store store) {
    return GraphSet.of(
        names.stream()
            .flatMap(
                name ->
                    name.isEmpty()
                        ? Stream.of(GraphSet.UNNAMED)
                        : store.dictionary().id(Terms.toRdf(name)).stream().boxed())
            .toList());
  }

  DatasetGraph forJena() {
    DatasetGraph dataset = DatasetGraphFactory.create(forJena(defaultGraph()));
    namedGraphs().forEach((name, triples) -> dataset.addGraph(node(name), forJena(triples)));
    return dataset;
  }

  private static Graph forJena(Set<List<String>> triples) {
    Graph graph = GraphFactory.createDefaultGraph();
    triples.forEach(
        triple -> graph.add(node(triple.get(0)), node(triple.get(1)), node(triple.get(2))));
    return graph;
  }

  private static Node node(String term) {
    return JenaTerms.node(Terms.toRdf(term));
  }
}
