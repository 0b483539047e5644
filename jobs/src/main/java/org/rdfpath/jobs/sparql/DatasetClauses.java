package org.rdfpath.jobs.sparql;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.apache.jena.query.Query;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.load.view.GraphViews;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.Store;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.graphs.GraphView;
import org.rdfpath.store.graphs.NamedGraphs;
import org.rdfpath.store.term.RdfTerm;

/** FROM and FROM NAMED. They choose among the store's graphs, and never fetch one. */
public final class DatasetClauses {
  private DatasetClauses() {}

  /** The engine's store as the query's clauses see it, which the engine reads from now on. */
  public static Store use(PreparedQuery prepared, Engine engine) throws IOException {
    Query query = prepared.query();
    Store store = engine.store();
    if (!query.hasDatasetDescription()) {
      return store;
    }
    return GraphViews.use(
        engine, store, find(query.getGraphURIs(), engine), find(query.getNamedGraphURIs(), engine));
  }

  /** Those of the graphs that the command may read; any other is empty. */
  public static GraphSet find(List<String> iris, Engine engine) {
    Store store = engine.store();
    List<Long> ids = new ArrayList<>();
    for (String iri : iris) {
      OptionalLong id = NamedGraphs.of(store).id(RdfTerm.iri(iri));
      if (id.isPresent() && GraphView.of(store).named().contains(id.getAsLong())) {
        ids.add(id.getAsLong());
      } else {
        engine
            .monitor()
            .notice(
                RdfTerm.iri(iri)
                    + (id.isPresent()
                        ? " is not among the chosen graphs"
                        : " names no graph of the store")
                    + ", so it is empty; FROM fetches nothing");
      }
    }
    return GraphSet.of(ids);
  }
}
