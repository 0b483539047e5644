package org.rdfpath.jobs.sparql.steps;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.rdf.Triples;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;

/**
 * A triple pattern over ids.
 *
 * @param predicates the predicates that it can match, which have partitions
 * @param predicateSlot the slot of its predicate, or -1 if that is not a variable
 */
public record EncodedPattern(
    PatternTerm subject, List<Long> predicates, int predicateSlot, PatternTerm object, String text)
    implements Serializable {

  public Set<Integer> slots() {
    return IntStream.of(subject.slot(), predicateSlot, object.slot())
        .filter(slot -> slot >= 0)
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Whether one copy of one partition has its matches in order of a slot. */
  public boolean canSeek(int slot) {
    return predicates.size() == 1
        && predicateSlot < 0
        && slot >= 0
        && (subject.slot() == slot || object.slot() == slot);
  }

  /** The edges that leave the nodes of a slot that it can seek. */
  public long edgeFrom(int slot) {
    return EdgeIds.of(predicates.get(0), subject.slot() != slot);
  }

  /** The place at the other end from a slot that it can seek. */
  public PatternTerm opposite(int slot) {
    return subject.slot() == slot ? object : subject;
  }

  /** Its matches; in order of {@code slot} if it can seek that. Their number is an upper bound. */
  public Source<EncodedSolution> scan(Store store, int slot) {
    boolean backward =
        subject.isVariable()
            && (!object.isVariable() || (object.slot() == slot && subject.slot() != slot));
    PatternTerm near = backward ? object : subject;
    long[] edges =
        predicates.stream().mapToLong(predicate -> EdgeIds.of(predicate, backward)).toArray();
    Triples.EdgeMapper<EncodedSolution> mapper =
        (edge, from, to) -> {
          EncodedSolution row =
              object.match(
                  subject.match(EncodedSolution.EMPTY, backward ? to : from), backward ? from : to);
          return row == null || predicateSlot < 0
              ? row
              : row.bind(predicateSlot, EdgeIds.predicate(edge));
        };
    return near.isVariable()
        ? Triples.scan(store, edges, mapper)
        : Triples.scan(store, edges, new IdRange(near.id(), near.id() + 1), mapper);
  }
}
