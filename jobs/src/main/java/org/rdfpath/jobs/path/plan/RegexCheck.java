package org.rdfpath.jobs.path.plan;

import java.util.regex.Pattern;
import org.rdfpath.jobs.dataflow.runtime.InterruptibleText;
import org.rdfpath.jobs.pattern.TermTest;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.term.RdfTerm;

/**
 * The test {@code matches}, of a label or else a whole IRI. A match can take for ever, so it ticks.
 */
record RegexCheck(Pattern pattern, boolean ofIri) implements TermTest.Check {
  @Override
  public boolean test(RdfTerm term) {
    return test(term, () -> {});
  }

  @Override
  public boolean test(RdfTerm term, Runnable tick) {
    try {
      return (!ofIri || term.kind() == RdfTerm.Kind.IRI)
          && pattern
              .matcher(new InterruptibleText(ofIri ? term.value() : term.label(), tick))
              .find();
    } catch (StackOverflowError e) {
      throw new BadInputException(
          "the regular expression '"
              + pattern
              + "' recurses too deep on a long label; use a character class in place of a"
              + " repeated group");
    }
  }
}
