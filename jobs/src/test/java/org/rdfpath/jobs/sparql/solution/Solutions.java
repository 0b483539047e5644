package org.rdfpath.jobs.sparql.solution;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.library.Friends;
import org.rdfpath.jobs.sparql.SparqlPlans;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/**
 * Solutions over {@link SampleStores#friends}, written as their slots in order: {@code "Chris -
 * 25"} leaves slot 1 unbound.
 */
public final class Solutions {
  private Solutions() {}

  public static List<EncodedSolution> of(String... texts) {
    return Stream.of(texts).map(Solutions::one).toList();
  }

  /** The text of some solutions, in which a term that the store lacks has a {@code +}. */
  public static List<String> text(List<EncodedSolution> rows) {
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, row.ids().length)
                    .mapToObj(slot -> text(row, slot))
                    .collect(joining(" ")))
        .toList();
  }

  /** A query whose variables ?a, ?b and ?c have the slots 0, 1 and 2. */
  public static PreparedQuery prepared(String query) {
    PreparedQuery prepared = SparqlPlans.prepared(query);
    Stream.of("a", "b", "c").map(Var::alloc).forEach(prepared::slot);
    return prepared;
  }

  private static EncodedSolution one(String text) {
    List<String> words = List.of(text.split(" "));
    EncodedSolution row = EncodedSolution.EMPTY;
    for (int slot = 0; slot < words.size(); slot++) {
      row = words.get(slot).equals("-") ? row : row.bind(slot, Friends.id(words.get(slot)));
    }
    return row;
  }

  private static String text(EncodedSolution row, int slot) {
    return row.id(slot) == EncodedSolution.UNBOUND
        ? "-"
        : row.id(slot) >= 0 ? Friends.name(row.id(slot)) : "+" + row.own(slot).value();
  }
}
