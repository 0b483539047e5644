package org.rdfpath.jobs.sparql.steps;

import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.library.decode.Encoding;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.store.term.RdfTerm;

/**
 * Looks up the ids of the terms that a BIND or an aggregate has computed in some slots. With a
 * dictionary that does not fit in memory, those leave that to this step, which reads it by ranges.
 */
public record FindIds(int[] slots) implements Encoding<EncodedSolution> {

  @Override
  public List<RdfTerm> terms(EncodedSolution row) {
    List<RdfTerm> terms = new ArrayList<>(slots.length);
    for (int slot : slots) {
      RdfTerm term = row.own(slot);
      if (term != null) {
        terms.add(term);
      }
    }
    return terms;
  }

  @Override
  public EncodedSolution encoded(EncodedSolution row, List<Long> ids) {
    EncodedSolution encoded = row;
    int next = 0;
    for (int slot : slots) {
      if (row.own(slot) != null) {
        long id = ids.get(next++);
        encoded = id < 0 ? encoded : encoded.withId(slot, id);
      }
    }
    return encoded;
  }
}
