package org.rdfpath.jobs.display;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rdfpath.store.term.RdfTerm;

/** Makes the labels of IRIs readable. */
final class Labels {
  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

  private Labels() {}

  /** The display name of a term that has no other. A literal's is its text, as it is. */
  static String readable(RdfTerm term) {
    return term.kind() == RdfTerm.Kind.IRI ? decoded(term.label().replace('_', ' ')) : term.label();
  }

  /** A label without percent-encoding. Escapes that are not UTF-8 stay. */
  static String decoded(String label) {
    return label.indexOf('%') < 0
        ? label
        : ESCAPES.matcher(label).replaceAll(run -> Matcher.quoteReplacement(text(run.group())));
  }

  private static String text(String escapes) {
    String text = new String(HexFormat.of().parseHex(escapes.replace("%", "")), UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : escapes; // What a malformed byte decodes to.
  }
}
