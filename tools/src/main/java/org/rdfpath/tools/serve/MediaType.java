package org.rdfpath.tools.serve;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A media type or range in a header, read leniently. Guava's parser refuses what some clients send,
 * such as the lone {@code *} of Java's own.
 *
 * @param name in lower case, as are the keys of the parameters
 */
record MediaType(String name, Map<String, String> parameters) {
  private static final Pattern ITEM = Pattern.compile("(?:[^,\"]++|\"[^\"]*+\"?)++");
  private static final Pattern PARAMETER =
      Pattern.compile(";\\s*+([^;=\\s]++)\\s*+=\\s*+(\"[^\"]*+\"|[^;\\s]*+)");

  static MediaType parse(String text) {
    Map<String, String> parameters = new HashMap<>();
    PARAMETER
        .matcher(text)
        .results()
        .forEach(
            one ->
                parameters.put(
                    one.group(1).toLowerCase(Locale.ROOT), one.group(2).replace("\"", "")));
    return new MediaType(text.split(";", 2)[0].strip().toLowerCase(Locale.ROOT), parameters);
  }

  static List<MediaType> parseList(String text) {
    return ITEM.matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(item -> !item.isBlank())
        .map(MediaType::parse)
        .toList();
  }
}
