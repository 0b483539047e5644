package org.rdfpath.jobs.path.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rdfpath.jobs.display.NameIndex;
import org.rdfpath.jobs.display.Spellings;
import org.rdfpath.jobs.hints.EdgeValues;
import org.rdfpath.jobs.library.cost.EdgeStatements;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Column;
import org.rdfpath.parser.Condition;
import org.rdfpath.parser.Move;
import org.rdfpath.parser.Name;
import org.rdfpath.parser.Query;
import org.rdfpath.parser.QueryPrinter;
import org.rdfpath.parser.Result;
import org.rdfpath.parser.Step;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/**
 * Says, before a query runs, which of its parts can match nothing in the store. This class walks
 * the query and judges its start and target; {@link TestHints} judges each test.
 *
 * <p>A start is in doubt if the first step has no edge that leaves it. In {@code Basel :: zip}, the
 * label may mean the literal "Basel", where the node with that name was meant.
 */
final class EmptyAnswerHints {
  private static final int MAX_HINTS = 5;
  private static final int MAX_TESTS = 100;

  private final Store store;
  private final NameResolver names;
  private final TestHints tests;
  private final Set<String> hints = new LinkedHashSet<>();
  private int judged;

  EmptyAnswerHints(Store store, NameResolver names, NameIndex index) {
    this.store = store;
    this.names = names;
    this.tests = new TestHints(store, names, index);
  }

  List<String> of(Query query) {
    List<Step> steps = query.steps();
    if (!query.starts().isEmpty()) {
      long[] first = names.edgesAtEnd(steps, false);
      if (query.starts().stream().noneMatch(start -> touches(first, names.nodes(start)))) {
        query.starts().forEach(start -> ofNode(start, true, first).ifPresent(hints::add));
      }
    }
    query.startConditions().forEach(condition -> visit(condition, tests.startOf(steps)));
    visit(steps);
    if (steps.stream().anyMatch(step -> !step.everyEdge().isEmpty())
        && !EdgeStatements.in(store).exist()) {
      hints.add(
          "no edge of this store has properties, which {…} is about; […] is about the node that a step reaches");
    }
    Name target = query.target().orElse(null);
    if (target != null) {
      long[] last = names.edgesAtEnd(steps, true);
      if (!touches(last, names.nodes(target))) {
        ofNode(target, false, last).ifPresent(hints::add);
      }
    }
    if (query.result() instanceof Result.Table table) {
      table.columns().forEach(column -> visit(column, steps));
    }
    return List.copyOf(hints);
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

  private void visit(Column column, List<Step> steps) {
    visit(column.path());
    if (column.path().isEmpty()) {
      return;
    }
    AggregateFunction aggregate = column.aggregate();
    if (aggregate == AggregateFunction.SUM || aggregate == AggregateFunction.AVG) {
      tests.of(aggregate, column.path()).ifPresent(hints::add);
    }
    String empty =
        names.place(column.offset()) + ": the column " + column.name() + " has no values: ";
    if (column.source() != Column.Source.EDGES) {
      ofEdgeProperty(column.path(), steps.get(steps.size() - 1))
          .ifPresent(
              property ->
                  hints.add(
                      empty + property + " is a property of edges; write edges > " + property));
    } else if (!EdgeStatements.in(store).exist()) {
      hints.add(
          empty
              + "no edge of this store has properties; for those of nodes, begin with nodes or end");
    }
  }

  private void visit(List<Step> path) {
    for (int i = 1; i < path.size() && judged++ < MAX_TESTS; i++) {
      tests.ofSequence(path.get(i - 1), path.get(i)).ifPresent(hints::add);
    }
    for (Step step : path) {
      if (step.move() instanceof Move.Group group) {
        group.alternatives().forEach(this::visit);
      }
      step.everyEdge().forEach(condition -> visit(condition, tests.ofStatements()));
      for (Condition condition :
          Stream.concat(step.everyHop().stream(), step.lastHop().stream()).toList()) {
        visit(condition, tests.endOf(List.of(step)));
        List<Step> own =
            condition instanceof Condition.Reaches reaches
                ? reaches.path()
                : condition instanceof Condition.Cost cost ? cost.path() : List.of();
        ofEdgeProperty(own, step)
            .ifPresent(
                property ->
                    hints.add(
                        property
                            + " is a property of edges, which {…} is about; […] is about the node that a step reaches"));
      }
    }
  }

  private void visit(Condition condition, TestHints.Tested tested) {
    if (hints.size() >= MAX_HINTS || judged >= MAX_TESTS) {
      return;
    } else if (condition instanceof Condition.Test test) {
      for (Condition.Test each : test.apart()) {
        if (each.value().form() != Name.Form.START && judged++ < MAX_TESTS) {
          tests.of(each, tested).ifPresent(hints::add);
        }
      }
    } else if (condition instanceof Condition.And and) {
      and.operands().forEach(operand -> visit(operand, tested));
    } else if (condition instanceof Condition.Or or) {
      or.operands().forEach(operand -> visit(operand, tested));
    } else if (condition instanceof Condition.Not not) {
      visit(not.operand(), tested);
    } else if (condition instanceof Condition.Aggregated aggregated) {
      visit(aggregated.path());
      tests.of(aggregated.function(), aggregated.path()).ifPresent(hints::add);
    } else if (condition instanceof Condition.Order order) {
      Stream.of(order.own(), order.handedOn())
          .forEach(property -> tests.of(order, property).ifPresent(hints::add));
    } else if (condition instanceof Condition.Cost cost) {
      visit(cost.path());
    } else if (condition instanceof Condition.Reaches reaches) {
      visit(reaches.path());
      if (reaches.test() != null) {
        visit(requireNonNull(reaches.test()), tests.endOf(reaches.path()));
      }
    }
  }

  /**
   * The first edge of a path after a step if, to judge by its first and last subject, only edges
   * have it.
   */
  private Optional<String> ofEdgeProperty(List<Step> path, Step step) {
    if (path.isEmpty()
        || !(path.get(0).move() instanceof Move.Edge property)
        || property.backward()) {
      return Optional.empty();
    }
    EdgeStatements statements = EdgeStatements.in(store);
    if (!statements.exist()) {
      return Optional.empty();
    }
    long[] reaching = names.edgesAtEnd(List.of(step), true);
    boolean onlyOfEdges =
        Arrays.stream(names.edgesAtEnd(path, false))
            .mapToObj(edge -> store.adjacency(edge).span())
            .flatMap(span -> Stream.of(span.from(), span.to() - 1))
            .map(subject -> List.of(new IdRange(subject, subject + 1)))
            .allMatch(
                subject ->
                    touches(new long[] {statements.subject()}, subject)
                        && !touches(reaching, subject));
    return onlyOfEdges ? Optional.of(QueryPrinter.print(property.name())) : Optional.empty();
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
    others.addAll(tests.byName(label, nodes -> isLiteral || touches(edges, nodes)));
    return others;
  }

  private boolean touches(long[] edges, List<IdRange> nodes) {
    return new EdgeValues(store, edges).includeAny(nodes);
  }
}
