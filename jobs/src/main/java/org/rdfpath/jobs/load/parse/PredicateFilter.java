package org.rdfpath.jobs.load.parse;

import java.io.Serializable;
import java.util.Set;
import org.rdfpath.store.term.RdfTerm;

/** Which predicates a load keeps. Each name is an IRI or a local name. */
public record PredicateFilter(Set<String> included, Set<String> excluded) implements Serializable {
  public static final PredicateFilter ALL = new PredicateFilter(Set.of(), Set.of());

  public boolean admitsAll() {
    return included.isEmpty() && excluded.isEmpty();
  }

  public boolean admits(RdfTerm predicate) {
    return (included.isEmpty() || names(included, predicate)) && !names(excluded, predicate);
  }

  private static boolean names(Set<String> names, RdfTerm predicate) {
    return !names.isEmpty()
        && (names.contains(predicate.value()) || names.contains(predicate.label()));
  }
}
