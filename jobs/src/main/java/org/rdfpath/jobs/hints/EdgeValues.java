package org.rdfpath.jobs.hints;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/**
 * The terms at one end of some predicates, such as all objects of {@code age}. A question about
 * them reads a bounded number of pages, however large the graph is.
 *
 * <p>Whether a given term or any number is among them is known exactly, by a seek. Whether any is
 * of some other kind is judged by a sample. Mostly the first value settles that, and no more is
 * read.
 */
public final class EdgeValues {
  private static final int SAMPLE_SIZE = 100;
  private static final int MAX_SAMPLED_EDGES = 8;
  private static final int EXAMPLES = 2;

  private final Store store;
  private final long[] edges;
  private @Nullable List<RdfTerm> sample;

  /** The nodes that these edge ids leave. So for a predicate's objects, give its backward edge. */
  public EdgeValues(Store store, long[] edges) {
    this.store = store;
    this.edges = LongStream.of(edges).distinct().toArray();
  }

  /** Whether any of these ids is among the values. */
  public boolean includeAny(List<IdRange> ids) {
    for (long edge : edges) {
      EdgeCursor cursor = store.adjacency(edge).cursor();
      for (IdRange range : ids) {
        if (range.size() > 0 && cursor.seek(range.from()) && cursor.from() < range.to()) {
          return true;
        }
      }
    }
    return false;
  }

  public boolean include(long id) {
    return includeAny(List.of(new IdRange(id, id + 1)));
  }

  /** Numbers have the lowest ids, so the manifest alone answers this. */
  public boolean includeANumber() {
    return LongStream.of(edges)
        .anyMatch(edge -> store.adjacency(edge).span().from() < store.dictionary().numbers().to());
  }

  /** Whether no sampled value passes a test. It is false if the predicates are too many to try. */
  public boolean seemToLack(Predicate<RdfTerm> wanted) {
    return isSampled()
        && !wanted.test(store.dictionary().term(store.adjacency(edges[0]).span().from()))
        && sample().stream().noneMatch(wanted);
  }

  private boolean isSampled() {
    return edges.length > 0 && edges.length <= MAX_SAMPLED_EDGES;
  }

  /** All values of each predicate that has few, and evenly spaced ones of the others. */
  public List<RdfTerm> sample() {
    if (sample == null) {
      sample =
          LongStream.of(isSampled() ? edges : new long[0])
              .mapToObj(store::adjacency)
              .flatMap(EdgeValues::sampledIds)
              .distinct()
              .map(store.dictionary()::term)
              .toList();
    }
    return sample;
  }

  private static Stream<Long> sampledIds(Adjacency adjacency) {
    List<Long> ids = new ArrayList<>();
    EdgeCursor cursor = adjacency.cursor();
    long next = 0;
    for (int i = 1; i <= SAMPLE_SIZE && cursor.seek(next); i++) {
      ids.add(cursor.from());
      next = cursor.from() + 1;
      if (adjacency.nodes() > SAMPLE_SIZE
          && cursor.seekEdge((adjacency.edges() - 1) * i / (SAMPLE_SIZE - 1))) {
        next = Math.max(next, cursor.from());
      }
    }
    return ids.stream();
  }

  private boolean isSampledWhole() {
    return isSampled()
        && LongStream.of(edges).allMatch(edge -> store.adjacency(edge).nodes() <= SAMPLE_SIZE);
  }

  /** Terms that a misspelt label may have meant, if it was to be one of the values. */
  public Stream<RdfTerm> candidates(String label) {
    if (isSampledWhole()) {
      return sample().stream();
    }
    return Stream.concat(sample().stream(), NearestNames.candidates(store.dictionary(), label));
  }

  /** The words that a claim of {@link #seemToLack} needs if some values were not looked at. */
  public String caveat() {
    return isSampledWhole() ? "" : ", to judge by a sample of " + sample().size();
  }

  /** A clause for the end of a notice, as in {@code ; it has values such as "12 kB"}. */
  public String examples(Prefixes prefixes) {
    List<RdfTerm> terms = sample();
    return terms.isEmpty()
        ? ""
        : terms.subList(Math.max(0, terms.size() - EXAMPLES) / 2, terms.size()).stream()
            .limit(EXAMPLES)
            .map(prefixes::brief)
            .collect(joining(" and ", "; it has values such as ", ""));
  }
}
