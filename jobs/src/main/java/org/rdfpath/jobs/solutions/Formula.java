package org.rdfpath.jobs.solutions;

import java.util.Objects;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.functions.Functions;

/** An expression that is ready to be evaluated in one task. */
@FunctionalInterface
interface Formula {
  /** Its value for a solution, or null if that is an error. */
  @Nullable NodeValue value(IdSolution row);

  /** Its effective boolean value, or null if that is an error. */
  default @Nullable Boolean truth(IdSolution row) {
    NodeValue value = value(row);
    return value == null ? null : Functions.truth(value);
  }

  default boolean holds(IdSolution row) {
    return Objects.equals(truth(row), true);
  }
}
