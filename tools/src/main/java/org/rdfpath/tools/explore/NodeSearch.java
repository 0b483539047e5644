package org.rdfpath.tools.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.rdfpath.jobs.display.FoldedPrefixSearch;
import org.rdfpath.jobs.display.NodeFacts;
import org.rdfpath.jobs.display.TextFolding;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/**
 * Finds nodes by the beginning of their name, of their label, or of any other text that they have,
 * whatever its accents and case.
 */
public record NodeSearch(StoreTerms terms) {
  private static final int MAX_CHARS = 200;
  private static final int MAX_PER_SOURCE = 50;
  private static final int MAX_CANDIDATES = 200;
  private static final int MAX_FOUND = 12;

  /**
   * A node that was found.
   *
   * @param written as a query has it
   * @param why the property and value that matched, unless that is its name
   */
  public record Found(
      ShownTerm term, String written, List<String> classes, long edges, String why) {}

  /** Where a text was met, the most telling first. */
  private enum Source {
    NAME,
    LABEL,
    OTHER
  }

  /** How much of a text was typed. Case makes no difference. */
  private enum Fit {
    AS_TYPED,
    BUT_FOR_ACCENTS,
    BEGINNING;

    static Fit of(String label, String beginning, String typed) {
      if (label.equalsIgnoreCase(typed)) {
        return AS_TYPED;
      }
      // An accent that is written apart may follow the last letter.
      boolean whole =
          label
              .codePoints()
              .skip(beginning.codePoints().count())
              .allMatch(c -> TextFolding.of(Character.toString(c)).isEmpty());
      return whole ? BUT_FOR_ACCENTS : BEGINNING;
    }
  }

  /** The predicate is -1 for a label, whose value is then the node itself. */
  private record Match(long node, Fit fit, Source source, long predicate, long value) {
    static final Comparator<Match> BEST_FIRST =
        Comparator.comparing((Match match) -> match.fit() == Fit.BEGINNING)
            .thenComparing(Match::source)
            .thenComparing(Match::fit);
  }

  /**
   * The best few: whole matches first, then by source, then those with the typed accents, and then
   * the best connected.
   */
  public List<Found> find(String typed) {
    String text = typed.strip();
    if (text.isEmpty() || text.length() > MAX_CHARS) {
      return List.of();
    }
    Map<Long, Match> best = new TreeMap<>();
    matches(text).forEach(match -> best.putIfAbsent(match.node(), match));
    List<Match> candidates = List.copyOf(best.values());
    long[] degrees = new NodeFacts(terms.store()).degrees(List.copyOf(best.keySet()));
    return IntStream.range(0, degrees.length)
        .filter(i -> degrees[i] > 0)
        .boxed()
        .sorted(
            Comparator.<Integer, Match>comparing(candidates::get, Match.BEST_FIRST)
                .thenComparingLong(i -> -degrees[i]))
        .limit(MAX_FOUND)
        .map(i -> found(candidates.get(i), degrees[i]))
        .toList();
  }

  /** The best candidates, in order. */
  private List<Match> matches(String text) {
    Store store = terms.store();
    Dictionary dictionary = store.dictionary();
    List<Match> matches = new ArrayList<>();
    dictionary
        .id(RdfTerm.iri(Prefixes.of(store).iriOf(text)))
        .ifPresent(id -> matches.add(new Match(id, Fit.AS_TYPED, Source.NAME, -1, id)));
    Set<Long> predicates = new LinkedHashSet<>(terms.namingProperties());
    PredicateUse.largest(store).forEach(partition -> predicates.add(partition.id()));
    for (FoldedPrefixSearch.Beginning beginning : FoldedPrefixSearch.of(dictionary, text)) {
      IdRange range = beginning.terms();
      LongFunction<Fit> fit = id -> Fit.of(dictionary.term(id).label(), beginning.text(), text);
      for (long id = range.from(); id < Math.min(range.to(), range.from() + MAX_PER_SOURCE); id++) {
        if (!terms.isLiteral(id)) {
          matches.add(new Match(id, fit.apply(id), Source.LABEL, -1, id));
        }
      }
      predicates.forEach(predicate -> addBearers(predicate, range, fit, matches));
      matches.sort(Match.BEST_FIRST);
      matches.subList(Math.min(matches.size(), MAX_CANDIDATES), matches.size()).clear();
    }
    return matches;
  }

  private void addBearers(
      long predicate, IdRange values, LongFunction<Fit> fit, List<Match> matches) {
    Adjacency byValue = terms.store().adjacency(EdgeIds.of(predicate, true));
    if (byValue.span().from() >= values.to()) {
      return;
    }
    Source source = terms.namingProperties().contains(predicate) ? Source.NAME : Source.OTHER;
    EdgeCursor cursor = byValue.cursor();
    boolean more = cursor.seek(values.from());
    for (int i = 0; more && i < MAX_PER_SOURCE && cursor.from() < values.to(); i++) {
      if (terms.isLiteral(cursor.from())) {
        matches.add(
            new Match(cursor.to(), fit.apply(cursor.from()), source, predicate, cursor.from()));
      }
      more = cursor.next();
    }
  }

  private Found found(Match match, long edges) {
    ShownTerm term = terms.shown(match.node());
    String value = terms.name(match.value());
    return new Found(
        term,
        terms.node(match.node()),
        new NodeFacts(terms.store()).types(match.node()).stream().map(terms::name).toList(),
        edges,
        value.equals(term.name()) ? "" : terms.name(match.predicate()) + ": " + value);
  }
}
