package org.rdfpath.tools.format.print;

import java.util.Arrays;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.store.term.RdfTerm;

/**
 * A cache of the printed form of the terms in the last row. Consecutive rows mostly differ in a
 * single term, as {@code a b c} and {@code a b d} do, so the text at each other place is used
 * again.
 */
public final class LastRowCache {
  private final TermForm form;
  private RdfTerm[] terms = new RdfTerm[0];
  private byte[][] texts = new byte[0][];

  public LastRowCache(TermForm form) {
    this.form = form;
  }

  /** A term at some place of its row, in UTF-8. A term has the same display name in every row. */
  @SuppressWarnings("ReferenceEquality") // The decoder hands out one object for a recent term.
  public byte[] of(int place, RdfTerm term, Row row) {
    if (place >= terms.length) {
      terms = Arrays.copyOf(terms, 2 * place + 1);
      texts = Arrays.copyOf(texts, terms.length);
    }
    if (terms[place] != term) {
      terms[place] = term;
      texts[place] = form.text(term, row.names().get(term));
    }
    return texts[place];
  }
}
