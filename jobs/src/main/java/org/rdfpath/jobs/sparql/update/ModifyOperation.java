package org.rdfpath.jobs.sparql.update;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.modify.request.UpdateDeleteWhere;
import org.apache.jena.sparql.modify.request.UpdateModify;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementNamedGraph;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.apache.jena.sparql.syntax.PatternVars;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.change.Edit;
import org.rdfpath.jobs.change.TermFetch;
import org.rdfpath.jobs.change.Transaction;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.load.view.GraphChoice;
import org.rdfpath.jobs.load.view.GraphViews;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.sparql.SparqlQuery;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.jobs.sparql.syntax.UpdateOperation;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.graphs.GraphSet;

/**
 * DELETE and INSERT with a WHERE. The pattern runs as a SELECT of the templates' variables, and its
 * solutions fill in the templates without being decoded. All of it is evaluated before anything
 * changes.
 */
record ModifyOperation(UpdateOperation operation, UpdateModify modify) {

  /** The operation, with DELETE WHERE as short for a DELETE of its own pattern. */
  static ModifyOperation of(UpdateOperation operation) {
    if (operation.update() instanceof UpdateModify modify) {
      return new ModifyOperation(operation, modify);
    }
    UpdateModify modify = new UpdateModify();
    ((UpdateDeleteWhere) operation.update()).getQuads().forEach(modify.getDeleteAcc()::addQuad);
    return new ModifyOperation(operation, modify);
  }

  private List<Var> variables() {
    return Stream.concat(modify.getDeleteQuads().stream(), modify.getInsertQuads().stream())
        .flatMap(quad -> TemplateBuilder.places(quad).stream())
        .filter(Var::isNamedVar)
        .map(Var::alloc)
        .distinct()
        .toList();
  }

  /** The SELECT. It fails if the pattern breaks a rule on variables or cannot be run. */
  PreparedQuery query() {
    String selected = variables().stream().map(Var::toString).collect(joining(" "));
    try {
      return PreparedQuery.parse(
          "SELECT " + (selected.isEmpty() ? "?none" : selected) + " " + operation.where(),
          operation.base(),
          operation.prefixes());
    } catch (BadInputException e) {
      throw operation.error(String.valueOf(e.getMessage()));
    }
  }

  void applyTo(Transaction transaction, SparqlUpdate settings) throws IOException {
    Engine engine = settings.engine();
    Store store = dataset(transaction.store(), settings);
    noteUnboundVariables(engine.monitor());
    PreparedQuery query = query();
    Plan<EncodedSolution> solutions =
        new SparqlQuery(query, settings.options(), store, engine.conf()).solutions();
    QuadTemplate template =
        template(query, store, transaction.newBlankScopes(1), settings.unnamedDefault());
    PhysicalNode<EncodedSolution> edits =
        TermFetch.of(solutions.root(), template.checkedSlots(), store, engine.conf())
            .then("fill in the templates", template, Growth.times(template.lines().size()));
    transaction.edit(
        new Plan<>(edits, solutions.rules(), solutions.notices()).run(engine, Meter.NONE));
  }

  /** Has the engine read the graphs that USING or WITH give to the pattern. */
  private Store dataset(Store store, SparqlUpdate settings) throws IOException {
    Engine engine = settings.engine();
    if (!modify.getUsing().isEmpty() || !modify.getUsingNamed().isEmpty()) {
      return GraphViews.use(
          engine,
          store,
          graphs(modify.getUsing(), store, engine),
          graphs(modify.getUsingNamed(), store, engine));
    } else if (modify.getWithIRI() != null) {
      return GraphViews.use(
          engine, store, GraphOperations.find(modify.getWithIRI(), store), GraphSet.NAMED);
    }
    return new GraphChoice(List.of(), settings.unnamedDefault()).use(engine, store);
  }

  private GraphSet graphs(List<Node> names, Store store, Engine engine) {
    List<Long> ids = new ArrayList<>();
    for (Node name : names) {
      GraphSet found = GraphOperations.find(name, store);
      ids.addAll(found.listed());
      if (found.isEmpty()) {
        engine
            .monitor()
            .notice(operation.notice(GraphOperations.absent(name) + ", so it is taken as empty"));
      }
    }
    return GraphSet.of(ids);
  }

  private QuadTemplate template(
      PreparedQuery query, Store store, long blankScope, boolean unnamedDefault) {
    TemplateBuilder template = new TemplateBuilder(store.dictionary(), blankScope);
    variables().forEach(variable -> template.bind(variable, query.slot(variable)));
    noteKinds(modify.getWherePattern(), template);
    for (Quad quad : modify.getDeleteQuads()) {
      boolean everywhere = inGraph(quad).isDefaultGraphGenerated() && !unnamedDefault;
      template.add(everywhere ? Edit.REMOVE_EVERYWHERE : Edit.REMOVE, inGraph(quad));
    }
    modify.getInsertQuads().forEach(quad -> template.add(Edit.ADD, inGraph(quad)));
    return template.build();
  }

  private Quad inGraph(Quad quad) {
    return quad.isDefaultGraphGenerated() && modify.getWithIRI() != null
        ? new Quad(modify.getWithIRI(), quad.asTriple())
        : quad;
  }

  /**
   * Tells the template where variables stand in the triple patterns that every solution matches.
   * What is the subject of a stored triple may be the subject of a new one, and is not looked up.
   */
  private static void noteKinds(@Nullable Element pattern, TemplateBuilder template) {
    if (pattern instanceof ElementGroup group) {
      group.getElements().forEach(part -> noteKinds(part, template));
    } else if (pattern instanceof ElementNamedGraph graph) {
      template.matched(graph.getGraphNameNode(), Edit.GRAPH);
      noteKinds(graph.getElement(), template);
    } else if (pattern instanceof ElementPathBlock block) {
      for (TriplePath triple : block.getPattern()) {
        if (triple.isTriple()) {
          template.matched(triple.getSubject(), Edit.SUBJECT);
          template.matched(triple.getPredicate(), Edit.PREDICATE);
        }
      }
    }
  }

  /** SPARQL leaves such triples out without a word, so a typo could delete and not insert. */
  private void noteUnboundVariables(Monitor monitor) {
    if (modify.getWherePattern() == null) {
      return;
    }
    Collection<Var> bound = PatternVars.vars(modify.getWherePattern());
    for (Var variable : variables()) {
      if (!bound.contains(variable)) {
        monitor.notice(
            operation.notice(
                "WHERE never binds " + variable + ", so the triples with it are left out"));
      }
    }
  }
}
