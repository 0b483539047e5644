package org.rdfpath.tools.format.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.display.Keys;
import org.rdfpath.store.term.NTriples;
import org.rdfpath.store.term.RdfTerm;

/** How a format shows a term on one line, for instance by its label or whole. */
public enum TermForm {
  /** Its label, or a display name in its place. */
  LABEL,
  /** Likewise, but a table's node by its cell. Scripts rely on labels, so this is for terminals. */
  CELL,
  /** A node's {@linkplain Keys key}, or a display name in its place. */
  KEY,
  /** The whole term in N-Triples syntax. */
  WHOLE,
  /** That, escaped for a JSON string. */
  JSON;

  public static TermForm of(boolean whole) {
    return whole ? WHOLE : LABEL;
  }

  /** A term without the escapes that would keep a label or a name on one line. */
  public String unescaped(RdfTerm term, @Nullable String name) {
    return switch (this) {
      case LABEL -> name != null ? name : term.label();
      case CELL -> name != null ? name : Keys.labelOrCell(term);
      case KEY -> name != null ? name : Keys.of(term);
      case WHOLE, JSON -> term.toString();
    };
  }

  byte[] text(RdfTerm term, @Nullable String name) {
    StringBuilder text = new StringBuilder(term.value().length() + 2);
    return (this == WHOLE
            ? NTriples.append(text, term)
            : NTriples.appendEscaped(text, unescaped(term, name), this == JSON))
        .toString()
        .getBytes(UTF_8);
  }
}
