package org.rdfpath.tools.format;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.store.term.NTriples;
import org.rdfpath.store.term.RdfTerm;

/** Terms as one line of text each. Paths share most of their terms, so it remembers recent ones. */
final class TermTexts implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int RECENT_TERMS = 1 << 8;
  private static final int RECENT_LENGTH = 256;

  private record Shown(RdfTerm term, String text) {}

  private final boolean whole;
  private transient Shown @Nullable [] recent;

  /** Texts that are whole terms in N-Triples syntax, or else labels. */
  TermTexts(boolean whole) {
    this.whole = whole;
  }

  /** A term of a row, without escapes for a label or name. */
  String plain(RdfTerm term, Row row) {
    return whole ? term.toString() : row.shown(term);
  }

  /** A term of a row, by its display name if the row has names and terms are not whole. */
  String of(RdfTerm term, Row row) {
    return whole || row.names().isEmpty()
        ? of(term)
        : NTriples.appendEscaped(new StringBuilder(), row.shown(term), false).toString();
  }

  @SuppressWarnings("ReferenceEquality") // The decoder hands out one object for a recent term.
  private String of(RdfTerm term) {
    if (term.value().length() >= RECENT_LENGTH) {
      return show(term);
    }
    if (recent == null) {
      recent = new Shown[RECENT_TERMS];
    }
    int slot = term.value().hashCode() & (RECENT_TERMS - 1);
    Shown shown = recent[slot];
    if (shown == null || shown.term() != term) {
      shown = new Shown(term, show(term));
      recent[slot] = shown;
    }
    return shown.text();
  }

  private String show(RdfTerm term) {
    StringBuilder text = new StringBuilder(term.value().length() + 2);
    return (whole ? NTriples.append(text, term) : NTriples.appendEscaped(text, term.label(), false))
        .toString();
  }
}
