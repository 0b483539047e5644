package org.rdfpath.jobs.sparql.update;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.modify.request.Target;
import org.apache.jena.sparql.modify.request.UpdateAdd;
import org.apache.jena.sparql.modify.request.UpdateBinaryOp;
import org.apache.jena.sparql.modify.request.UpdateCreate;
import org.apache.jena.sparql.modify.request.UpdateDrop;
import org.apache.jena.sparql.modify.request.UpdateDropClear;
import org.apache.jena.sparql.modify.request.UpdateMove;
import org.apache.jena.update.Update;
import org.rdfpath.jobs.change.Edit;
import org.rdfpath.jobs.change.Transaction;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.build.Quads;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.syntax.UpdateOperation;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.graphs.NamedGraphs;
import org.rdfpath.store.term.RdfTerm;

/**
 * CLEAR, DROP, CREATE, ADD, COPY and MOVE. DEFAULT is the unnamed graph here, even where queries
 * ask the union: {@code COPY <g> TO DEFAULT} should not empty every other graph.
 *
 * <p>A store has no empty graphs, so CLEAR and DROP do the same. But an absent graph is most likely
 * a typo, and so fails a DROP, ADD, COPY or MOVE unless this request has made or emptied it.
 */
final class GraphOperations {
  private final Transaction transaction;
  private final Engine engine;
  private final boolean unnamedDefault;

  /** The graphs that exist for this request even without a triple. */
  private final Set<Node> mayBeEmpty = new HashSet<>();

  GraphOperations(Transaction transaction, Engine engine, boolean unnamedDefault) {
    this.transaction = transaction;
    this.engine = engine;
    this.unnamedDefault = unnamedDefault;
  }

  /** The graph of this name, or none. */
  static GraphSet find(Node name, Store store) {
    return GraphSet.of(NamedGraphs.of(store).id(JenaTerms.term(name)).stream().boxed().toList());
  }

  private static GraphSet find(Target target, Store store) {
    if (target.isOneNamedGraph()) {
      return find(target.getGraph(), store);
    }
    return target.isDefault()
        ? GraphSet.ONLY_UNNAMED
        : target.isAll() ? GraphSet.ALL : GraphSet.NAMED;
  }

  static String absent(Node name) {
    return "the store has no graph " + JenaTerms.term(name);
  }

  void apply(UpdateOperation operation) throws IOException {
    Update update = operation.update();
    if (update instanceof UpdateCreate create) {
      if (!create.isSilent() && !find(create.getGraph(), transaction.store()).isEmpty()) {
        throw operation.error(
            "the store has the graph "
                + JenaTerms.term(create.getGraph())
                + " already; write CREATE SILENT to allow that");
      }
      mayBeEmpty.add(create.getGraph());
    } else if (update instanceof UpdateDropClear clear) {
      clear(clear, operation);
    } else {
      transfer((UpdateBinaryOp) update, operation);
    }
  }

  private boolean isAbsent(Target target, Store store) {
    return find(target, store).isEmpty() && !mayBeEmpty.contains(target.getGraph());
  }

  private void clear(UpdateDropClear clear, UpdateOperation operation) throws IOException {
    Store store = transaction.forRemoving();
    Target target = clear.getTarget();
    if (isAbsent(target, store) && !clear.isSilent()) {
      if (clear instanceof UpdateDrop) {
        throw operation.error(absent(target.getGraph()) + "; write DROP SILENT to allow that");
      }
      engine.monitor().notice(operation.notice(absent(target.getGraph())));
    }
    if (target.isDefault() && !unnamedDefault && store.manifest().hasNamedGraphs()) {
      engine
          .monitor()
          .notice(
              operation.notice(
                  "DEFAULT is the unnamed graph here, so the named graphs stay; ALL takes those too"));
    } else if (target.isOneNamedGraph()) {
      mayBeEmpty.add(target.getGraph());
    }
    transaction.empty(find(target, store));
  }

  private void transfer(UpdateBinaryOp transfer, UpdateOperation operation) throws IOException {
    Target from = transfer.getSrc();
    Target to = transfer.getDest();
    Store store = transaction.store();
    if (isAbsent(from, store)) {
      if (!transfer.isSilent()) {
        throw operation.error(absent(from.getGraph()) + "; write SILENT to allow that");
      }
      return;
    } else if (from.equals(to)) {
      return;
    }
    if (!(transfer instanceof UpdateAdd)) {
      transaction.empty(find(to, store));
    }
    if (transfer instanceof UpdateMove) {
      transaction.empty(find(from, store));
    }
    RdfTerm name = to.isDefault() ? null : JenaTerms.term(to.getGraph());
    if (name != null) {
      mayBeEmpty.add(to.getGraph());
    }
    Flow<IdTriple> triples =
        Flow.from(
            engine, "read the graph", IdTriple.Type.INSTANCE, Quads.scan(store, find(from, store)));
    transaction.edit(
        triples.apply(
            "",
            EncodedSolution.Type.INSTANCE,
            new AddTo(QuadTemplate.Part.constant(name, store.dictionary())),
            triples.rows()));
  }

  private record AddTo(QuadTemplate.Part graph) implements MapOperator<IdTriple, EncodedSolution> {
    @Override
    public EncodedSolution map(IdTriple triple) {
      long[] ids = {triple.from(), EdgeIds.predicate(triple.edge()), triple.to(), graph.id()};
      return Edit.ADD.of(ids, null, null, null, graph.term());
    }
  }
}
