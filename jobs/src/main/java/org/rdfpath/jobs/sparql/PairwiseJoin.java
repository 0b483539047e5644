package org.rdfpath.jobs.sparql;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.solutions.IdPattern;
import org.rdfpath.jobs.solutions.IdSolution;
import org.rdfpath.jobs.solutions.TableJoin;

/**
 * The plan that Liu, Yin and Gao improve on, kept to be measured against: one job selects every
 * pattern into a base table, and then each job joins two tables, smallest first.
 */
record PairwiseJoin(Scope scope, Filters filters) {

  private record Selected(int pattern, long rows) implements Serializable {}

  Relation join(List<IdPattern> patterns, List<Relation> others) throws IOException {
    List<Relation> tables = new ArrayList<>(others);
    Dataset<IdSolution> selected = select(patterns, tables);
    tables.sort(Comparator.comparingDouble(table -> table.flow().rows()));
    Relation joined =
        tables.isEmpty()
            ? Relation.of(scope.runner(), List.of(IdSolution.EMPTY), Set.of())
            : filters.applyReady(tables.remove(0));
    while (!tables.isEmpty()) {
      Relation left = joined;
      int next =
          IntStream.range(0, tables.size())
              .filter(i -> left.sharedWith(tables.get(i)).length > 0)
              .findFirst()
              .orElse(0);
      Relation right = filters.applyReady(tables.remove(next));
      Set<Integer> certain = new HashSet<>(left.certain());
      certain.addAll(right.certain());
      TableJoin join =
          new TableJoin(
              TableJoin.Kind.INNER, left.sharedWith(right), 2, scope.program(), new int[0]);
      joined =
          filters.applyReady(
              new Relation(
                  join.join(
                      List.of(left.flow(), right.flow()),
                      "pairwise join",
                      Math.max(left.flow().rows(), right.flow().rows())),
                  certain));
    }
    return joined.with(joined.flow().releasing(selected));
  }

  /** Runs the selection job. Each pattern's table is one range of its output. */
  private Dataset<IdSolution> select(List<IdPattern> patterns, List<Relation> tables)
      throws IOException {
    List<Source<IdSolution>> scans =
        IntStream.range(0, patterns.size())
            .mapToObj(i -> patterns.get(i).scan(scope.store(), -1).through(counting(i)))
            .toList();
    Stage.Result<IdSolution> result =
        Flow.from(
                scope.runner(),
                "select every pattern",
                IdSolution.Type.INSTANCE,
                Source.concat(scans))
            .serving("selection")
            .keep();
    Dataset<IdSolution> selected = new Dataset<>(IdSolution.Type.INSTANCE, result.parts());
    long[] rows =
        scans.stream().mapToLong(scan -> scope.runner().isDry() ? scan.rows() : 0).toArray();
    result.notes(Selected.class).forEach(note -> rows[note.pattern()] += note.rows());
    long from = 0;
    for (int i = 0; i < rows.length; i++) {
      tables.add(
          new Relation(
              Flow.from(
                  scope.runner(),
                  "read the table of " + patterns.get(i).text(),
                  IdSolution.Type.INSTANCE,
                  selected.range(from, rows[i])),
              patterns.get(i).slots()));
      from += rows[i];
    }
    return selected;
  }

  private static Operator<IdSolution, IdSolution> counting(int pattern) {
    return (task, out) -> {
      long[] rows = {0};
      return Sink.closing(
          row -> {
            rows[0]++;
            out.accept(row);
          },
          () -> task.report(new Selected(pattern, rows[0])));
    };
  }
}
