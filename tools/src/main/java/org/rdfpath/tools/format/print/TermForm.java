package org.rdfpath.tools.format.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;
import org.rdfpath.store.term.NTriples;
import org.rdfpath.store.term.RdfTerm;

/** How a format shows a term on one line, for instance by its label or whole. */
public enum TermForm {
  /** Its label, or a display name in its place. */
  LABEL,
  /** The whole term in N-Triples syntax. */
  WHOLE,
  /** That, escaped for a JSON string. */
  JSON;

  public static TermForm of(boolean whole) {
    return whole ? WHOLE : LABEL;
  }

  byte[] text(RdfTerm term, @Nullable String name) {
    StringBuilder text = new StringBuilder(term.value().length() + 2);
    return (switch (this) {
          case LABEL -> NTriples.appendEscaped(text, name != null ? name : term.label(), false);
          case WHOLE -> NTriples.append(text, term);
          case JSON -> NTriples.appendEscaped(text, term.toString(), true);
        })
        .toString()
        .getBytes(UTF_8);
  }
}
