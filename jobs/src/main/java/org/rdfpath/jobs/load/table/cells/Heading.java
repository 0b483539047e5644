package org.rdfpath.jobs.load.table.cells;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A column's header, such as {@code dist:int}, {@code ~from} or {@code :START_ID(Person)}.
 *
 * @param type in lower case; empty if there is none
 * @param group what stands in brackets after the type: for an id, Neo4j's space of ids
 * @param list whether a cell holds several values, between semicolons
 * @param options what stands in braces at the end, such as Neo4j's {@code label:Person}
 */
public record Heading(String name, String type, String group, boolean list, String options) {
  private static final Pattern TYPED =
      Pattern.compile(
          "(?is)(.*?)\\s*:(id|start_id|end_id|type|label|ignore|string|char|byte|short|int|integer"
              + "|long|float|double|bool|boolean|date|time|datetime|localtime|localdatetime"
              + "|duration|point)(?:\\((.*)\\))?(\\[])?(?:\\{(.*)})?");
  private static final List<String> ROLES = List.of("id", "start_id", "end_id", "type", "label");
  private static final Pattern ID_OF_KIND =
      Pattern.compile("(\\p{L}{1,40}?)\\d?(?:[._ ]id|[._ ]?I[dD])");
  private static final Pattern FILLER = Pattern.compile("[\\s_-]");

  /** The headers of an edge's two ends, the surest first. */
  private static final List<List<String>> ENDS =
      Stream.of(
              ":start_id :end_id",
              "~from ~to",
              "source target",
              "subject object",
              "from to",
              "src dst",
              "sourceid targetid",
              "fromid toid",
              "fromnodeid tonodeid",
              "head tail",
              "node1 node2")
          .map(pair -> List.of(pair.split(" ", -1)))
          .toList();

  public static Heading of(String text) {
    Matcher typed = TYPED.matcher(text.strip());
    return typed.matches()
        ? new Heading(
            typed.group(1),
            typed.group(2).toLowerCase(Locale.ROOT),
            Objects.requireNonNullElse(typed.group(3), ""),
            typed.group(4) != null,
            Objects.requireNonNullElse(typed.group(5), ""))
        : new Heading(text.strip(), "", "", false, "");
  }

  public static List<Heading> all(List<String> texts) {
    return texts.stream().map(Heading::of).toList();
  }

  /** The value of one of the options in braces; empty if it is not there. */
  public String option(String key) {
    Matcher option =
        Pattern.compile("(?i)(?:^|,)\\s*" + key + "\\s*:\\s*['\"]?([^,'\"]*)").matcher(options);
    return option.find() ? option.group(1).strip() : "";
  }

  /** Whether it is an id that Neo4j also keeps as a property, as in {@code name:ID}. */
  public boolean isNamedId() {
    return type.equals("id") && !name.isEmpty();
  }

  /** What the header is known by, whatever its case and spacing. */
  public String key() {
    return ROLES.contains(type)
        ? ":" + type
        : FILLER.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** The column with the first of these keys that any has; -1 if none. */
  public static int find(List<Heading> headings, String... keys) {
    List<String> present = headings.stream().map(Heading::key).toList();
    return Arrays.stream(keys)
        .mapToInt(present::indexOf)
        .filter(i -> i >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** The columns of the source and the target, if they have usual headers; else none. */
  public static List<Integer> ends(List<Heading> headings) {
    List<String> present = headings.stream().map(Heading::key).toList();
    return ENDS.stream()
        .filter(present::containsAll)
        .findFirst()
        .map(pair -> pair.stream().map(present::indexOf).toList())
        .orElseGet(() -> idsAfterADate(headings));
  }

  /** LDBC's later tables begin with {@code creationDate}, and then have two columns of ids. */
  private static List<Integer> idsAfterADate(List<Heading> headings) {
    List<Integer> ids =
        IntStream.range(0, headings.size())
            .filter(i -> !kindOfId(headings.get(i).name()).isEmpty())
            .boxed()
            .toList();
    return ids.size() == 2 && headings.get(0).key().endsWith("date") ? ids : List.of();
  }

  /** What a header such as {@code Person1Id} or {@code tag.id} is the id of; else empty. */
  public static String kindOfId(String name) {
    Matcher id = ID_OF_KIND.matcher(name);
    return id.matches() ? id.group(1) : "";
  }

  public static int predicate(List<Heading> headings) {
    return find(headings, ":type", "~label", "predicate");
  }

  public static int id(List<Heading> headings) {
    return find(headings, ":id", "~id", "id");
  }
}
