package org.rdfpath.tools.serve;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.load.view.GraphChoice;
import org.rdfpath.jobs.load.view.GraphViews;
import org.rdfpath.jobs.sparql.DatasetClauses;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.Store;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.graphs.GraphView;
import org.rdfpath.store.graphs.NamedGraphs;
import org.rdfpath.store.term.RdfTerm;

/** The graphs that a request asks. It can choose only among those that the endpoint serves. */
final class RequestedGraphs {
  static final String GRAPH = "graph";
  static final String DEFAULT_GRAPH = "default-graph";

  private RequestedGraphs() {}

  /** Applies the parameters that stand for {@code --graph} and {@code --default-graph}. */
  static Store ofPath(Request request, Engine engine) throws IOException {
    Store served = engine.store();
    if (request.values(GRAPH).isEmpty() && request.values(DEFAULT_GRAPH).isEmpty()) {
      return served;
    }
    GraphChoice choice =
        new GraphChoice(
            request.values(GRAPH),
            request.option(DEFAULT_GRAPH, GraphChoice.Default.UNION)
                == GraphChoice.Default.UNNAMED);
    GraphSet named = GraphView.of(served).named();
    if (!named.everyNamed() && !named.containsAll(choice.union(served))) {
      throw new Refusal(
          Refusal.BAD_REQUEST,
          "this endpoint serves only some graphs, and these are not among them");
    }
    return choice.use(engine, served);
  }

  /**
   * Applies the protocol's dataset, or else the query's. Some clients always send a
   * default-graph-uri, so one that names no graph stands for all that is served.
   */
  static void ofSparql(Request request, PreparedQuery prepared, Engine engine) throws IOException {
    Store served = engine.store();
    List<String> defaults = iris(request, "default-graph-uri");
    List<String> named = iris(request, "named-graph-uri");
    boolean namesAGraph =
        defaults.stream().anyMatch(iri -> NamedGraphs.of(served).id(RdfTerm.iri(iri)).isPresent());
    if (!namesAGraph && named.isEmpty()) {
      DatasetClauses.use(prepared, engine);
    } else {
      GraphSet union =
          namesAGraph || defaults.isEmpty()
              ? DatasetClauses.find(defaults, engine)
              : GraphView.of(served).union();
      GraphViews.use(engine, served, union, DatasetClauses.find(named, engine));
    }
  }

  private static List<String> iris(Request request, String parameter) {
    return request.values(parameter).stream().filter(iri -> !iri.isEmpty()).toList();
  }
}
