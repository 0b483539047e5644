package org.rdfpath.parser;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One column of {@code select(…)}. In {@code min(edges > amount) as least} the source is {@code
 * edges}, the path is {@code amount}, and the aggregate is {@code min}.
 *
 * @param path the steps from each node of the source to its values; none for the source itself
 * @param all whether it has every value at the end of the path, and not only the least
 * @param aggregate what makes one value of the list, or null
 * @param offset where its source stands in the query's text
 */
public record Column(
    Source source,
    List<Step> path,
    boolean all,
    @Nullable AggregateFunction aggregate,
    String name,
    int offset) {
  /** The part of a path at which a column begins. */
  public enum Source {
    START,
    END,
    LENGTH,
    COST,
    PATH,
    NODES,
    /** The statements of the edges or, with no path from there, their predicates. */
    EDGES;

    /** Whether it has a value for each node or edge of the path. */
    public boolean isAlongPath() {
      return this == NODES || this == EDGES;
    }

    /** Whether it is made of terms, from which steps can lead on. */
    public boolean hasTerms() {
      return this == START || this == END || isAlongPath();
    }
  }

  /** Whether its cells are lists. */
  public boolean isList() {
    return aggregate == null && (all || source.isAlongPath());
  }

  Column named(String other) {
    return new Column(source, path, all, aggregate, other, offset);
  }
}
