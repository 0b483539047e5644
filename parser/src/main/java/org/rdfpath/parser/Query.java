package org.rdfpath.parser;

import java.util.List;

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

  /** A {@code PREFIX} declaration; the name has no colon. */
  public record Prefix(String name, String iri) {}
}
