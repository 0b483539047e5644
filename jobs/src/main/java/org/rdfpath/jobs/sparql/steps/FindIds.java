package org.rdfpath.jobs.sparql.steps;

import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.library.decode.Encoding;
import org.rdfpath.store.term.RdfTerm;

/** Gives their ids to the computed terms in some slots, which were bound without a look-up. */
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
