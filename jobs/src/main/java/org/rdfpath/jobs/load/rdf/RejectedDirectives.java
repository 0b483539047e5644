package org.rdfpath.jobs.load.rdf;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rdfpath.jobs.load.read.PieceReport;

/**
 * Undeclares a prefix or base when a line that would have changed it is rejected. If a broken
 * {@code PREFIX ex: …} were just skipped, later names with {@code ex:} would silently keep the
 * earlier namespace. Now they are errors, until the prefix is declared again.
 *
 * <p>A directive is known by its keyword, or by its shape if the keyword is what is wrong.
 */
final class RejectedDirectives {
  private static final Pattern BEFORE_DIRECTIVE =
      Pattern.compile("(?<=[.>])\\s++(?=@|(?i:prefix|base)\\s)");
  private static final String LAST_IRI = "<[^<\\s]*+[\\s.]*+$";
  private static final Pattern PREFIX =
      Pattern.compile("(@(?i:prefix)|(?i:prefix)(?![\\w-]*+:\\w))|[^:]{0,40}:\\s*+" + LAST_IRI);
  private static final Pattern BASE = Pattern.compile("@(?i:base)|(?i:base)(?![\\w-]*+:)");
  private static final Pattern WORD_AND_IRI = Pattern.compile("([^:]{3,12})" + LAST_IRI);

  private final JenaBridge bridge;
  private final PieceReport report;

  RejectedDirectives(JenaBridge bridge, PieceReport report) {
    this.bridge = bridge;
    this.report = report;
  }

  void takeBack(String line) {
    for (String text : BEFORE_DIRECTIVE.split(line, -1)) {
      String base = bridge.getBaseURI();
      if (isBase(text)) {
        if (base == null || !states(text, base)) {
          bridge.loseBase();
        }
      } else if (PREFIX.matcher(text).lookingAt()) {
        prefixesIn(text).forEach(prefix -> takeBack(prefix, text));
      }
    }
  }

  /** A word before an IRI is taken for the keyword if it has three of its four letters. */
  private static boolean isBase(String text) {
    Matcher shape = WORD_AND_IRI.matcher(text.toLowerCase(Locale.ROOT));
    return BASE.matcher(text).lookingAt()
        || (shape.matches()
            && !shape.group(1).matches("<.*>\\s*")
            && "base".chars().filter(letter -> shape.group(1).indexOf(letter) >= 0).count() >= 3);
  }

  /** The prefixes that a broken declaration may be of: its words, or else the empty one. */
  private List<String> prefixesIn(String text) {
    String head = text.replaceFirst("(?s)(:|<[^<]*+$).*", "").replaceFirst("(?i)prefix", " ");
    List<String> words =
        Stream.concat(Stream.of(head.split("\\s", -1)), Stream.of(head.split("[^\\pL\\pN-]", -1)))
            .filter(word -> !word.isEmpty())
            .toList();
    boolean unnamed = words.isEmpty() || text.matches("(?s)[^:]*\\s:.*");
    List<String> declared = words.stream().filter(bridge.getPrefixMap()::containsPrefix).toList();
    return declared.isEmpty() && unnamed ? List.of("") : declared;
  }

  private void takeBack(String prefix, String text) {
    String namespace = bridge.getPrefixMap().get(prefix);
    if (namespace != null && !states(text, namespace)) {
      bridge.getPrefixMap().delete(prefix);
      if (text.contains("<" + namespace + ">")) {
        report.prefixes().remove(prefix, namespace);
      }
    }
  }

  private static boolean states(String text, String iri) {
    return Pattern.compile("<" + Pattern.quote(iri) + ">(\\s|\\.\\s|\\.?$)").matcher(text).find();
  }
}
