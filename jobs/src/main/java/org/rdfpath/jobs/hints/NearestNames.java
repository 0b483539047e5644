package org.rdfpath.jobs.hints;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.rdfpath.jobs.display.Spellings;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.term.RdfTerm;

/** Finds what a misspelt name may have meant, by the Levenshtein distance between labels. */
public final class NearestNames {
  private static final int MAX_OFFERED = 3;

  /** A notice must not slow its query down, so it looks only at so many terms on either side. */
  private static final int NEIGHBOURS_FOR_A_NOTICE = 2000;

  private static final int MAX_LABEL_FOR_A_NOTICE = 200;

  private record Offer(int distance, String text) {}

  private NearestNames() {}

  /** The terms that sort next to a label, so many on either side. They begin as it does. */
  public static Stream<RdfTerm> neighbours(Dictionary dictionary, String label, int count) {
    long place = dictionary.withLabelPrefix(label).from();
    return LongStream.range(
            Math.max(0, place - count), Math.min(dictionary.all().to(), place + count))
        .mapToObj(dictionary::term);
  }

  /** The distance up to which another label is worth offering for this one. */
  public static int likelyDistance(String label) {
    return 1 + label.length() / 3;
  }

  /** The few terms whose labels are nearest, in any case, each as {@code spelling} writes it. */
  public static List<String> among(
      Stream<RdfTerm> terms, String label, int maxDistance, Function<RdfTerm, String> spelling) {
    return offers(terms, label, maxDistance, spelling).stream().map(Offer::text).toList();
  }

  /** Of those, only the ones that are as near as the nearest, if that is a likely slip. */
  public static List<String> best(
      Stream<RdfTerm> terms, String label, Function<RdfTerm, String> spelling) {
    SortedSet<Offer> offers = offers(terms, label, likelyDistance(label), spelling);
    return offers.stream()
        .filter(offer -> offer.distance() == offers.first().distance())
        .map(Offer::text)
        .toList();
  }

  /** A bounded number of candidates for a label: other spellings of it, and its neighbours. */
  public static Stream<RdfTerm> candidates(Dictionary dictionary, String label) {
    if (label.length() > MAX_LABEL_FOR_A_NOTICE) {
      return Stream.empty();
    }
    List<IdRange> spellings = new ArrayList<>(Spellings.ignoringCase(dictionary, label));
    spellings.addAll(Spellings.encoded(dictionary, label));
    return Stream.concat(
        spellings.stream()
            .flatMapToLong(range -> LongStream.range(range.from(), range.to()).limit(MAX_OFFERED))
            .mapToObj(dictionary::term),
        neighbours(dictionary, label, NEIGHBOURS_FOR_A_NOTICE));
  }

  /** The clause {@code ; did you mean a or b?}, or nothing if there are no offers. */
  public static String didYouMean(List<String> offers) {
    return offers.isEmpty() ? "" : "; did you mean " + Spelling.oneOf(offers) + "?";
  }

  private static SortedSet<Offer> offers(
      Stream<RdfTerm> terms, String label, int maxDistance, Function<RdfTerm, String> spelling) {
    LevenshteinDistance measure =
        new LevenshteinDistance(Math.min(maxDistance, label.length() + 40));
    String wanted = label.toLowerCase(Locale.ROOT);
    TreeSet<Offer> best =
        new TreeSet<>(Comparator.comparingInt(Offer::distance).thenComparing(Offer::text));
    terms.forEach(
        term -> {
          int distance = measure.apply(wanted, term.label().toLowerCase(Locale.ROOT));
          if (distance >= 0
              && best.add(new Offer(distance, spelling.apply(term)))
              && best.size() > MAX_OFFERED) {
            best.pollLast();
          }
        });
    return best;
  }
}
