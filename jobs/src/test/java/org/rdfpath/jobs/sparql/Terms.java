package org.rdfpath.jobs.sparql;

import java.util.Comparator;
import org.rdfpath.store.term.RdfTerm;

/**
 * The terms of random cases, as a query writes them: {@code :a}, {@code 1}, {@code "x"}, {@code
 * true}.
 */
final class Terms {
  static final String NAMESPACE = "http://example.org/";

  /** The order of ORDER BY. That between kinds of literal is ours to choose. */
  static final Comparator<String> ORDER =
      Comparator.nullsFirst(
          Comparator.comparing(Terms::kind)
              .thenComparing(term -> kind(term) == Kind.INTEGER ? Long.parseLong(term) : 0)
              .thenComparing(term -> term.replace("\"", "")));

  enum Kind {
    IRI,
    STRING,
    INTEGER,
    BOOLEAN
  }

  private Terms() {}

  static Kind kind(String term) {
    return switch (term.charAt(0)) {
      case ':' -> Kind.IRI;
      case '"' -> Kind.STRING;
      case 't', 'f' -> Kind.BOOLEAN;
      default -> Kind.INTEGER;
    };
  }

  /** Whether this is a variable, or a blank node, which is one that cannot be selected. */
  static boolean isVariable(String place) {
    return place.startsWith("?") || place.startsWith("_:");
  }

  static RdfTerm toRdf(String term) {
    return switch (kind(term)) {
      case IRI -> RdfTerm.iri(NAMESPACE + term.substring(1));
      case STRING -> RdfTerm.literal(term.replace("\"", ""), "", "");
      case INTEGER -> RdfTerm.literal(term, RdfTerm.XSD + "integer", "");
      case BOOLEAN -> RdfTerm.literal(term, RdfTerm.XSD + "boolean", "");
    };
  }
}
