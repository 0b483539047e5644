package org.rdfpath.jobs.library.aggregate;

import java.math.BigDecimal;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.graph.Cost;
import org.rdfpath.jobs.graph.EncodedPath;

/** The value of a path that a result shows or sums up. */
public enum Measure {
  LAST_NODE,

  /** What stands for the cost where nothing is charged. */
  LENGTH,

  COST;

  /** A path's length or cost. */
  public BigDecimal of(EncodedPath path) {
    return this == LENGTH ? BigDecimal.valueOf(path.length()) : path.cost().total();
  }

  /**
   * Keeps of a record only this measure, as its cost, and the number of its paths if {@code
   * counted}.
   */
  public record Alone(Measure measure, boolean counted)
      implements MapOperator<EncodedPath, EncodedPath> {
    @Override
    public EncodedPath map(EncodedPath path) {
      return EncodedPath.summary(0, 0, 0, counted ? path.weight() : 1)
          .withCost(Cost.of(measure.of(path)));
    }
  }
}
