package org.rdfpath.jobs.functions;

import org.apache.jena.sparql.expr.NodeValue;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.store.term.RdfTerm;

/** The functions on strings that Jena gets wrong, or does not bound. */
final class Strings {
  private Strings() {}

  /** Whether a value is a string, with or without a language. */
  static boolean isText(NodeValue value) {
    return value.isString() || value.isLangString();
  }

  static String language(NodeValue text) {
    return text.isString() ? "" : text.asNode().getLiteralLanguage();
  }

  /** A string in the language of another. */
  static NodeValue like(NodeValue original, String text) {
    return original.isString()
        ? NodeValue.makeString(text)
        : NodeValue.makeNode(
            JenaTerms.node(
                RdfTerm.literal(text, "", JenaTerms.term(original.asNode()).language())));
  }
}
