package org.rdfpath.jobs.sparql;

import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_NegPropSet;
import org.apache.jena.sparql.path.P_OneOrMore1;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.P_ZeroOrMore1;
import org.apache.jena.sparql.path.Path;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.library.join.Edges;
import org.rdfpath.jobs.library.join.EncodedPath;
import org.rdfpath.jobs.library.join.KeepStep;
import org.rdfpath.jobs.library.join.NodeTest;
import org.rdfpath.jobs.library.join.PathMerge;
import org.rdfpath.jobs.library.join.PathOrder;
import org.rdfpath.jobs.library.join.Payload;
import org.rdfpath.jobs.library.join.StartNodes;
import org.rdfpath.jobs.plan.Op;
import org.rdfpath.jobs.plan.Ops;
import org.rdfpath.jobs.query.Reachability;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.solutions.IdSolution;
import org.rdfpath.jobs.solutions.Place;
import org.rdfpath.parser.Repeat;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;

/** A property path that ends in {@code *}, {@code +} or {@code ?}, run by the search steps. */
record Closure(Scope scope, Node subject, Path path, Node object) {

  boolean hasConstantEnd() {
    return !Var.isVar(subject) || !Var.isVar(object);
  }

  /** Its solutions, searched from a constant end or else from every node. */
  Relation alone() throws IOException {
    boolean backward = Var.isVar(subject) && !Var.isVar(object);
    Node start = backward ? object : subject;
    Store store = scope.store();
    if (Var.isVar(start)) {
      Edges first = canBeEmpty(path) ? everyEdge() : Ops.allEdges(ops(path, false));
      return from(
          Flow.from(
              scope.runner(),
              "start at every node",
              EncodedPath.Type.INSTANCE,
              StartNodes.of(first, Payload.NODES, store)),
          false);
    }
    OptionalLong id = store.dictionary().id(JenaTerms.term(start));
    if (id.isPresent()) {
      return from(
          Flow.from(
              scope.runner(),
              "start at " + Scope.text(start),
              EncodedPath.Type.INSTANCE,
              Source.of(List.of(EncodedPath.at(id.getAsLong())))),
          backward);
    }
    // A path of no edge leads from a constant to itself, even if the graph lacks it.
    Node end = backward ? subject : object;
    IdSolution itself =
        Var.isVar(end)
            ? IdSolution.EMPTY.with(
                scope.place(end).slot(), JenaTerms.term(start), store.dictionary())
            : IdSolution.EMPTY;
    return Relation.of(
        scope.runner(),
        canBeEmpty(path) && (Var.isVar(end) || end.equals(start)) ? List.of(itself) : List.of(),
        slots());
  }

  /**
   * Some solutions, and this path's; searched only from nodes that those bind, if they bind an end.
   */
  List<Relation> beside(Relation others) throws IOException {
    boolean backward = !others.certain().contains(scope.place(subject).slot());
    int slot = scope.place(backward ? object : subject).slot();
    if (!others.certain().contains(slot)) {
      return List.of(others, alone());
    }
    Dataset<IdSolution> known = others.flow().materialize();
    Flow<EncodedPath> starts =
        Flow.reading(scope.runner(), known)
            .apply(
                "take the starts", EncodedPath.Type.INSTANCE, nodesOf(slot), (double) known.rows());
    if (canBeEmpty(path)) {
      starts =
          starts
              .shuffle("shuffle by node", PathOrder.BY_END)
              .apply(
                  "keep nodes of the graph",
                  new KeepStep<>(
                      Payload.NODES,
                      new NodeTest.HasEdge(everyEdge(), new NodeTest.All(List.of()))));
    }
    Relation reached = from(starts, backward);
    return List.of(
        others.with(Flow.consuming(scope.runner(), known)), reached.with(reached.flow().stored()));
  }

