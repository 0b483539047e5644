package org.rdfpath.jobs.load.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.cells.Doubt;
import org.rdfpath.jobs.load.table.cells.Meaning;
import org.rdfpath.jobs.rdf.Iris;
import org.rdfpath.store.term.NTriples;
import org.rdfpath.store.term.RdfTerm;

/**
 * Makes IRIs of cells. Different texts give different IRIs.
 *
 * @param namespace what comes before the label; it ends where a label may begin
 */
public record Names(String namespace) implements Meaning {
  public static final String DEFAULT_BASE = "urn:rdfpath:";
  private static final HexFormat ESCAPES = HexFormat.of().withPrefix("%").withUpperCase();

  static Names under(@Nullable String base) {
    return new Names(base == null ? DEFAULT_BASE : base.matches("(?s).*[/#:]") ? base : base + "/");
  }

  /** The names of a space of ids, in which the same text is another node. */
  Names within(String group) {
    return group.isEmpty() ? this : new Names(namespace + encoded(group) + "/");
  }

  @Override
  public RdfTerm term(String cell, Consumer<Doubt> doubts) {
    return iri(cell);
  }

  @Override
  public boolean isOfNodes() {
    return true;
  }

  RdfTerm iri(String cell) {
    return RdfTerm.iri(isIri(cell) ? cell : namespace + encoded(cell));
  }

  /** Whether a cell is an absolute IRI, and so names that node itself. */
  public static boolean isIri(String cell) {
    return Iris.isAbsolute(cell)
        && cell.indexOf(':') < cell.length() - 1
        && cell.chars().allMatch(c -> NTriples.isAllowedInIri((char) c));
  }

  /** The label of a cell's node. */
  public static String encoded(String text) {
    int plain = 0;
    while (plain < text.length() && !needsEscape(text.charAt(plain))) {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder encoded = new StringBuilder().append(text, 0, plain);
    for (int i = plain; i < text.length(); i++) {
      char c = text.charAt(i);
      if (needsEscape(c)) {
        encoded.append(ESCAPES.formatHex(String.valueOf(c).getBytes(UTF_8)));
      } else {
        encoded.append(c);
      }
    }
    return encoded.toString();
  }

  private static boolean needsEscape(char c) {
    return switch (c) {
      case '/', '#', ':', '%', '[', ']' -> true;
      default -> !NTriples.isAllowedInIri(c) || Character.isISOControl(c);
    };
  }
}
