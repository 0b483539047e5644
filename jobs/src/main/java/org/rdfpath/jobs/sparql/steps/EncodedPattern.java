package org.rdfpath.jobs.sparql.steps;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.library.join.Edges;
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

  /** Whether the matches of a node in a slot can be found without reading the others. */
  public boolean canSeek(int slot) {
    return slot >= 0 && (subject.slot() == slot || object.slot() == slot);
  }

  /** Whether one copy of one partition has its matches in order of a slot. */
  public boolean canGiveInOrder(int slot) {
    return predicates.size() == 1 && canSeek(slot);
  }

  /** The edges that leave the nodes of a slot that it can seek. */
  public Edges edgesFrom(int slot) {
    return new Edges(
        predicates.stream().map(id -> EdgeIds.of(id, subject.slot() != slot)).toList(), text);
  }

  /** The place at the other end from a slot that it can seek. */
  public PatternTerm opposite(int slot) {
    return subject.slot() == slot ? object : subject;
  }

  /** Whether a variable stands in two of its places, so that not every edge is a match. */
  public boolean repeatsAVariable() {
    return IntStream.of(subject.slot(), predicateSlot, object.slot())
            .filter(slot -> slot >= 0)
            .count()
        > slots().size();
  }

  /** This pattern with only some of its predicates. */
  public EncodedPattern among(List<Long> some) {
    return new EncodedPattern(subject, some, predicateSlot, object, text);
  }

  /**
   * Its matches; in order of {@code slot} if it can give them so. Their number is an upper bound.
   */
  public Source<EncodedSolution> scan(Store store, int slot) {
    boolean backward =
        subject.isVariable()
            && (!object.isVariable() || (object.slot() == slot && subject.slot() != slot));
    PatternTerm near = backward ? object : subject;
    long[] edges =
        predicates.stream().mapToLong(predicate -> EdgeIds.of(predicate, backward)).toArray();
    Triples.EdgeMapper<EncodedSolution> mapper =
        new Matcher(
            this, backward, 1 + Math.max(predicateSlot, Math.max(subject.slot(), object.slot())));
    return near.isVariable()
        ? Triples.scan(store, edges, mapper)
        : Triples.scan(store, edges, new IdRange(near.id(), near.id() + 1), mapper);
  }

  /** Makes the solution of an edge, with {@code width} slots, if the edge matches. */
  private record Matcher(EncodedPattern pattern, boolean backward, int width)
      implements Triples.EdgeMapper<EncodedSolution> {
    @Override
    public @Nullable EncodedSolution map(long edge, long from, long to) {
      long[] ids = new long[width];
      Arrays.fill(ids, EncodedSolution.UNBOUND);
      if (pattern.predicateSlot >= 0) {
        ids[pattern.predicateSlot] = EdgeIds.predicate(edge);
      }
      return put(pattern.subject, backward ? to : from, ids)
              && put(pattern.object, backward ? from : to, ids)
          ? EncodedSolution.of(ids)
          : null;
    }

    private static boolean put(PatternTerm place, long node, long[] ids) {
      if (!place.isVariable()) {
        return place.id() == node;
      }
      long before = ids[place.slot()];
      ids[place.slot()] = node;
      return before == EncodedSolution.UNBOUND || before == node;
    }
  }
}
