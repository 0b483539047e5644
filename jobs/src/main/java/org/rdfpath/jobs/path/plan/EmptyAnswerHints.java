package org.rdfpath.jobs.path.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rdfpath.jobs.display.NameIndex;
import org.rdfpath.jobs.display.Spellings;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.library.cost.EdgeStatements;
import org.rdfpath.parser.Condition;
import org.rdfpath.parser.Move;
import org.rdfpath.parser.Name;
import org.rdfpath.parser.Query;
import org.rdfpath.parser.QueryPrinter;
import org.rdfpath.parser.Result;
import org.rdfpath.parser.Step;
import org.rdfpath.parser.TestFunction;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;

/**
 * Explains an answer that is empty because a label means another term than its writer thought: a
 * literal in place of the node that has it as a name, or a page in place of a literal. It is known
 * before the query runs, since no edge of the step beside the label touches that term.
 */
record EmptyAnswerHints(Store store, NameResolver names, NameIndex index) {

  List<String> of(Query query) {
    List<String> hints = new ArrayList<>();
    List<Step> steps = query.steps();
    if (!query.starts().isEmpty()) {
      long[] first = edgesAtEnd(steps, false);
      if (query.starts().stream().noneMatch(start -> touches(first, names.nodes(start)))) {
        query.starts().forEach(start -> ofNode(start, true, first).ifPresent(hints::add));
      }
    }
    query.startConditions().forEach(condition -> ofCondition(condition, List.of(), hints));
    for (Step step : steps) {
      for (Condition condition :
          Stream.concat(step.everyHop().stream(), step.lastHop().stream()).toList()) {
        ofCondition(condition, List.of(step), hints);
        ofEdgeProperty(condition, step).ifPresent(hints::add);
      }
    }
    if (steps.stream().anyMatch(step -> !step.everyEdge().isEmpty())
        && !EdgeStatements.in(store).exist()) {
      hints.add(
          "no edge of this store has properties, which {…} is about; […] is about the node that a step reaches");
    }
    if (query.result() instanceof Result.Distance distance) {
      long[] last = edgesAtEnd(steps, true);
      if (!touches(last, names.nodes(distance.target()))) {
        ofNode(distance.target(), false, last).ifPresent(hints::add);
      }
    }
    return hints;
  }

  /** The hint for a start or target that none of some edges leaves. */
  private Optional<String> ofNode(Name name, boolean isStart, long[] edges) {
    RdfTerm meant = store.dictionary().term(names.nodes(name).get(0).from());
    String written = QueryPrinter.print(name);
    String missed = isStart ? "the first step does not leave" : "the last step does not reach";
    List<String> others = name.isLabel() ? otherMeanings(name.text(), meant, edges) : List.of();
    if (meant.kind() != RdfTerm.Kind.LITERAL) {
      return hint(written + " means " + meant + ", which " + missed, others);
    }
    String role = isStart ? "the start" : "the target";
    if (isStart && Arrays.stream(edges).noneMatch(EdgeIds::isBackward)) {
      return Optional.of(
          role
              + " is a literal, which no edge leaves; "
              + others.stream().map(other -> other + "; ").collect(joining())
              + "to find what has it, ask: "
              + written
              + " :: ^*");
    }
    return hint(role + " is a literal, which " + missed, others);
  }

  /** Looks at the tests that must hold, for the node at the end of a path. */
  private void ofCondition(Condition condition, List<Step> path, List<String> hints) {
    if (condition instanceof Condition.And and) {
      and.operands().forEach(operand -> ofCondition(operand, path, hints));
    } else if (condition instanceof Condition.Reaches reaches && reaches.test() != null) {
      ofCondition(requireNonNull(reaches.test()), reaches.path(), hints);
    } else if (condition instanceof Condition.Test test
        && test.function() == TestFunction.EQUALS
        && test.value().isLabel()
        && Numbers.parse(test.value().text()) == null
        && !path.isEmpty()) {
      String label = test.value().text();
      long[] last = edgesAtEnd(path, true);
      if (!touches(last, Spellings.asLabelOrCell(store.dictionary(), label))) {
        hint(
                "the step before " + QueryPrinter.print(test) + " reaches nothing with that label",
                byName(label, nodes -> touches(last, nodes)))
            .ifPresent(hints::add);
      }
    }
  }

