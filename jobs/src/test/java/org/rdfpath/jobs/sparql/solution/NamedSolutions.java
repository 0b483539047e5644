package org.rdfpath.jobs.sparql.solution;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rdfpath.jobs.Operators;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.store.EdgeIds;

/** Solutions on {@link SampleStores#friends} as text, for the tests of operators. */
public final class NamedSolutions {
  /** The slot that holds a weight, after those of terms. */
  public static final int WEIGHT = 3;

  private NamedSolutions() {}

  /** A solution for each line of names, which fill the slots from 0. */
  public static List<EncodedSolution> of(String... lines) {
    return Arrays.stream(lines)
        .map(
            line ->
                EncodedSolution.of(
                    Arrays.stream(line.split(" ")).mapToLong(NamedSolutions::id).toArray()))
        .toList();
  }

  public static long id(String name) {
    return SampleStores.id(SampleStores.friends(), name);
  }

  public static Edges edges(String predicate, boolean backward) {
    return new Edges(List.of(EdgeIds.of(id(predicate), backward)), predicate);
  }

  /** What an operator makes of some lines: the labels of each solution's terms, and any weight. */
  public static List<String> run(
      Operator<EncodedSolution, EncodedSolution> operator, String... lines) throws IOException {
    return text(Operators.run(operator, of(lines)));
  }

  public static List<String> text(List<EncodedSolution> rows) {
    return rows.stream().map(NamedSolutions::text).toList();
  }

  private static String text(EncodedSolution row) {
    return IntStream.rangeClosed(0, WEIGHT)
        .filter(slot -> row.id(slot) >= 0)
        .mapToObj(
            slot ->
                slot == WEIGHT
                    ? "x" + row.id(slot)
                    : SampleStores.friends().dictionary().term(row.id(slot)).label())
        .collect(joining(" "));
  }
}
