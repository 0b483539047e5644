package org.rdfpath.jobs.load.table.naming;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The kinds of node that the tables of one load have, where each is named after its file. A column
 * refers to a kind by its name, as a foreign key of a database mostly does: {@code Person1Id},
 * {@code CreatorPersonId} and {@code person_id} all hold nodes of the table {@code Person}.
 */
public final class NodeKinds {
  private static final Pattern ID =
      Pattern.compile("(.*?\\p{L})\\d?(?:[._ ](?i:id)|Id|ID)(?:\\.\\d)?");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s_.-]+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** By their names in lower case, without what stands between words. */
  private final Map<String, String> tables = new HashMap<>();

  /** Likewise by other names. One that would mean several tables means none. */
  private final Map<String, Optional<String>> aliases = new HashMap<>();

  /**
   * Adds a table of nodes.
   *
   * @param subtypes the values of its column {@code type}, by which others may refer to it too: a
   *     {@code CityId} is that of a {@code Place}, if some place has the type {@code City}
   */
  public void add(String kind, Collection<String> subtypes) {
    String name = plain(kind);
    tables.putIfAbsent(name, kind);
    Stream<String> singulars =
        Stream.of(
            name.replaceFirst("s$", ""),
            name.replaceFirst("es$", ""),
            name.replaceFirst("ies$", "y"));
    Stream.concat(singulars, subtypes.stream().map(NodeKinds::plain))
        .forEach(
            alias ->
                aliases.merge(
                    alias, Optional.of(kind), (a, b) -> a.equals(b) ? a : Optional.empty()));
  }

  public boolean isEmpty() {
    return tables.isEmpty();
  }

  /** Whether a column is named as the id of something is. */
  public static boolean isId(String header) {
    return ID.matcher(header).matches();
  }

  /** The kind whose ids a column is named after; of several, the one with the longest name. */
  public Optional<String> ofColumn(String header) {
    Matcher id = ID.matcher(header);
    List<String> words = id.matches() ? List.of(BETWEEN_WORDS.split(id.group(1), -1)) : List.of();
    return IntStream.range(0, words.size())
        .mapToObj(first -> named(String.join("", words.subList(first, words.size()))))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** The kind that a word stands for. */
  public Optional<String> named(String word) {
    String name = plain(word);
    return Optional.ofNullable(tables.get(name))
        .or(() -> aliases.getOrDefault(name, Optional.empty()));
  }

  private static String plain(String name) {
    return BETWEEN_WORDS.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
