package org.rdfpath.tools.format.sparql;

import com.google.common.xml.XmlEscapers;
import org.rdfpath.store.term.RdfTerm;

/** Says which characters XML 1.0 can hold, and escapes text for it. */
final class Xml {
  private Xml() {}

  /** XML has no escape for most control characters. */
  static boolean canHold(RdfTerm term) {
    return canHold(term.value()) && canHold(term.datatype());
  }

  private static boolean canHold(String text) {
    return text.chars()
        .noneMatch(c -> (c < ' ' && c != '\t' && c != '\n' && c != '\r') || c >= 0xfffe);
  }

  static String attribute(String name, String value) {
    return " " + name + "=\"" + XmlEscapers.xmlAttributeEscaper().escape(value) + '"';
  }

  /** A parser would read a bare carriage return as a line feed. */
  static String content(String text) {
    return XmlEscapers.xmlContentEscaper().escape(text).replace("\r", "&#xD;");
  }
}