  private static Operator<IdSolution, EncodedPath> nodesOf(int slot) {
    Operator<IdSolution, EncodedPath> stored =
        (task, out) ->
            row -> {
              if (row.id(slot) >= 0) {
                out.accept(EncodedPath.at(row.id(slot)));
              }
            };
    return stored.then(PathMerge.DISTINCT.inTask());
  }

  private Relation from(Flow<EncodedPath> starts, boolean backward) throws IOException {
    Place near = scope.place(backward ? object : subject);
    Place far = scope.place(backward ? subject : object);
    Flow<EncodedPath> pairs = Reachability.pairs(starts, ops(path, backward), scope.store());
    Operator<EncodedPath, IdSolution> bind =
        (task, out) ->
            pair -> {
              IdSolution row = far.match(near.match(IdSolution.EMPTY, pair.start()), pair.end());
              if (row != null) {
                out.accept(row);
              }
            };
    return new Relation(
        pairs.serving("property path").apply("", IdSolution.Type.INSTANCE, bind, pairs.rows()),
        slots());
  }

  private Set<Integer> slots() {
    return Stream.of(subject, object)
        .filter(Var::isVar)
        .map(end -> scope.place(end).slot())
        .collect(Collectors.toSet());
  }

  private List<Op> ops(Path part, boolean backward) {
    if (part instanceof P_Link link) {
      return follow(
          scope.predicates(link.getNode().getURI()::equals), backward, Scope.text(link.getNode()));
    } else if (part instanceof P_Inverse inverse) {
      return ops(inverse.getSubPath(), !backward);
    } else if (part instanceof P_Seq sequence) {
      return Ops.concat(
          ops(backward ? sequence.getRight() : sequence.getLeft(), backward),
          ops(backward ? sequence.getLeft() : sequence.getRight(), backward));
    } else if (part instanceof P_Alt either) {
      return List.of(
          new Op.Either(
              List.of(ops(either.getLeft(), backward), ops(either.getRight(), backward))));
    } else if (part instanceof P_NegPropSet negated) {
      return List.of(
          new Op.Either(
              List.of(
                  follow(otherThan(scope, negated.getFwdNodes()), backward, "!"),
                  follow(otherThan(scope, negated.getBwdNodes()), !backward, "!"))));
    }
    List<Op> once = ops(((P_Path1) part).getSubPath(), backward);
    List<Op> many =
        List.of(
            new Op.Searches(
                List.of(new Op.Search(once, Repeat.Search.UNBOUNDED, List.of(), "property path"))));
    return part instanceof P_OneOrMore1
        ? many
        : List.of(new Op.Either(List.of(List.of(), part instanceof P_ZeroOrMore1 ? many : once)));
  }

  /** The predicates that one direction of a negated set allows: none, if it excludes none. */
  static List<Long> otherThan(Scope scope, List<Node> excluded) {
    return scope.predicates(
        iri -> !excluded.isEmpty() && !excluded.contains(NodeFactory.createURI(iri)));
  }

  private static List<Op> follow(List<Long> predicates, boolean backward, String text) {
    return List.of(
        new Op.Follow(
            new Edges(
                predicates.stream().map(id -> EdgeIds.of(id, backward)).toList(),
                (backward ? "^" : "") + text),
            "property path"));
  }

  private Edges everyEdge() {
    return new Edges(
        scope.predicates(iri -> true).stream()
            .flatMap(id -> Stream.of(EdgeIds.of(id, false), EdgeIds.of(id, true)))
            .toList(),
        "any edge");
  }

  private static boolean canBeEmpty(Path part) {
    if (part instanceof P_Seq sequence) {
      return canBeEmpty(sequence.getLeft()) && canBeEmpty(sequence.getRight());
    } else if (part instanceof P_Alt either) {
      return canBeEmpty(either.getLeft()) || canBeEmpty(either.getRight());
    }
    return part instanceof P_Path1 unary
        && (!(part instanceof P_Inverse || part instanceof P_OneOrMore1)
            || canBeEmpty(unary.getSubPath()));
  }
}
