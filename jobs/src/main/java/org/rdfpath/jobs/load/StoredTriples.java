package org.rdfpath.jobs.load;

import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.decode.DecodeByRanges;
import org.rdfpath.jobs.library.decode.Decoding;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.term.RdfTerm;

/** Gives a store's triples their terms, for a load that appends to it. */
enum StoredTriples implements Decoding<IdTriple, RdfTerm[]> {
  INSTANCE;

  /** A sink that hands the triples on to a task's chunks, the last of them when it finishes. */
  static Sink<IdTriple> into(Chunks chunks, Task task) {
    return new DecodeByRanges<>(INSTANCE, IdTriple.Type.INSTANCE)
        .open(
            task,
            terms ->
                chunks.triple(
                    chunks.number(terms[0]), chunks.number(terms[1]), chunks.number(terms[2])));
  }

  @Override
  public long[] ids(IdTriple triple) {
    return new long[] {triple.from(), EdgeIds.predicate(triple.edge()), triple.to()};
  }

  @Override
  public RdfTerm[] decoded(IdTriple triple, RdfTerm[] terms) {
    return terms;
  }
}
