package org.rdfpath.jobs.display;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.IdRange;

/**
 * Finds the labels that begin with a typed text, whatever their accents and case: "zur" finds
 * "Zürich". The sorted dictionary serves as a trie, and this is a beam search in it. For each typed
 * letter, every prefix so far is extended by each spelling of that letter (u, U, ü, %C3%BC, …), and
 * a binary search tells whether any label begins so. Only the likeliest prefixes are kept, so the
 * work hardly grows with the dictionary.
 */
public final class FoldedPrefixSearch {
  /** The most beginnings that are kept after each letter. */
  private static final int MAX_KEPT = 32;

  /** Vietnamese has two on a letter. */
  private static final int MAX_ACCENTS = 2;

  /** No spelling of a character is longer: four bytes, each escaped. */
  private static final int MAX_SPELLING = 12;

  /** Some text, and the terms whose labels begin with it. */
  public record Beginning(String text, IdRange terms) {}

  private final Dictionary dictionary;
  private final Comparator<Beginning> likeliestFirst;

  private FoldedPrefixSearch(Dictionary dictionary, String typed) {
    this.dictionary = dictionary;
    this.likeliestFirst =
        Comparator.comparing((Beginning one) -> !typed.startsWith(one.text()))
            .thenComparing(one -> !typed.regionMatches(true, 0, one.text(), 0, one.text().length()))
            .thenComparingLong(one -> -one.terms().size());
  }

  /** The typed spelling comes first, then those in another case, and then the commonest. */
  public static List<Beginning> of(Dictionary dictionary, String typed) {
    return new FoldedPrefixSearch(dictionary, typed)
        .spell(TextFolding.of(typed).codePoints().toArray());
  }

  private List<Beginning> spell(int[] letters) {
    TreeMap<Integer, List<Beginning>> byLetters = new TreeMap<>();
    byLetters.put(0, List.of(new Beginning("", dictionary.withLabelPrefix(""))));
    List<String> accents = TextFolding.spellings("");
    while (!byLetters.isEmpty() && byLetters.firstKey() < letters.length) {
      int done = byLetters.firstKey();
      List<Beginning> kept = withAccents(byLetters.pollFirstEntry().getValue(), accents);
      // One character may stand for two letters, as ß does.
      for (int next = done + 1; next <= Math.min(done + 2, letters.length); next++) {
        List<Beginning> longer =
            extended(kept, TextFolding.spellings(new String(letters, done, next - done)));
        if (!longer.isEmpty()) {
          byLetters.computeIfAbsent(next, any -> new ArrayList<>()).addAll(longer);
        }
      }
    }
    return likeliest(byLetters.getOrDefault(letters.length, List.of()));
  }

  private List<Beginning> withAccents(List<Beginning> beginnings, List<String> accents) {
    List<Beginning> all = new ArrayList<>(beginnings);
    List<Beginning> latest = beginnings;
    for (int i = 0; i < MAX_ACCENTS; i++) {
      latest = extended(likeliest(latest), accents);
      all.addAll(latest);
    }
    return likeliest(all);
  }

  private List<Beginning> likeliest(List<Beginning> beginnings) {
    return beginnings.stream().distinct().sorted(likeliestFirst).limit(MAX_KEPT).toList();
  }

  /** A search that fails shows which label comes next, and the spellings before it need none. */
  private List<Beginning> extended(List<Beginning> beginnings, List<String> spellings) {
    List<Beginning> longer = new ArrayList<>();
    for (Beginning beginning : beginnings) {
      String ahead = "";
      for (String spelling : spellings) {
        if (TextFolding.ORDER.compare(spelling, ahead) < 0 && !ahead.startsWith(spelling)) {
          continue;
        }
        String text = beginning.text() + spelling;
        IdRange terms = dictionary.withLabelPrefix(text);
        if (terms.size() > 0) {
          longer.add(new Beginning(text, terms));
        } else if (terms.from() >= beginning.terms().to()) {
          break;
        } else {
          int from = beginning.text().length();
          ahead = StringUtils.mid(dictionary.term(terms.from()).label(), from, MAX_SPELLING);
        }
      }
    }
    return longer;
  }
}
