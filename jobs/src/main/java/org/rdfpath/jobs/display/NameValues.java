package org.rdfpath.jobs.display;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;

/** Reads the values of a node's naming properties, as ids. One thread uses it at a time. */
final class NameValues {
  /** Of one property's values for one node, only so many count: the least. */
  static final int MAX_VALUES = 1_000;

  private final Dictionary dictionary;
  private final List<EdgeCursor> cursors;
  private final LongOpenHashSet predicates = new LongOpenHashSet();
  private final Map<Long, Long> lenders = new HashMap<>();

  NameValues(Store store, NamingProperties properties) {
    this.dictionary = store.dictionary();
    this.cursors = properties.edges(store, false).stream().map(Adjacency::cursor).toList();
    store.manifest().partitions().forEach(partition -> predicates.add(partition.id()));
  }

  /** The values, in order, of the first naming property that a node or predicate has. */
  LongStream of(long id) {
    long bearer = bearer(id);
    for (EdgeCursor cursor : cursors) {
      if (has(cursor, bearer)) {
        return rest(cursor, bearer);
      }
    }
    return LongStream.empty();
  }

  /** The values of all its naming properties. */
  LongStream all(long id) {
    long bearer = bearer(id);
    return cursors.stream()
        .filter(cursor -> has(cursor, bearer))
        .flatMapToLong(cursor -> rest(cursor, bearer));
  }

  private static boolean has(EdgeCursor cursor, long node) {
    return cursor.seek(node) && cursor.from() == node;
  }

  private static LongStream rest(EdgeCursor cursor, long node) {
    LongStream.Builder values = LongStream.builder();
    int count = 0;
    do {
      values.add(cursor.to());
    } while (++count < MAX_VALUES && cursor.nextOf(node));
    return values.build();
  }

  private long bearer(long id) {
    return predicates.contains(id) ? lenders.computeIfAbsent(id, this::lender) : id;
  }

  /**
   * The node whose names a predicate has: itself, or the one named node with its label. That is how
   * Wikidata's {@code wdt:P47} gets the name of {@code wd:P47}.
   */
  private long lender(long predicate) {
    if (cursors.isEmpty() || cursors.stream().anyMatch(cursor -> has(cursor, predicate))) {
      return predicate;
    }
    Set<Long> named = new HashSet<>();
    for (IdRange range : dictionary.withLabel(dictionary.term(predicate).label())) {
      for (EdgeCursor cursor : cursors) {
        for (long next = range.from();
            named.size() < 2 && cursor.seek(next) && cursor.from() < range.to();
            next = cursor.from() + 1) {
          named.add(cursor.from());
        }
      }
    }
    return named.size() == 1 ? named.iterator().next() : predicate;
  }
}
