package org.rdfpath.jobs.display;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;

/**
 * Finds nodes by their names. The dictionary is sorted by label, and each naming property has a
 * copy sorted by value, so the store is the index: every look-up reads a bounded number of pages.
 */
public final class NameIndex {
  /** The most nodes that a look-up gives. */
  public static final int MAX_FOUND = 1_000;

  /** All the values of a property are compared with a misspelt name if they are at most so many. */
  private static final int FEW_NAMES = 20_000;

  /** Otherwise, so many on either side of the name's place in the dictionary. */
  private static final int NEIGHBOURS = 500;

  private final Store store;
  private final Dictionary dictionary;
  private final NamingProperties properties;
  private final NameChoice choice;

  public NameIndex(Store store, NameOptions options) {
    this.store = store;
    this.dictionary = store.dictionary();
    this.properties = NamingProperties.of(store, options);
    this.choice = new NameChoice(options.languages());
  }

  public NamingProperties properties() {
    return properties;
  }

  /** The display name of one term, for a message. */
  public String nameOf(long id) {
    return choice.name(
        dictionary.term(id),
        new NameValues(store, properties).of(id).mapToObj(dictionary::term).toList());
  }

  /** The nodes that have a name or, if there are none, have it in another case; in order. */
  public List<Long> nodes(String name) {
    return exactlyOrIgnoringCase(name, this::bearers);
  }

  /** Likewise the predicates, with those that take their name from a node of their label. */
  public List<Long> predicates(String name) {
    return exactlyOrIgnoringCase(name, this::predicatesAmong);
  }

  private List<Long> exactlyOrIgnoringCase(String name, Function<List<IdRange>, List<Long>> find) {
    List<Long> exact = find.apply(dictionary.withLabel(name));
    return exact.isEmpty() ? find.apply(Spellings.ignoringCase(dictionary, name)) : exact;
  }

  private List<Long> bearers(List<IdRange> values) {
    TreeSet<Long> found = new TreeSet<>();
    for (Adjacency byValue : properties.edges(store, true)) {
      EdgeCursor cursor = byValue.cursor();
      for (IdRange range : values) {
        boolean more = range.size() > 0 && cursor.seek(range.from());
        while (more && cursor.from() < range.to() && found.size() < MAX_FOUND) {
          found.add(cursor.to());
          more = cursor.next();
        }
      }
    }
    return List.copyOf(found);
  }

  private List<Long> predicatesAmong(List<IdRange> values) {
    if (bearers(values).isEmpty()) {
      return List.of();
    }
    IdSet wanted = IdSet.of(values);
    NameValues names = new NameValues(store, properties);
    return store.manifest().partitions().stream()
        .map(Partition::id)
        .filter(id -> names.all(id).anyMatch(wanted::contains))
        .sorted()
        .toList();
  }

  /** Some names that begin with a text, whatever their accents and case, in order. */
  public List<String> beginningWith(String text, int limit) {
    TreeSet<Long> values = new TreeSet<>();
    for (FoldedPrefixSearch.Beginning beginning : FoldedPrefixSearch.of(dictionary, text)) {
      IdRange range = beginning.terms();
      for (Adjacency byValue : properties.edges(store, true)) {
        EdgeCursor cursor = byValue.cursor();
        long next = range.from();
        for (int i = 0; i < limit && cursor.seek(next) && cursor.from() < range.to(); i++) {
          values.add(cursor.from());
          next = cursor.from() + 1;
        }
      }
    }
    return values.stream().map(id -> dictionary.term(id).label()).distinct().limit(limit).toList();
  }

  /** The names of nodes that are most like a text, the nearest first. */
  public List<String> nearestOfNodes(String text, int limit) {
    Set<Long> values = new TreeSet<>();
    List<Long> places =
        Stream.of(text, StringUtils.capitalize(text), text.toLowerCase(Locale.ROOT))
            .distinct()
            .map(spelling -> dictionary.withLabelPrefix(spelling).from())
            .toList();
    for (Adjacency byValue : properties.edges(store, true)) {
      if (byValue.edges() <= FEW_NAMES) {
        addValues(byValue, 0, FEW_NAMES, values);
      } else {
        for (long place : places) {
          addValues(
              byValue,
              Math.max(0, byValue.edgesBefore(place) - NEIGHBOURS),
              2 * NEIGHBOURS,
              values);
        }
      }
    }
    return nearest(text, values.stream().mapToLong(id -> id), limit);
  }

  /** Likewise the names of predicates. */
  public List<String> nearestOfPredicates(String text, int limit) {
    NameValues names = new NameValues(store, properties);
    return nearest(
        text,
        store.manifest().partitions().stream().flatMapToLong(one -> names.of(one.id())).sorted(),
        limit);
  }

  private static void addValues(Adjacency byValue, long first, int edges, Set<Long> values) {
    EdgeCursor cursor = byValue.cursor();
    boolean more = cursor.seekEdge(first);
    for (int i = 0; more && i < edges; i++) {
      values.add(cursor.from());
      more = cursor.next();
    }
  }

  /** Misspellings come first, and then names of which the text is a part, such as a surname. */
  private List<String> nearest(String text, LongStream values, int limit) {
    record Offer(int distance, String name) {}
    String wanted = text.toLowerCase(Locale.ROOT);
    LevenshteinDistance measure = new LevenshteinDistance(1 + Math.min(text.length(), 60) / 4);
    TreeSet<Offer> best =
        new TreeSet<>(Comparator.comparingInt(Offer::distance).thenComparing(Offer::name));
    values.forEach(
        id -> {
          String name = dictionary.term(id).label();
          String own = name.toLowerCase(Locale.ROOT);
          int distance = measure.apply(wanted, own);
          if (distance >= 0 || own.contains(wanted)) {
            best.add(new Offer(distance >= 0 ? distance : own.length() - wanted.length(), name));
          }
          if (best.size() > limit) {
            best.pollLast();
          }
        });
    return best.stream().map(Offer::name).toList();
  }
}
