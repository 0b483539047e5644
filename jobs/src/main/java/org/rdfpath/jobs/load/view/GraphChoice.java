package org.rdfpath.jobs.load.view;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.graphs.GraphSet;

/**
 * The graphs that a query asks.
 *
 * @param graphs each as a {@link GraphName}; none for the whole store
 * @param unnamedDefault whether, if none is given, the default graph is the unnamed one alone
 */
public record GraphChoice(List<String> graphs, boolean unnamedDefault) {
  /** What a query asks if it names no graph, as users spell it. */
  public enum Default {
    UNION,
    UNNAMED
  }

  public static final GraphChoice WHOLE = new GraphChoice(List.of(), false);

  /** The store as this choice sees it, which the engine reads from now on. */
  public Store use(Engine engine, Store store) throws IOException {
    GraphSet union = union(store);
    return GraphViews.use(engine, store, union, graphs.isEmpty() ? GraphSet.NAMED : union);
  }

  /** The graphs of the default graph. Those that are given must exist. */
  public GraphSet union(Store store) {
    if (graphs.isEmpty()) {
      return unnamedDefault ? GraphSet.ONLY_UNNAMED : GraphSet.ALL;
    }
    List<Long> ids = new ArrayList<>();
    for (String written : graphs) {
      GraphName name = new GraphName(written);
      List<Long> found = name.find(store, Prefixes.of(store));
      if (found.isEmpty()) {
        throw new BadInputException(name.absentFrom(store));
      }
      ids.addAll(found);
    }
    return GraphSet.of(ids);
  }
}
