package org.rdfpath.jobs.load.table.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds two headers that differ only in a word for each end of an edge, as {@code from_node} and
 * {@code to_node} do, or {@code Source airport} and {@code Destination airport}.
 */
public final class EndWords {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s_.-]+|(?<=\\p{Ll})(?=\\p{Lu})");

  private static final List<List<String>> PAIRS =
      Stream.of(
              "from to",
              "source target",
              "source destination",
              "source dest",
              "src dst",
              "src dest",
              "src tgt",
              "src trg",
              "origin destination",
              "origin dest",
              "orig dest",
              "sender receiver",
              "sender recipient",
              "start end",
              "von nach",
              "quelle ziel",
              "start ziel",
              "source cible",
              "origine destination",
              "origine destinazione",
              "origen destino",
              "origem destino",
              "van naar")
          .map(pair -> List.of(pair.split(" ", -1)))
          .toList();

  /** With these words, a pair is a range or a place and not two nodes. */
  private static final Pattern OF_A_RANGE =
      Pattern.compile(
          "(.* )?(date|time|timestamp|datetime|year|month|day|hour|at|ts|valid|age|pos|position"
              + "|offset|line|lat|latitude|lon|lng|longitude|x|y|port|type|label|kind)( .*)?");

  /** {@code start} and {@code end} are mostly times or offsets, unless they go with these. */
  private static final Pattern OF_A_NODE =
      Pattern.compile("(.* )?(id|node|vertex|station|stop|city|airport)( .*)?");

  private EndWords() {}

  /** The columns of each such source and its target, from the left. */
  public static List<List<Integer>> in(List<Heading> headings) {
    List<String> texts = headings.stream().map(EndWords::words).toList();
    Map<String, Integer> columns = new HashMap<>();
    for (int i = texts.size() - 1; i >= 0; i--) {
      columns.put(texts.get(i), i);
    }
    List<List<Integer>> found = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      for (List<String> pair : PAIRS) {
        String word = " " + pair.get(0) + " ";
        Integer other =
            text.contains(word) ? columns.get(text.replace(word, " " + pair.get(1) + " ")) : null;
        if (other != null
            && !OF_A_RANGE.matcher(text).matches()
            && (!pair.get(1).equals("end") || OF_A_NODE.matcher(text).matches())) {
          found.add(List.of(i, other));
        }
      }
    }
    return found;
  }

  private static String words(Heading heading) {
    return " "
        + BETWEEN_WORDS.matcher(heading.name()).replaceAll(" ").toLowerCase(Locale.ROOT)
        + " ";
  }
}
