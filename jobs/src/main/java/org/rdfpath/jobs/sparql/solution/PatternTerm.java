package org.rdfpath.jobs.sparql.solution;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The subject or object of a triple pattern: a variable's slot or, if that is -1, a term's id. */
public record PatternTerm(int slot, long id) implements Serializable {

  public static PatternTerm variable(int slot) {
    return new PatternTerm(slot, EncodedSolution.UNBOUND);
  }

  public boolean isVariable() {
    return slot >= 0;
  }

  /** What a solution asks of this place, or {@link EncodedSolution#UNBOUND} if anything will do. */
  public long wanted(EncodedSolution row) {
    return isVariable() ? row.id(slot) : id;
  }

  /** The solution with this place matched to a node; null if it does not match. */
  public @Nullable EncodedSolution match(@Nullable EncodedSolution row, long node) {
    return row == null ? null : isVariable() ? row.bind(slot, node) : id == node ? row : null;
  }
}
