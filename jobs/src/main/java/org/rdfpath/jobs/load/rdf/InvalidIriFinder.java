package org.rdfpath.jobs.load.rdf;

import com.apicatalog.jsonld.uri.UriUtils;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.jobs.rdf.Iris;

/**
 * Finds which string of a JSON-LD document is the relative IRI that Titanium could not parse, which
 * Titanium does not say. The document is expanded once more, with a numbered stand-in for each
 * suspect. A stand-in begins with {@code ./}, and that vanishes only if it is resolved as an IRI.
 */
final class InvalidIriFinder implements JsonText.Strings {
  private static final String STAND_IN = "\uFDEF";
  private static final Pattern RESOLVED = Pattern.compile("(?<!\\./)" + STAND_IN + "(\\d{1,9})");

  private record Suspect(String text, long line) {}

  private final Set<String> keys = new HashSet<>();
  private final List<Suspect> suspects = new ArrayList<>();

  /** A search in a document, whose own text and whose contexts' may define terms. */
  InvalidIriFinder(List<String> texts) {
    for (String text : texts) {
      try {
        JsonText.parse(
            text,
            1,
            new JsonText.Strings() {
              @Override
              public String key(String key) {
                keys.add(key);
                return key;
              }
            });
      } catch (InputError unusedContext) {
        // The document was expanded, so it does not need this one.
      }
    }
  }

  @Override
  public String key(String key) {
    return JsonLdMarks.key(key);
  }

  @Override
  public String value(String key, String text, long line) {
    String marked = JsonLdMarks.value(key, text);
    boolean mayBeDefined = keys.contains(text) || keys.contains(text.split(":", 2)[0]);
    if (mayBeDefined
        || Iris.isAbsolute(text)
        || text.startsWith("_:")
        || UriUtils.create(marked) != null) {
      return marked;
    }
    suspects.add(new Suspect(text, line));
    return "./" + STAND_IN + (suspects.size() - 1);
  }

  /** The error of the first suspect that the expanded document has as an IRI. */
  Optional<InputError> in(String expanded) {
    return RESOLVED
        .matcher(expanded)
        .results()
        .map(found -> Integer.parseInt(found.group(1)))
        .filter(number -> number < suspects.size())
        .min(Integer::compare)
        .map(suspects::get)
        .map(suspect -> error("the relative IRI '" + suspect.text() + "'").at(suspect.line()));
  }

  static InputError error(String iri) {
    return InputError.ofLine(
        iri
            + " is not valid; percent-encode any space, quote, backslash, stray % or the like, and"
            + " define any prefix");
  }
}
