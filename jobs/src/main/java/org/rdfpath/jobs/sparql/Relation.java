package org.rdfpath.jobs.sparql;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Runner;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.solutions.IdSolution;

/**
 * Solutions that are not computed yet.
 *
 * @param certain the slots that every one of them binds
 * @param sortedBy the slot in whose order they come, or -1
 */
record Relation(Flow<IdSolution> flow, Set<Integer> certain, int sortedBy) {

  Relation(Flow<IdSolution> flow, Set<Integer> certain) {
    this(flow, certain, -1);
  }

  static Relation of(Runner runner, List<IdSolution> rows, Set<Integer> certain) {
    return new Relation(Flow.from(runner, "", IdSolution.Type.INSTANCE, Source.of(rows)), certain);
  }

  /** These solutions after an operator that keeps their order and their bindings. */
  Relation with(Flow<IdSolution> other) {
    return new Relation(other, certain, sortedBy);
  }

  Relation only(int[] slots) {
    Set<Integer> kept =
        Arrays.stream(slots).boxed().filter(certain::contains).collect(Collectors.toSet());
    return new Relation(
        flow.apply("", (task, out) -> row -> out.accept(row.only(slots))),
        kept,
        kept.contains(sortedBy) ? sortedBy : -1);
  }

  /** The slots that both certainly bind. */
  int[] sharedWith(Relation other) {
    return certain.stream()
        .filter(other.certain::contains)
        .mapToInt(Integer::intValue)
        .sorted()
        .toArray();
  }

  static Relation union(List<Relation> relations) throws IOException {
    Set<Integer> certain = new HashSet<>(relations.get(0).certain);
    relations.forEach(relation -> certain.retainAll(relation.certain));
    return new Relation(Flow.union(relations.stream().map(Relation::flow).toList()), certain);
  }
}
