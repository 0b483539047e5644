package org.rdfpath.tools.serve;

import com.google.common.primitives.Doubles;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rdfpath.parser.Spelling;

/** The media types that a client accepts, each with its weight. */
final class Accept {
  private static final String ANY = "*/*";

  private final Map<String, Double> weights = new HashMap<>();

  Accept(String header) {
    for (MediaType range : MediaType.parseList(header)) {
      Double weight = Doubles.tryParse(range.parameters().getOrDefault("q", "1"));
      weights.merge(
          range.name().equals("*") ? ANY : range.name(),
          Objects.requireNonNullElse(weight, 1.0),
          Math::max);
    }
    if (weights.isEmpty()) {
      weights.put(ANY, 1.0);
    }
  }

  /**
   * The acceptable offers, of which there is one at least, best first. Among equal weights a type
   * that the client names beats one that a wildcard covers, and then the offers' order decides.
   */
  <F> List<Representation<F>> rank(List<Representation<F>> offers) {
    Comparator<Representation<F>> byWeight =
        Comparator.comparingDouble(offer -> -weight(offer.mediaType()));
    List<Representation<F>> ranked =
        offers.stream()
            .filter(offer -> weight(offer.mediaType()) > 0)
            .sorted(byWeight.thenComparing(offer -> !weights.containsKey(offer.mediaType())))
            .toList();
    if (ranked.isEmpty()) {
      throw new Refusal(
          Refusal.NOT_ACCEPTABLE,
          "this result can be sent as "
              + Spelling.oneOf(offers.stream().map(Representation::mediaType).toList()));
    }
    return ranked;
  }

  /** The most specific range that matches decides. */
  private double weight(String mediaType) {
    return weights.getOrDefault(
        mediaType,
        weights.getOrDefault(mediaType.replaceFirst("/.*", "/*"), weights.getOrDefault(ANY, 0.0)));
  }
}
