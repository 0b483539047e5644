package org.rdfpath.jobs.sparql.steps;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.rdf.Triples;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.PatternTerm;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;

/**
 * A triple pattern over ids.
 *
 * @param predicates the predicates that it can match, which have partitions
 * @param predicateSlot the slot of its predicate, or -1 if that is not a variable
 * @param objects if not null, a filter further up drops every match whose object is not among
 *     these, so whatever reads the pattern may leave those out
 */
public record EncodedPattern(
    PatternTerm subject,
    List<Long> predicates,
    int predicateSlot,
    PatternTerm object,
    IdSet.@Nullable Ranges objects,
    String text)
    implements Serializable {

  public EncodedPattern(
      PatternTerm subject,
      List<Long> predicates,
      int predicateSlot,
      PatternTerm object,
      String text) {
    this(subject, predicates, predicateSlot, object, null, text);
  }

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
    return predicates.size() == 1 && canSeek(slot) && (objects == null || slot == object.slot());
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
    return new EncodedPattern(subject, some, predicateSlot, object, objects, text);
  }

  /** This pattern, whose subject and object are variables, for only some objects. */
  public EncodedPattern within(IdSet.Ranges some) {
    return new EncodedPattern(
        subject, predicates, predicateSlot, object, some, text + " in a range");
  }

  /** This pattern with the variable of one slot written for that of another. */
  public EncodedPattern renamed(int gone, int kept, PreparedQuery prepared) {
    return new EncodedPattern(
        subject.slot() == gone ? PatternTerm.variable(kept) : subject,
        predicates,
        predicateSlot == gone ? kept : predicateSlot,
        object.slot() == gone ? PatternTerm.variable(kept) : object,
        objects,
        text.replaceAll(
            Pattern.quote(prepared.name(gone)) + "(?=[ )])",
            Matcher.quoteReplacement(prepared.name(kept))));
  }

  /**
   * Its matches; in order of {@code slot} if it can give them so. Their number is an upper bound.
   */
  public Source<EncodedSolution> scan(Store store, int slot) {
    boolean backward =
        subject.isVariable()
            && (!object.isVariable()
                || objects != null
                || (object.slot() == slot && subject.slot() != slot));
    PatternTerm near = backward ? object : subject;
    long[] edges =
        predicates.stream().mapToLong(predicate -> EdgeIds.of(predicate, backward)).toArray();
    Triples.EdgeMapper<EncodedSolution> mapper =
        new Binder(
            this, backward, 1 + Math.max(predicateSlot, Math.max(subject.slot(), object.slot())));
    if (objects != null) {
      return Source.concat(
          objects.ranges().stream()
              .map(range -> Triples.scan(store, edges, range, mapper))
              .toList());
    }
    return near.isVariable()
        ? Triples.scan(store, edges, mapper)
        : Triples.scan(store, edges, new IdRange(near.id(), near.id() + 1), mapper);
  }

  /** Makes the solution of an edge, with {@code width} slots, if the edge matches. */
  private record Binder(EncodedPattern pattern, boolean backward, int width)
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