  /**
   * The hint for square brackets around what, to judge by its first and last subject, only edges
   * have.
   */
  private Optional<String> ofEdgeProperty(Condition condition, Step step) {
    List<Step> path =
        condition instanceof Condition.Reaches reaches
            ? reaches.path()
            : condition instanceof Condition.Cost cost ? cost.path() : List.of();
    if (path.isEmpty()
        || !(path.get(0).move() instanceof Move.Edge property)
        || property.backward()) {
      return Optional.empty();
    }
    EdgeStatements statements = EdgeStatements.in(store);
    if (!statements.exist()) {
      return Optional.empty();
    }
    long[] reaching = edgesAtEnd(List.of(step), true);
    boolean onlyOfEdges =
        Arrays.stream(edgesAtEnd(path, false))
            .mapToObj(edge -> store.adjacency(edge).span())
            .flatMap(span -> Stream.of(span.from(), span.to() - 1))
            .map(subject -> List.of(new IdRange(subject, subject + 1)))
            .allMatch(
                subject ->
                    touches(new long[] {statements.subject()}, subject)
                        && !touches(reaching, subject));
    return onlyOfEdges
        ? Optional.of(
            QueryPrinter.print(property.name())
                + " is a property of edges, which {…} is about; […] is about the node that a step reaches")
        : Optional.empty();
  }

  private static Optional<String> hint(String cause, List<String> remedies) {
    return remedies.isEmpty()
        ? Optional.empty()
        : Optional.of(cause + "; " + String.join("; ", remedies));
  }

  /** What else a label could mean. In place of an IRI, only what the edges touch is offered. */
  private List<String> otherMeanings(String label, RdfTerm meant, long[] edges) {
    boolean isLiteral = meant.kind() == RdfTerm.Kind.LITERAL;
    List<String> others = new ArrayList<>();
    Spellings.literals(store.dictionary(), label)
        .filter(id -> touches(edges, List.of(new IdRange(id, id + 1))))
        .findFirst()
        .ifPresent(
            id ->
                others.add(
                    "for the literal, write " + NameResolver.exactly(store.dictionary().term(id))));
    others.addAll(byName(label, nodes -> isLiteral || touches(edges, nodes)));
    return others;
  }

  /** How to mean the nodes that are shown as a text, if they suit. */
  private List<String> byName(String text, Predicate<List<IdRange>> suit) {
    List<IdRange> named = index.nodes(text).stream().map(id -> new IdRange(id, id + 1)).toList();
    if (!named.isEmpty() && suit.test(named)) {
      return List.of("for what has this name, write " + QueryPrinter.named(text));
    }
    List<IdRange> encoded = Spellings.encoded(store.dictionary(), text);
    return !encoded.isEmpty() && suit.test(encoded)
        ? List.of("for the node, write " + store.dictionary().term(encoded.get(0).from()))
        : List.of();
  }

  private boolean touches(long[] edges, List<IdRange> nodes) {
    for (long edge : edges) {
      EdgeCursor cursor = store.adjacency(edge).cursor();
      for (IdRange range : nodes) {
        if (range.size() > 0 && cursor.seek(range.from()) && cursor.from() < range.to()) {
          return true;
        }
      }
    }
    return false;
  }

  /** The edges by which a path leaves its start or, if {@code last}, turned round, its end. */
  private long[] edgesAtEnd(List<Step> path, boolean last) {
    Move move = path.get(last ? path.size() - 1 : 0).move();
    if (move instanceof Move.Edge edge) {
      return ids(names.edge(edge.name(), edge.backward() != last));
    } else if (move instanceof Move.AnyEdge any) {
      return ids(names.anyEdge(any.backward() != last));
    }
    return ((Move.Group) move)
        .alternatives().stream()
            .flatMapToLong(branch -> Arrays.stream(edgesAtEnd(branch, last)))
            .toArray();
  }

  private static long[] ids(Edges edges) {
    return edges.ids().stream().mapToLong(id -> id).toArray();
  }
}
