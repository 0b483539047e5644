package org.rdfpath.jobs.sparql.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rdfpath.jobs.sparql.plan.Bindings;
import org.rdfpath.jobs.sparql.plan.Columns;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.Reachability;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.solution.BySlots;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.steps.EncodedPattern;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/**
 * Sideways information passing: given the values that some slots can have, called keys, it joins a
 * plan's patterns with a table of them, so that the patterns are read only there. Every solution
 * that agrees with a key remains, as often as before. Others may remain too, so the filter or join
 * that gave the keys must stay.
 *
 * @param keys for some of those slots, a table with each combination of their values once
 */
record Restriction(Function<Set<Integer>, SparqlNode> keys) {
  /** The keys that some stored solutions have. */
  static Restriction to(Table.Stored stored, PreparedQuery prepared) {
    return new Restriction(
        slots -> new Modifier.Project(stored, Columns.of(slots, prepared), true));
  }

  /** The keys that some listed solutions have. */
  static Restriction to(List<EncodedSolution> rows) {
    return new Restriction(
        slots -> {
          int[] kept = slots.stream().mapToInt(Integer::intValue).toArray();
          Set<EncodedSolution> distinct = new TreeSet<>(new BySlots(kept, false));
          rows.forEach(row -> distinct.add(row.only(kept)));
          return new Table.Values(List.copyOf(distinct), slots);
        });
  }

  /** The plan with the keys in it, if it has a pattern that must bind one of the slots. */
  Optional<SparqlNode> of(SparqlNode node, Set<Integer> known) {
    Set<Integer> slots = new TreeSet<>(known);
    slots.retainAll(Bindings.certain(node));
    if (slots.isEmpty()) {
      return Optional.empty();
    } else if (node instanceof Table.Match || node instanceof Reachability) {
      return ofJoin(List.of(node), slots);
    } else if (node instanceof JoinNode.Join join) {
      return ofJoin(join.tables(), slots);
    } else if (node instanceof JoinNode.Union union) {
      return ofEach(union.parts(), slots).map(JoinNode.Union::new);
    } else if (node instanceof JoinNode.SidedJoin join && join.name() == null) {
      return of(join.input(), slots).map(input -> join.withSides(input, join.right()));
    } else if (node instanceof Modifier modifier
        && !(node instanceof Modifier.Limit)
        && !(node instanceof Modifier.Expand)) {
      return of(modifier.input(), slots).map(modifier::withInput);
    }
    return Optional.empty();
  }

  private Optional<List<SparqlNode>> ofEach(List<SparqlNode> nodes, Set<Integer> slots) {
    List<SparqlNode> restricted = new ArrayList<>();
    boolean any = false;
    for (SparqlNode node : nodes) {
      Optional<SparqlNode> one = of(node, slots);
      restricted.add(one.orElse(node));
      any |= one.isPresent();
    }
    return any ? Optional.of(restricted) : Optional.empty();
  }

  private Optional<SparqlNode> ofJoin(List<SparqlNode> given, Set<Integer> slots) {
    List<SparqlNode> tables = new ArrayList<>();
    Set<Integer> sought = new TreeSet<>();
    boolean narrowed = false;
    for (SparqlNode table : given) {
      Optional<SparqlNode> narrow =
          table instanceof Table.Match match ? narrowed(match.pattern(), slots) : Optional.empty();
      narrowed |= narrow.isPresent();
      tables.add(narrow.orElse(table));
      slots.stream()
          .filter(
              slot ->
                  table instanceof Table.Match match
                      ? match.pattern().canSeek(slot)
                      : table instanceof Reachability path && path.slots().contains(slot))
          .forEach(sought::add);
    }
    if (!sought.isEmpty()) {
      tables.add(0, keys.apply(sought));
    } else if (!narrowed) {
      return given.size() == 1 ? Optional.empty() : ofEach(given, slots).map(JoinNode.Join::of);
    }
    return Optional.of(JoinNode.Join.of(tables));
  }

  /** A pattern whose predicate has listed keys reads only their partitions. */
  private Optional<SparqlNode> narrowed(EncodedPattern pattern, Set<Integer> slots) {
    int slot = pattern.predicateSlot();
    if (!slots.contains(slot) || !(keys.apply(Set.of(slot)) instanceof Table.Values values)) {
      return Optional.empty();
    }
    Set<Long> ids = values.rows().stream().map(row -> row.id(slot)).collect(Collectors.toSet());
    List<Long> predicates = pattern.predicates().stream().filter(ids::contains).toList();
    return predicates.equals(pattern.predicates())
        ? Optional.empty()
        : Optional.of(new Table.Match(pattern.among(predicates)));
  }
}
