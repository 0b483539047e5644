package org.rdfpath.jobs.display;

import java.io.Serializable;
import java.util.List;
import org.rdfpath.store.term.RdfTerm;

/**
 * Chooses a display name among the values of a naming property.
 *
 * @param languages the most wanted first; {@code en} also takes {@code en-GB}, after itself
 */
public record NameChoice(List<String> languages) implements Serializable {
  private static final int UNFIT = Integer.MAX_VALUE;

  /** The display name of a term, given its values in the dictionary's order. */
  String name(RdfTerm term, List<RdfTerm> values) {
    int best = best(values);
    return Labels.readable(best < 0 ? term : values.get(best));
  }

  /** The place of the first of the best values, or -1 if none would tell a reader anything. */
  int best(List<RdfTerm> values) {
    int best = -1;
    int bestRank = UNFIT;
    for (int i = 0; i < values.size(); i++) {
      int rank = rank(values.get(i));
      if (rank < bestRank) {
        best = i;
        bestRank = rank;
      }
    }
    return best;
  }

  private int rank(RdfTerm value) {
    if (value.kind() == RdfTerm.Kind.BLANK || value.value().isBlank()) {
      return UNFIT;
    }
    String own = value.language();
    for (int i = 0; i < languages.size(); i++) {
      String wanted = languages.get(i);
      if (own.equalsIgnoreCase(wanted)) {
        return 2 * i;
      } else if (own.startsWith("-", wanted.length())
          && own.regionMatches(true, 0, wanted, 0, wanted.length())) {
        return 2 * i + 1;
      }
    }
    return 2 * languages.size() + (value.kind() == RdfTerm.Kind.IRI ? 2 : own.isEmpty() ? 0 : 1);
  }
}
