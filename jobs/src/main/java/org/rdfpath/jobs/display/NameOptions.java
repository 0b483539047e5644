package org.rdfpath.jobs.display;

import java.util.List;
import org.rdfpath.store.error.BadInputException;

/**
 * What the user has said about display names.
 *
 * @param properties the naming properties as labels, prefixed names or IRIs; none for the usual
 * @param languages language tags, the most wanted first
 * @param shown whether the rows of a result get their names
 */
public record NameOptions(List<String> properties, List<String> languages, boolean shown) {
  public static final NameOptions DEFAULT = new NameOptions(List.of(), List.of("en"), false);

  public NameOptions {
    properties = List.copyOf(properties);
    languages = languages.stream().map(String::strip).toList();
    for (String language : languages) {
      if (!language.matches("[a-zA-Z][a-zA-Z0-9-]*")) {
        throw new BadInputException(
            "'" + language + "' is no language tag; expected one such as en or pt-BR");
      }
    }
  }
}
