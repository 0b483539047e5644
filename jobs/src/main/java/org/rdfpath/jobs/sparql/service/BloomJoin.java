package org.rdfpath.jobs.sparql.service;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.hadoop.conf.Configuration;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.core.Var;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.runtime.Failures;
import org.rdfpath.jobs.identity.NodeNames;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Scan;
import org.rdfpath.jobs.plan.Union;
import org.rdfpath.jobs.sparql.plan.Scope;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.SolutionOperators;
import org.rdfpath.jobs.sparql.steps.NameLookup;
import org.rdfpath.store.error.RunFailedException;

/**
 * SERVICE as a Bloom join, which is a semi-join that sends a Bloom filter in place of the keys.
 *
 * <ol>
 *   <li>For each shared variable, the names of its local terms go into a filter.
 *   <li>One request asks for the remote solutions that pass the filters. The reply also says, in
 *       {@link IdentityHint}s, under which name each remote term passed.
 *   <li>{@link SharedVariable} replaces each remote term by the local terms of that name. A false
 *       positive has none, and is dropped.
 * </ol>
 *
 * <p>An endpoint that gives no hints does not know {@code k:bloom}, and is asked again in plain
 * SPARQL.
 */
final class BloomJoin {
  private final Scope scope;
  private final Executor executor;
  private final Engine engine;
  private final OpService op;
  private final List<Var> variables;
  private final List<SharedVariable> shared = new ArrayList<>();
  private final String step;
  private final ServiceQueries queries;

  /** Whether there are local solutions, and the endpoint has matched them by their names. */
  private boolean byIdentity;

  private boolean hasLocalRows;

  BloomJoin(Scope scope, Table.Service service, Executor executor) throws IOException {
    this.scope = scope;
    this.executor = executor;
    this.engine = executor.engine();
    this.op = service.op();
    this.variables =
        OpVars.visibleVars(op.getSubOp()).stream()
            .filter(variable -> Var.isNamedVar(variable))
            .toList();
    this.step = service.text();
    for (Var variable : variables) {
      int slot = scope.prepared().slot(variable);
      Table.Stored partner = service.partners().get(slot);
      if (partner != null && alwaysBinds(partner, slot)) {
        Dataset<EncodedSolution> local = executor.get(partner.name());
        hasLocalRows |= !local.isEmpty();
        shared.add(SharedVariable.of(scope, variable, local, executor));
      }
    }
    this.queries = new ServiceQueries(op.getSubOp(), scope.prepared().text(op), shared);
  }

  /**
   * Solutions that come from another SERVICE may leave a slot unbound, and then match any term
   * there.
   */
  private boolean alwaysBinds(Table.Stored partner, int slot) throws IOException {
    AtomicBoolean always = new AtomicBoolean(true);
    if (!partner.certain().contains(slot)) {
      executor
          .get(partner.name())
          .forEach(
              engine.conf(),
              row -> always.compareAndSet(true, row.id(slot) != EncodedSolution.UNBOUND));
    }
    return always.get();
  }

  Flow<EncodedSolution> solutions() throws IOException {
    EndpointClient endpoint = new EndpointClient(op.getService().getURI(), engine);
    RemoteRows remote;
    Stage.Result<EncodedSolution> read;
    try {
      remote =
          new RemoteRows(
              ask(endpoint), "r" + scope.prepared().slot(scope.prepared().hiddenVariable()) + "x");
      read =
          Flow.from(
                  engine,
                  "read the reply",
                  EncodedSolution.Type.INSTANCE,
                  remote.solutions(remoteSlots()))
              .serving(step)
              .keep();
    } catch (IOException e) {
      return failed(new RunFailedException(step + " failed: " + Failures.cause(e), e));
    } catch (RunFailedException e) {
      return failed(e);
    }

    IdentifyingProperties ours = new IdentifyingProperties();
    for (SharedVariable one : byIdentity ? shared : List.<SharedVariable>of()) {
      one.forEachName(ours::add);
    }
    Flow<EncodedSolution> answer =
        localised(remote, new Dataset<>(EncodedSolution.Type.INSTANCE, read.parts()));
    if (byIdentity) {
      answer = answer.stored();
      if (answer.isEmpty()) {
        ours.mismatch(endpoint, queries.sample(), engine.conf())
            .forEach(hint -> engine.monitor().notice(step + " matched nothing: " + hint));
      }
    }
    return answer;
  }

  private Flow<EncodedSolution> failed(RunFailedException failure) {
    if (!op.getSilent()) {
      throw failure;
    }
    engine.monitor().notice(failure.getMessage() + "; going on, since it is SILENT");
    return Flow.from(
        engine, "", EncodedSolution.Type.INSTANCE, Source.of(List.of(EncodedSolution.EMPTY)));
  }

  private Reply ask(EndpointClient endpoint) throws IOException {
    Configuration conf = engine.conf();
    if (!shared.isEmpty()) {
      Reply reply = endpoint.ask(queries.filtered());
      if (reply.hints(conf, hint -> {})) {
        byIdentity = hasLocalRows;
        return reply;
      } else if (reply.status() == 429 || reply.status() > 501 || reply.isFromRdfPath()) {
        // It is busy, or has the function: asking in plain SPARQL would silently lose identity.
        throw new IOException(reply.describe(conf));
      }
      engine
          .monitor()
          .notice(step + " does not have k:bloom, so only its IRIs and literals can match");
    }
    Reply reply = endpoint.ask(queries.plain());
    if (!reply.isSuccess()) {
      throw new IOException(reply.describe(conf));
    }
    return reply;
  }

  private Map<String, Integer> remoteSlots() {
    Map<String, Integer> slots = new HashMap<>();
    variables.forEach(variable -> slots.put(variable.getName(), scope.prepared().slot(variable)));
    shared.forEach(one -> slots.put(one.variable().getName(), one.remoteSlot()));
    return slots;
  }

  /** The endpoint's solutions, with local terms in place of its own. */
  private Flow<EncodedSolution> localised(RemoteRows remote, Dataset<EncodedSolution> rows)
      throws IOException {
    PhysicalNode<EncodedSolution> solutions = Scan.of(rows);
    List<Dataset<EncodedSolution>> read = new ArrayList<>(List.of(rows));
    for (SharedVariable one : shared) {
      PhysicalNode<EncodedSolution> own =
          Scan.of(rows)
              .then(
                  "take each term's own name",
                  new NameLookup(() -> NodeNames.OWN, one.remoteSlot(), one.nameSlot(), List.of()));
      PhysicalNode<EncodedSolution> hinted =
          new Scan<>("read the hints", rows.type(), remote.hints(one.remoteSlot(), one.nameSlot()));
      solutions = one.localise(solutions, Union.of(List.of(own, hinted)));
      read.add(one.names());
    }
    return executor
        .flow(solutions.then("", new SolutionOperators.Project(scope.prepared().slots(variables))))
        .releasing(Dataset.concat(rows.type(), read));
  }
}
