package org.rdfpath.jobs.sparql.update;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.modify.request.UpdateData;
import org.apache.jena.sparql.modify.request.UpdateDataInsert;
import org.rdfpath.jobs.change.Edit;
import org.rdfpath.jobs.change.Transaction;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.store.Store;

/**
 * A run of INSERT DATA and DELETE DATA operations, as one change: some quads to remove, and then
 * some to add. A deletion also cancels the insertions before it, so their order is kept.
 */
final class DataOperations {
  private final boolean unnamedDefault;
  private final Set<Quad> removed = new LinkedHashSet<>();
  private final Map<Triple, Set<Node>> graphsOfAdded = new LinkedHashMap<>();

  DataOperations(boolean unnamedDefault) {
    this.unnamedDefault = unnamedDefault;
  }

  void add(UpdateData operation) {
    for (Quad quad : operation.getQuads()) {
      Set<Node> graphs =
          graphsOfAdded.computeIfAbsent(quad.asTriple(), unused -> new LinkedHashSet<>());
      if (operation instanceof UpdateDataInsert) {
        graphs.add(quad.getGraph());
      } else {
        removed.add(quad);
        graphs.removeIf(
            graph -> graph.equals(quad.getGraph()) || removalOf(quad) == Edit.REMOVE_EVERYWHERE);
      }
    }
  }

  private Edit removalOf(Quad quad) {
    return quad.isDefaultGraphGenerated() && !unnamedDefault ? Edit.REMOVE_EVERYWHERE : Edit.REMOVE;
  }

  /** Applies the operations so far, and forgets them. */
  void applyTo(Transaction transaction, Engine engine) throws IOException {
    if (graphsOfAdded.isEmpty()) {
      return;
    }
    Store store = removed.isEmpty() ? transaction.forAdding() : transaction.forRemoving();
    TemplateBuilder template =
        new TemplateBuilder(store.dictionary(), transaction.newBlankScopes(1));
    removed.forEach(quad -> template.add(removalOf(quad), quad));
    graphsOfAdded.forEach(
        (triple, graphs) ->
            graphs.forEach(graph -> template.add(Edit.ADD, new Quad(graph, triple))));
    // Data is a template without variables, which is filled in once.
    transaction.edit(
        Flow.from(
                engine,
                "list the data",
                EncodedSolution.Type.INSTANCE,
                Source.of(List.of(EncodedSolution.EMPTY)))
            .apply("", template.build(), removed.size() + (double) graphsOfAdded.size()));
    removed.clear();
    graphsOfAdded.clear();
  }
}
