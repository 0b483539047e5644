package org.rdfpath.jobs.sparql.rules.order;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rdfpath.jobs.sparql.plan.Bindings;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Size;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.steps.EncodedPattern;

/**
 * Joins tables in a {@link JoinOrder}, one stage for each key. There is no selection job: a pattern
 * is read by the stage that joins it, straight from its partition. Only solutions of earlier joins
 * are shuffled, so a join of patterns alone shuffles nothing.
 */
public record MultiwayJoins(SparqlEstimates estimates) {
  public SparqlNode of(List<SparqlNode> given) {
    // Patterns come first, so that they win ties.
    List<SparqlNode> tables = new ArrayList<>(given);
    tables.sort(Comparator.comparing(table -> !(table instanceof Table.Match)));
    List<EncodedPattern> patterns =
        tables.stream()
            .filter(Table.Match.class::isInstance)
            .map(table -> ((Table.Match) table).pattern())
            .toList();
    List<Size> sizes = new ArrayList<>();
    tables.forEach(
        table ->
            sizes.add(
                table instanceof Table.Match match
                    ? size(match.pattern(), patterns)
                    : estimates.size(table)));
    for (int key : JoinOrder.of(sizes).keys()) {
      List<Integer> taken = JoinOrder.joined(sizes, key);
      tables.add(
          join(
              taken.stream().map(tables::get).toList(),
              taken.stream().map(sizes::get).toList(),
              key));
      sizes.add(taken.stream().map(sizes::get).reduce(Size::join).orElseThrow());
      taken.stream()
          .sorted(Comparator.reverseOrder())
          .mapToInt(Integer::intValue)
          .forEach(
              index -> {
                tables.remove(index);
                sizes.remove(index);
              });
    }
    return tables.get(0);
  }

  /** One stage: the tables, smallest first, on one key. */
  private SparqlNode join(List<SparqlNode> tables, List<Size> sizes, int key) {
    List<EncodedPattern> merged = new ArrayList<>();
    List<SparqlNode> shuffled = new ArrayList<>();
    List<Size> shuffledSizes = new ArrayList<>();
    for (int i = 0; i < tables.size(); i++) {
      if (tables.get(i) instanceof Table.Match match && match.pattern().canSeek(key)) {
        merged.add(match.pattern());
      } else {
        shuffled.add(tables.get(i));
        shuffledSizes.add(sizes.get(i));
      }
    }
    SparqlNode rows =
        switch (shuffled.size()) {
          case 0 -> new Table.Match(merged.remove(0), key);
          case 1 -> shuffled.get(0);
          default ->
              new JoinNode.ShuffleJoin(
                  shuffled, key, shuffledSizes.stream().reduce(Size::join).orElseThrow().rows());
        };
    Set<Integer> bound = new HashSet<>(Bindings.certain(rows));
    while (!merged.isEmpty()) {
      // Patterns that only check go first, and then those that add the fewest solutions.
      EncodedPattern next =
          Collections.min(
              merged, Comparator.comparingDouble(pattern -> estimates.growth(pattern, key, bound)));
      merged.remove(next);
      bound.addAll(next.slots());
      rows = new JoinNode.MergeJoin(rows, next, key);
    }
    return rows;
  }

  /**
   * A pattern's size, reduced by the most selective pattern of one variable, such as {@code ?b :age
   * 26}, on each of its slots. The rule {@code filter-by-bitmap} will apply those early.
   */
  private Size size(EncodedPattern pattern, List<EncodedPattern> all) {
    double matches = estimates.matches(pattern);
    double rows = matches;
    Map<Integer, Double> values = new HashMap<>();
    for (int slot : pattern.slots()) {
      double share =
          pattern.slots().size() == 1
              ? 1
              : all.stream()
                  .filter(other -> other.canGiveInOrder(slot) && !other.opposite(slot).isVariable())
                  .mapToDouble(other -> estimates.matches(other) / estimates.nodes(other, slot))
                  .min()
                  .orElse(1);
      values.put(
          slot,
          share
              * (pattern.canSeek(slot)
                  ? Math.min(matches, estimates.nodes(pattern, slot))
                  : matches));
      rows *= share;
    }
    return new Size(rows, values);
  }
}
