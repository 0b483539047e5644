package org.rdfpath.jobs.sparql.expr;

import java.util.Objects;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.sparql.functions.Functions;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;

/** An expression that is ready to be evaluated in one task. */
@FunctionalInterface
public interface CompiledExpression {
  /** Its value for a solution, or null if that is an error. */
  @Nullable NodeValue value(EncodedSolution row);

  /** Its effective boolean value, or null if that is an error. */
  default @Nullable Boolean truth(EncodedSolution row) {
    NodeValue value = value(row);
    return value == null ? null : Functions.truth(value);
  }

  default boolean holds(EncodedSolution row) {
    return Objects.equals(truth(row), true);
  }
}
