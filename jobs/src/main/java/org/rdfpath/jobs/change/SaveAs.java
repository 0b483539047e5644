package org.rdfpath.jobs.change;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.load.view.GraphChoice;
import org.rdfpath.jobs.path.PathQuery;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.parser.QueryParser;
import org.rdfpath.store.Store;

/**
 * Saves the answer of an RDFPath query in its store, in place of all earlier triples of a
 * predicate. The new triples go to the unnamed graph.
 *
 * @param predicate a label, a prefixed name or an IRI
 * @param replace whether triples that were not saved so may be lost
 * @param graphs those that the query asks
 */
public record SaveAs(
    String predicate,
    boolean replace,
    String query,
    QueryOptions options,
    NameOptions names,
    GraphChoice graphs) {

  /** What was done, and under which predicate. */
  public record Saved(String iri, ChangeSummary summary) {}

  private record Prepared(SavedPredicate predicate, Plan<EncodedSolution> plan) {}

  /** The plan of the new triples. It runs nothing. */
  public Plan<EncodedSolution> plan(Store store, Engine engine) {
    return prepare(store, engine).plan();
  }

  /** Runs the query, and commits its answer. */
  public Saved run(Path location, Engine engine, Meter meter) throws IOException {
    // Before the claim, which would make a load that is under way give up for the sake of a typo.
    try (Store store = Store.open(location, engine.conf())) {
      graphs.union(store);
      prepare(store, engine);
    }
    String[] iri = new String[1];
    ChangeSummary summary =
        Transaction.run(location, engine, transaction -> iri[0] = save(transaction, engine, meter));
    return new Saved(iri[0], summary);
  }

  private Prepared prepare(Store store, Engine engine) {
    Map<String, String> declared = new HashMap<>();
    QueryParser.parse(query)
        .prefixes()
        .forEach(prefix -> declared.put(prefix.name(), prefix.iri()));
    SavedPredicate target =
        SavedPredicate.named(predicate, Prefixes.of(store).with(declared), store.manifest());
    if (!replace) {
      target.requireSaved(store.manifest());
    }
    PathQuery planner =
        new PathQuery(
            store, engine.conf(), new NameOptions(names.properties(), names.languages(), false));
    return new Prepared(target, AnswerEdits.of(target.iri(), store).plan(planner, query, options));
  }

  private String save(Transaction transaction, Engine engine, Meter meter) throws IOException {
    Prepared prepared = prepare(graphs.use(engine, transaction.store()), engine);
    long leftOut =
        transaction
            .edit(prepared.plan().run(engine, meter))
            .notes(AnswerEdits.LeftOut.class)
            .stream()
            .mapToLong(AnswerEdits.LeftOut::rows)
            .sum();
    if (leftOut > 0) {
      engine
          .monitor()
          .notice(
              "left out "
                  + leftOut
                  + (leftOut == 1 ? " row that begins" : " rows that begin")
                  + " with a literal, which cannot be the subject of a triple");
    }
    transaction.saveAs(prepared.predicate());
    return prepared.predicate().iri();
  }
}
