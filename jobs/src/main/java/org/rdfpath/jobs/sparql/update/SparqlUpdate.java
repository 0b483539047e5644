package org.rdfpath.jobs.sparql.update;

import java.io.IOException;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.jena.sparql.modify.request.UpdateData;
import org.apache.jena.sparql.modify.request.UpdateLoad;
import org.apache.jena.update.Update;
import org.rdfpath.jobs.change.ChangeSummary;
import org.rdfpath.jobs.change.Transaction;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.jobs.sparql.plan.SparqlOptions;
import org.rdfpath.jobs.sparql.syntax.UpdateOperation;
import org.rdfpath.jobs.sparql.syntax.UpdateParser;
import org.rdfpath.store.Store;

/**
 * Runs a request of SPARQL 1.1 Update in one {@link Transaction}. Each operation sees what those
 * before it did, and if one fails, none has any effect.
 *
 * @param unnamedDefault whether the default graph is the unnamed one, and not the union of all
 */
public record SparqlUpdate(Engine engine, SparqlOptions options, boolean unnamedDefault) {

  /** Runs a request, whose relative IRIs resolve against {@code base}. */
  public ChangeSummary run(Path location, String request, String base) throws IOException {
    // Before the claim, which would make a load that is under way give up for the sake of a typo.
    List<UpdateOperation> operations;
    try (Store store = Store.open(location, engine.conf())) {
      operations = parse(request, base, Prefixes.of(store));
    }
    return Transaction.run(location, engine, transaction -> run(operations, transaction));
  }

  /** The operations of a request, once it is known that each WHERE can be run. */
  public static List<UpdateOperation> parse(String request, String base, Prefixes prefixes) {
    List<UpdateOperation> operations = UpdateParser.parse(request, base, prefixes);
    for (UpdateOperation operation : operations) {
      if (!operation.where().isEmpty()) {
        ModifyOperation.of(operation).query();
      }
    }
    return operations;
  }

  private void run(List<UpdateOperation> operations, Transaction transaction) throws IOException {
    DataOperations data = new DataOperations(unnamedDefault);
    GraphOperations graphs = new GraphOperations(transaction, engine, unnamedDefault);
    for (UpdateOperation operation : operations) {
      Update update = operation.update();
      if (update instanceof UpdateData quads) {
        data.add(quads);
        continue;
      }
      data.applyTo(transaction, engine);
      if (update instanceof UpdateLoad load) {
        new LoadOperation(operation, load).applyTo(transaction, engine);
      } else if (operation.where().isEmpty()) {
        graphs.apply(operation);
      } else {
        ModifyOperation.of(operation).applyTo(transaction, this);
      }
    }
    data.applyTo(transaction, engine);
  }
}
