package org.rdfpath.jobs.pattern;

import java.io.Serializable;
import java.util.stream.Stream;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.store.term.RdfTerm;

/**
 * A test of a term, with what the dictionary's order tells of it before any job starts.
 *
 * @param certain the ids that pass
 * @param candidates the ids of which {@code check} must decide, by one scan
 * @param check the test itself, for any term
 */
public record TermTest(String text, IdSet.Ranges certain, IdSet.Ranges candidates, Check check)
    implements Serializable {

  /** A predicate that can travel to tasks. */
  public interface Check extends Serializable {
    boolean test(RdfTerm term);

    /** That test, with a tick to call often if it can take long. */
    default boolean test(RdfTerm term, Runnable tick) {
      return test(term);
    }
  }

  /** The test that holds if this one or another does. Both must be {@link #isExact}. */
  public TermTest or(TermTest other, String bothText) {
    Check first = check;
    Check second = other.check;
    return new TermTest(
        bothText,
        IdSet.of(
            Stream.concat(certain.ranges().stream(), other.certain.ranges().stream()).toList()),
        candidates,
        term -> first.test(term) || second.test(term));
  }

  /** Whether the id ranges alone decide it. */
  public boolean isExact() {
    return candidates.ranges().isEmpty();
  }
}
