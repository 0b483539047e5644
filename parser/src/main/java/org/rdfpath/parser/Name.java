package org.rdfpath.parser;

import org.jspecify.annotations.Nullable;

/**
 * A node, edge or value as the query spells it.
 *
 * @param text without quotes, angle brackets or escapes
 * @param offset where it stands in the query's text
 * @param language that of a {@link Form#LITERAL}, or empty
 * @param datatype that of a {@link Form#LITERAL} without a language
 */
public record Name(Form form, String text, int offset, String language, @Nullable Name datatype) {

  /** A name of any form but {@link Form#LITERAL}. */
  public Name(Form form, String text, int offset) {
    this(form, text, offset, "", null);
  }

  /** How a name is written. */
  public enum Form {
    WORD,
    QUOTED,
    PREFIXED,
    IRI,
    /** {@code named(text)}: what has the text as a display name. */
    NAMED,
    /** {@code "text"@language} or {@code "text"^^datatype}. */
    LITERAL,
    /** {@code start()}: the start of the path that is tested. */
    START
  }

  /** Whether this is a label rather than an IRI. A blank node's {@code _:b1} is its label. */
  public boolean isLabel() {
    return form == Form.WORD
        || form == Form.QUOTED
        || (form == Form.PREFIXED && text.startsWith("_:"));
  }
}
