package org.rdfpath.jobs.sparql.functions;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.store.term.RdfTerm;

/** The functions on strings that Jena gets wrong, or does not bound. */
final class StringFunctions {
  private static final Pattern LANGUAGE_TAG = Pattern.compile("[a-zA-Z]++(?:-[a-zA-Z0-9]++)*+");
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private static final int PIECE = 128;

  private StringFunctions() {}

  /** Whether a value is a string, with or without a language. */
  static boolean isText(NodeValue value) {
    return value.isString() || value.isLangString();
  }

  static String language(NodeValue text) {
    return text.isString() ? "" : text.getLang();
  }

  /** A string in the language of another. */
  static NodeValue like(NodeValue original, String text) {
    return original.isString()
        ? NodeValue.makeString(text)
        : TermValues.of(RdfTerm.literal(text, "", JenaTerms.term(original.asNode()).language()));
  }

  /** Changes case piece by piece: Java copies all that it has for each letter that becomes two. */
  static @Nullable NodeValue mapped(NodeValue value, UnaryOperator<String> mapping) {
    if (!isText(value)) {
      return null;
    }
    String text = value.getString();
    StringBuilder mapped = new StringBuilder(text.length());
    int from = 0;
    while (from < text.length()) {
      int to = Math.min(text.length(), from + PIECE);
      // The small sigma depends on where its word ends.
      while (to < text.length()
          && (Character.isLowSurrogate(text.charAt(to))
              || (text.charAt(to) != ' ' && to < from + 2 * PIECE))) {
        to++;
      }
      mapped.append(mapping.apply(text.substring(from, to)));
      from = to;
    }
    return like(value, mapped.toString());
  }

  /** The characters at the places from {@code start} up to {@code start + length}, both rounded. */
  static @Nullable NodeValue substring(List<NodeValue> arguments) {
    if (!isText(arguments.get(0)) || !arguments.stream().skip(1).allMatch(NodeValue::isNumber)) {
      return null;
    }
    String text = arguments.get(0).getString();
    double start = NumericFunctions.round(arguments.get(1).getDouble());
    double end =
        arguments.size() > 2
            ? start + NumericFunctions.round(arguments.get(2).getDouble())
            : Double.POSITIVE_INFINITY;
    double from = Math.max(start, 1);
    double to = Math.min(end, text.codePointCount(0, text.length()) + 1.0);
    if (from < to) {
      int first = text.offsetByCodePoints(0, (int) from - 1);
      return like(
          arguments.get(0),
          text.substring(first, text.offsetByCodePoints(first, (int) (to - from))));
    }
    return like(arguments.get(0), "");
  }

  static NodeValue concat(List<NodeValue> arguments, SizeLimits limits) {
    limits.checkLength(
        "CONCAT",
        arguments.stream()
            .filter(StringFunctions::isText)
            .mapToLong(part -> part.getString().length())
            .sum());
    return XSDFuncOp.strConcat(arguments);
  }

  static @Nullable NodeValue encodeForUri(NodeValue value, SizeLimits limits) {
    if (!isText(value)) {
      return null;
    }
    StringBuilder encoded = new StringBuilder();
    for (byte b : value.getString().getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || "-_.~".indexOf(b) >= 0)) {
        encoded.append((char) b);
      } else {
        limits.checkLength(
            "ENCODE_FOR_URI", encoded.append('%').append(HEX.toHexDigits(b)).length());
      }
    }
    return NodeValue.makeString(encoded.toString());
  }

  static @Nullable NodeValue withLanguage(NodeValue text, NodeValue tag) {
    return text.isString() && tag.isString() && LANGUAGE_TAG.matcher(tag.getString()).matches()
        ? TermValues.of(RdfTerm.literal(text.getString(), "", tag.getString()))
        : null;
  }

  static @Nullable NodeValue withDatatype(NodeValue text, NodeValue datatype, SizeLimits limits) {
    if (!text.isString() || !datatype.isIRI()) {
      return null;
    }
    String iri = datatype.asNode().getURI();
    if (iri.equals(RdfTerm.RDF + "langString") || iri.equals(RdfTerm.RDF + "dirLangString")) {
      return null;
    }
    limits.checkLiteral("STRDT", text.getString(), iri);
    return TermValues.of(RdfTerm.literal(text.getString(), iri, ""));
  }
}
