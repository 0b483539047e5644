package org.rdfpath.parser;

import java.util.List;
import java.util.Optional;

/**
 * The syntax tree of a query.
 *
 * @param starts the start nodes; empty for {@code *}
 * @param rings whether {@code .cycles()} follows the steps
 */
public record Query(
    List<Prefix> prefixes,
    List<Name> starts,
    List<Condition> startConditions,
    List<Step> steps,
    boolean rings,
    Result result) {

  /** The node at which the paths must end, if {@code distance(…)} names one. */
  public Optional<Name> target() {
    Result paths = result instanceof Result.Table table ? table.of() : result;
    return paths instanceof Result.Distance distance
        ? Optional.of(distance.target())
        : Optional.empty();
  }

  /** A {@code PREFIX} declaration; the name has no colon. */
  public record Prefix(String name, String iri) {}
}
