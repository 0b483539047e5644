package org.rdfpath.jobs.sparql;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.solutions.BySlots;
import org.rdfpath.jobs.solutions.IdPattern;
import org.rdfpath.jobs.solutions.IdSolution;
import org.rdfpath.jobs.solutions.PatternStep;
import org.rdfpath.jobs.solutions.Place;
import org.rdfpath.jobs.solutions.TableJoin;
import org.rdfpath.store.Adjacency;

/**
 * Joins patterns and other tables by a {@link Workflow}. There is no selection job: a pattern is
 * read by the job that joins it, straight from its partition. Only solutions of earlier joins are
 * shuffled, so a join of patterns alone shuffles nothing.
 */
final class MultiJoin {
  /** A table of the join: a pattern that has not been read, or else a relation. */
  private record Table(
      @Nullable IdPattern pattern, @Nullable Relation relation, Workflow.Size size) {}

  private final Scope scope;
  private final Filters filters;
  private final List<Table> tables = new ArrayList<>();

  MultiJoin(Scope scope, Filters filters, List<IdPattern> patterns, List<Relation> relations) {
    this.scope = scope;
    this.filters = filters;
    patterns.forEach(pattern -> tables.add(new Table(pattern, null, size(pattern, patterns))));
    relations.forEach(relation -> tables.add(new Table(null, relation, size(relation))));
  }

  Relation join() throws IOException {
    if (tables.isEmpty()) {
      return Relation.of(scope.runner(), List.of(IdSolution.EMPTY), Set.of());
    }
    for (int key : Workflow.of(sizes()).keys()) {
      List<Table> taken = Workflow.joined(sizes(), key).stream().map(tables::get).toList();
      Set<Table> gone = Collections.newSetFromMap(new IdentityHashMap<>());
      gone.addAll(taken);
      tables.removeIf(gone::contains);
      filters.expect(tables.stream().map(Table::pattern).filter(Objects::nonNull).toList());
      tables.add(
          new Table(
              null,
              join(taken, key),
              taken.stream().map(Table::size).reduce(Workflow.Size::join).orElseThrow()));
    }
    Relation result = read(tables.get(0), -1);
    return tables.get(0).pattern() == null ? result : result.with(result.flow().serving("select"));
  }

  /** One job: the tables, smallest first, on one key. */
  private Relation join(List<Table> taken, int key) throws IOException {
    List<IdPattern> merged = new ArrayList<>();
    List<Table> shuffled = new ArrayList<>();
    for (Table table : taken) {
      if (table.pattern() != null && table.pattern().canSeek(key)) {
        merged.add(table.pattern());
      } else {
        shuffled.add(table);
      }
    }
    String step = key < 0 ? "cross product" : "join on " + scope.program().name(key);
    Relation rows =
        shuffled.isEmpty()
            ? scope.scan(merged.remove(0), key)
            : gathered(shuffled, key, merged, step);
    rows = filters.applyReady(rows.with(rows.flow().serving(step)));
    while (!merged.isEmpty()) {
      // Patterns that only check go first, and then those that add the fewest solutions.
      Set<Integer> bound = rows.certain();
      IdPattern next =
          Collections.min(
              merged, Comparator.comparingDouble(pattern -> growth(pattern, key, bound)));
      merged.remove(next);
      Set<Integer> certain = new HashSet<>(bound);
      certain.addAll(next.slots());
      Flow<IdSolution> joined =
          rows.flow()
              .apply(
                  "merge join " + next.text(),
                  new PatternStep(next, key),
                  rows.flow().rows() * growth(next, key, bound));
      rows = filters.applyReady(new Relation(joined, certain, key));
    }
    return rows;
  }

  /** The join of the tables that must be shuffled, in order of the key. */
  private Relation gathered(List<Table> shuffled, int key, List<IdPattern> merged, String step)
      throws IOException {
    List<Relation> relations = shuffled.stream().map(table -> read(table, key)).toList();
    Relation first = relations.get(0);
    if (relations.size() == 1) {
      Adjacency likely = scope.store().adjacency(merged.get(0).edgeFrom(key));
      Supplier<List<IdSolution>> sample =
          () ->
              likely
                  .sample()
                  .mapToObj(node -> requireNonNull(IdSolution.EMPTY.bind(key, node)))
                  .toList();
      boolean sorted = first.sortedBy() == key;
      return new Relation(
          sorted
              ? first.flow()
              : first
                  .flow()
                  .shuffle(
                      "shuffle by " + scope.program().name(key),
                      new BySlots(new int[] {key}, true),
                      sample),
          first.certain(),
          key);
    }
    Set<Integer> certain = new HashSet<>();
    relations.forEach(relation -> certain.addAll(relation.certain()));
    // Variables that all these tables bind can join the key, and spare the reducer some checks.
    int[] slots =
        IntStream.concat(IntStream.of(key), certain.stream().mapToInt(Integer::intValue).sorted())
            .distinct()
            .filter(
                slot -> relations.stream().allMatch(relation -> relation.certain().contains(slot)))
            .toArray();
    double rows =
        shuffled.stream().map(Table::size).reduce(Workflow.Size::join).orElseThrow().rows();
    TableJoin join =
        new TableJoin(TableJoin.Kind.INNER, slots, relations.size(), scope.program(), new int[0]);
    return new Relation(
        join.join(relations.stream().map(Relation::flow).toList(), step, rows), certain, key);
  }

  private Relation read(Table table, int key) {
    return table.pattern() != null
        ? scope.scan(table.pattern(), key)
        : requireNonNull(table.relation());
  }

  /** About how many solutions a pattern makes of each. */
  private double growth(IdPattern pattern, int key, Set<Integer> bound) {
    double degree = matches(pattern) / nodes(pattern, key);

    Place far = pattern.opposite(key);
    return far.isVariable() && bound.contains(far.slot())
        ? Math.min(1, degree / nodes(pattern, far.slot()))
        : degree;
  }

  private List<Workflow.Size> sizes() {
    return tables.stream().map(Table::size).toList();
  }

  /** A pattern's size once the bitmaps of the others have been applied; see {@link Filters}. */
  private Workflow.Size size(IdPattern pattern, List<IdPattern> all) {
    double rows = matches(pattern);
    Map<Integer, Double> values = new HashMap<>();
    for (int slot : pattern.slots()) {
      double share =
          pattern.slots().size() == 1
              ? 1
              : all.stream()
                  .filter(other -> other.canSeek(slot) && !other.opposite(slot).isVariable())
                  .mapToDouble(other -> matches(other) / nodes(other, slot))
                  .min()
                  .orElse(1);
      values.put(
          slot,
          share
              * (pattern.canSeek(slot)
                  ? Math.min(matches(pattern), nodes(pattern, slot))
                  : matches(pattern)));
      rows *= share;
    }
    return new Workflow.Size(rows, values);
  }

  private double matches(IdPattern pattern) {
    return (double) pattern.scan(scope.store(), -1).rows();
  }

  private double nodes(IdPattern pattern, int slot) {
    return (double) scope.store().adjacency(pattern.edgeFrom(slot)).nodes();
  }

  private static Workflow.Size size(Relation relation) {
    return new Workflow.Size(
        relation.flow().rows(),
        relation.certain().stream()
            .collect(Collectors.toMap(slot -> slot, slot -> relation.flow().rows())));
  }
}
