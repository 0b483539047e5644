package org.rdfpath.jobs.sparql.solution;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.library.decode.Decoding;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.store.term.RdfTerm;

/** Decodes some slots of a solution, as a row or as a triple. */
public record SolutionDecoding(int[] slots, boolean asTriple)
    implements Decoding<EncodedSolution, Row> {
  @Override
  public long[] ids(EncodedSolution row) {
    long[] ids = new long[slots.length];
    int count = 0;
    for (int slot : slots) {
      if (row.id(slot) >= 0) {
        ids[count++] = row.id(slot);
      }
    }
    return Arrays.copyOf(ids, count);
  }

  @Override
  public Row decoded(EncodedSolution row, RdfTerm[] stored) {
    @Nullable RdfTerm[] terms = new RdfTerm[slots.length];
    int next = 0;
    for (int i = 0; i < slots.length; i++) {
      terms[i] = row.id(slots[i]) >= 0 ? stored[next++] : row.own(slots[i]);
    }
    return asTriple
        ? new Row.OfPath(
            new RdfTerm[] {terms[0], terms[2]}, new RdfTerm[] {terms[1]}, new boolean[1])
        : new Row.OfSolution(terms);
  }
}
