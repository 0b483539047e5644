package org.rdfpath.jobs.library.decode;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.store.term.RdfTerm;

/** A row of a result, with whole terms. */
public sealed interface Row extends Serializable {

  /** A path. Edge {@code i} leads from node {@code i} to the next. */
  record OfPath(RdfTerm[] nodes, RdfTerm[] predicates, boolean[] backward) implements Row {

    public int length() {
      return predicates.length;
    }
  }

  /** A SPARQL solution: a term, or null, for each variable of its {@link Shape.Solutions}. */
  record OfSolution(@Nullable RdfTerm[] terms) implements Row {}

  /** A node. */
  record OfNode(RdfTerm node) implements Row {}

  /**
   * The aggregates of a group.
   *
   * @param node the group's node, if the groups are by node; likewise {@code length}
   * @param values those that were asked for and that exist
   */
  record OfSummary(
      @Nullable RdfTerm node, @Nullable Integer length, Map<AggregateFunction, BigDecimal> values)
      implements Row {}
}
