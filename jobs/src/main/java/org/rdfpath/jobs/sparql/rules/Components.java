package org.rdfpath.jobs.sparql.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rdfpath.jobs.sparql.plan.Bindings;
import org.rdfpath.jobs.sparql.plan.SparqlNode;

/** Splits the tables of a join into those that are linked by variables. */
final class Components {
  private Components() {}

  /** Lists of tables, of which no two lists certainly bind one slot. */
  static List<List<SparqlNode>> of(List<SparqlNode> tables) {
    List<List<SparqlNode>> components = new ArrayList<>();
    List<Set<Integer>> bound = new ArrayList<>();
    for (SparqlNode table : tables) {
      List<SparqlNode> linked = new ArrayList<>(List.of(table));
      Set<Integer> slots = new HashSet<>(Bindings.certain(table));
      for (int i = components.size() - 1; i >= 0; i--) {
        if (!Collections.disjoint(bound.get(i), slots)) {
          linked.addAll(0, components.remove(i));
          slots.addAll(bound.remove(i));
        }
      }
      components.add(linked);
      bound.add(slots);
    }
    return components;
  }

  /** The tables of all components but one. */
  static List<SparqlNode> without(List<List<SparqlNode>> components, int index) {
    return IntStream.range(0, components.size())
        .filter(i -> i != index)
        .mapToObj(components::get)
        .flatMap(List::stream)
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
