package org.rdfpath.jobs.path.plan;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.rdfpath.jobs.rdf.IsoDate;

/**
 * An {@link IsoDate} as the tests {@code min} and {@code max} compare it.
 *
 * @param instant when it begins; without a time zone it is taken to be in UTC
 */
record Moment(LocalDate date, boolean hasTime, Instant instant) implements Serializable {
  static Optional<Moment> parse(String text) {
    return IsoDate.parse(text)
        .map(read -> new Moment(read.date(), read.time() != null, read.instant()));
  }

  /** A bound without a time takes in its whole day, wherever in the world that day is. */
  int compareToBound(Moment bound) {
    return bound.hasTime ? instant.compareTo(bound.instant) : date.compareTo(bound.date);
  }
}
