package org.rdfpath.jobs.sparql.plan;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/** Some slots, and what a plan's text calls them. */
public record Columns(int[] slots, String names) {
  public static Columns of(int[] slots, PreparedQuery prepared) {
    return new Columns(
        slots,
        slots.length == 0
            ? "no variable"
            : Arrays.stream(slots).mapToObj(prepared::name).collect(joining(" ")));
  }

  public static Columns of(Set<Integer> slots, PreparedQuery prepared) {
    return of(slots.stream().mapToInt(Integer::intValue).sorted().toArray(), prepared);
  }

  public Set<Integer> toSet() {
    return Arrays.stream(slots).boxed().collect(Collectors.toSet());
  }
}
