package org.rdfpath.jobs.sparql;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.core.Var;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Runner;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.identity.NodeNames;
import org.rdfpath.jobs.remote.Endpoint;
import org.rdfpath.jobs.remote.IdentifyingProperties;
import org.rdfpath.jobs.remote.Reply;
import org.rdfpath.jobs.run.Failures;
import org.rdfpath.jobs.solutions.IdSolution;
import org.rdfpath.jobs.solutions.NamesStep;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.error.RunFailedException;

/**
 * SERVICE as a Bloom join: one request carries filters of the local solutions' names, and the hints
 * in the reply say which local terms its own stand for. An endpoint that gives no hints is asked
 * again in plain SPARQL.
 */
final class Service {
  private final Scope scope;
  private final OpService op;
  private final List<Var> variables;
  private final List<SharedVariable> shared = new ArrayList<>();
  private final String step;
  private final ServiceQueries queries;

  /** Whether there are local solutions, and the endpoint has matched them by their names. */
  private boolean byIdentity;

  private boolean hasLocalRows;

  Service(Scope scope, OpService op, Known known) throws IOException {
    if (!op.getService().isURI()) {
      throw new BadInputException("SERVICE needs an address in <…>, not a variable");
    }
    this.scope = scope;
    this.op = op;
    this.variables =
        OpVars.visibleVars(op.getSubOp()).stream()
            .filter(variable -> Var.isNamedVar(variable))
            .toList();
    this.step = "SERVICE <" + op.getService().getURI() + ">";
    for (Var variable : variables) {
      Dataset<IdSolution> local = known.bySlot().get(scope.program().slot(variable));
      if (local != null) {
        hasLocalRows |= !local.isEmpty();
        shared.add(SharedVariable.of(scope, variable, local));
      }
    }
    this.queries = new ServiceQueries(op.getSubOp(), scope.program().text(op), shared);
  }

  Relation solutions() throws IOException {
    Endpoint endpoint = new Endpoint(op.getService().getURI(), scope.engine());
    Set<Integer> slots = variables.stream().map(scope.program()::slot).collect(Collectors.toSet());
    if (scope.runner().isDry()) {
      scope
          .runner()
          .remark(
              "then the client asks "
                  + step
                  + (shared.isEmpty()
                      ? ""
                      : " with a Bloom filter of those names, and the reply is matched by its"
                          + " hints"));
      return Relation.of(scope.runner(), List.of(IdSolution.EMPTY), slots);
    }
    RemoteRows remote;
    Stage.Result<IdSolution> read;
    try {
      remote =
          new RemoteRows(
              ask(endpoint), "r" + scope.program().slot(scope.program().hiddenVariable()) + "x");
      read =
          Flow.from(
                  scope.runner(),
                  "read the reply",
                  IdSolution.Type.INSTANCE,
                  remote.solutions(remoteSlots()))
              .serving(step)
              .keep();
    } catch (IOException e) {
      return failed(new RunFailedException(step + " failed: " + Failures.cause(e), e));
    } catch (RunFailedException e) {
      return failed(e);
    }
    slots.removeIf(
        slot -> read.notes().contains(remoteSlots().get(scope.program().name(slot).substring(1))));
    IdentifyingProperties ours = new IdentifyingProperties();
    for (SharedVariable one : byIdentity ? shared : List.<SharedVariable>of()) {
      one.forEachName(ours::add);
    }
    Relation answer =
        localised(remote, new Dataset<>(IdSolution.Type.INSTANCE, read.parts()), slots);
    if (byIdentity) {
      answer = answer.with(answer.flow().stored());
      if (answer.flow().isEmpty()) {
        ours.mismatch(endpoint, queries.sample(), scope.runner().conf())
            .forEach(hint -> scope.engine().monitor().notice(step + " matched nothing: " + hint));
      }
    }
    return answer;
  }

  private Relation failed(RunFailedException failure) {
    if (!op.getSilent()) {
      throw failure;
    }
    scope.engine().monitor().notice(failure.getMessage() + "; going on, since it is SILENT");
    return Relation.of(scope.runner(), List.of(IdSolution.EMPTY), Set.of());
  }

  private Reply ask(Endpoint endpoint) throws IOException {
    Configuration conf = scope.runner().conf();
    if (!shared.isEmpty()) {
      Reply reply = endpoint.ask(queries.filtered());
      if (reply.hints(conf, hint -> {})) {
        byIdentity = hasLocalRows;
        return reply;
      } else if (reply.status() == 429 || reply.status() > 501 || reply.isFromRdfPath()) {
        // It is busy, or has the function: asking in plain SPARQL would silently lose identity.
        throw new IOException(reply.describe(conf));
      }
      scope
          .engine()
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
    variables.forEach(variable -> slots.put(variable.getName(), scope.program().slot(variable)));
    shared.forEach(one -> slots.put(one.variable().getName(), one.remoteSlot()));
    return slots;
  }

  private Relation localised(RemoteRows remote, Dataset<IdSolution> rows, Set<Integer> certain)
      throws IOException {
    Runner runner = scope.runner();
    Flow<IdSolution> solutions = Flow.reading(runner, rows);
    for (SharedVariable one : shared) {
      Flow<IdSolution> own =
          Flow.reading(runner, rows)
              .apply(
                  "take each term's own name",
                  new NamesStep(NodeNames.OWN, one.remoteSlot(), one.nameSlot(), List.of()));
      Flow<IdSolution> hinted =
          Flow.from(
              runner,
              "read the hints",
              IdSolution.Type.INSTANCE,
              remote.hints(one.remoteSlot(), one.nameSlot()));
      solutions = one.localise(solutions, Flow.union(List.of(own, hinted)));
    }
    return new Relation(solutions.releasing(rows), certain).only(scope.program().slots(variables));
  }
}
