package org.rdfpath.jobs.sparql.steps;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.library.decode.Decoding;
import org.rdfpath.jobs.sparql.solution.AnnotatedSolution;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.SolutionDecoding;
import org.rdfpath.store.term.RdfTerm;

/**
 * Adds the terms of some slots to each solution, beside their ids. With a dictionary that does not
 * fit in memory, this reads it by ranges for the next operator, which would read it at random.
 */
public record FetchTerms(int[] slots) implements Decoding<EncodedSolution, EncodedSolution> {

  @Override
  public long[] ids(EncodedSolution row) {
    return new SolutionDecoding(slots, false).ids(row);
  }

  @Override
  public EncodedSolution decoded(EncodedSolution row, RdfTerm[] stored) {
    @Nullable RdfTerm[] terms = Arrays.copyOf(row.terms(), row.ids().length);
    int next = 0;
    for (int slot : slots) {
      if (row.id(slot) >= 0) {
        terms[slot] = stored[next++];
      }
    }
    return new EncodedSolution(row.ids(), terms);
  }

  /** The same, for the solutions of a join's tables. */
  public record OfAnnotated(FetchTerms fetch)
      implements Decoding<AnnotatedSolution, AnnotatedSolution> {
    @Override
    public long[] ids(AnnotatedSolution solution) {
      return fetch.ids(solution.row());
    }

    @Override
    public AnnotatedSolution decoded(AnnotatedSolution solution, RdfTerm[] stored) {
      return new AnnotatedSolution(
          fetch.decoded(solution.row(), stored), solution.counts(), solution.values());
    }
  }

  /** Drops the fetched terms again, which would take memory in every later step. */
  public record Drop() implements MapOperator<EncodedSolution, EncodedSolution> {
    @Override
    public EncodedSolution map(EncodedSolution row) {
      return row.withoutFetched();
    }
  }

  /** An operator that looks at the terms of some slots. */
  public interface Wanted {
    int[] termSlots();
  }
}
