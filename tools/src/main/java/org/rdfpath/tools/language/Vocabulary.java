package org.rdfpath.tools.language;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Column;
import org.rdfpath.parser.QueryParser;
import org.rdfpath.parser.QueryPrinter;
import org.rdfpath.parser.Spelling;
import org.rdfpath.parser.TestFunction;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/** What completion offers: a store's edges and prefixes, and the languages' functions. */
public final class Vocabulary {
  private static final List<String> SPARQL_WORDS =
      List.of(
          "ASK",
          "AVG",
          "BIND",
          "CONSTRUCT",
          "COUNT",
          "DESCRIBE",
          "DISTINCT",
          "EXISTS",
          "FILTER",
          "GROUP",
          "HAVING",
          "LIMIT",
          "MAX",
          "MIN",
          "MINUS",
          "OFFSET",
          "OPTIONAL",
          "ORDER",
          "PREFIX",
          "REGEX",
          "SELECT",
          "SERVICE",
          "SUM",
          "UNION",
          "VALUES",
          "WHERE");

  private static final String NAMED = "named(";
  private static final String PLAIN = "[\\p{L}\\d_-]";

  /** Part of an IRI or a name; the colons of {@code ::} make no prefix. */
  private static final Pattern LAST_WORD =
      Pattern.compile("(?:<[^\\s<>]*|" + PLAIN + "*(?:(?<!:):" + PLAIN + "*)?)\\z");

  /** Where a column of the last result function, a {@code select}, may begin. */
  private static final Pattern AT_COLUMN =
      Pattern.compile(
          "(?is)\\.select\\((?!.*\\)\\s*\\.)(.*(,|(count|sum|avg|min|max|all)\\())?\\s*$");

  private final Set<String> labels = new TreeSet<>();
  private final Set<String> prefixed = new TreeSet<>();

  public Vocabulary(Store store) {
    Map<String, String> namespaces = Prefixes.of(store).namespaces();
    namespaces.keySet().forEach(prefix -> prefixed.add(prefix + ":"));
    for (Partition partition : store.manifest().partitions()) {
      String iri = partition.iri();
      labels.add(written(RdfTerm.localName(iri)));
      prefixed.add("<" + iri + ">");
      namespaces.forEach(
          (prefix, namespace) -> {
            if (iri.startsWith(namespace)
                && iri.substring(namespace.length()).matches(PLAIN + "+")) {
              prefixed.add(prefix + ":" + iri.substring(namespace.length()));
            }
          });
    }
  }

  /** A label as a query has it: in quotes, unless it is a plain word. */
  public static String written(String label) {
    return label.matches(PLAIN + "+") ? label : QueryPrinter.quoted(label);
  }

  /** Where the word begins that some text ends in. */
  public static int wordStart(String text) {
    Matcher word = LAST_WORD.matcher(text);
    return NameCompletion.start(text).orElse(word.find() ? word.start() : text.length());
  }

  /** The words that can follow some text, and that begin as {@code word} does. */
  public List<String> after(String before, String word) {
    return fitting(before, word).filter(offer -> offer.startsWith(word)).toList();
  }

  private Stream<String> fitting(String query, String word) {
    // Whole IRIs would crowd out the rest.
    Stream<String> names = prefixed.stream().filter(name -> !word.isEmpty());
    if (Language.of(query) == Language.SPARQL) {
      return Stream.concat(SPARQL_WORDS.stream(), names);
    } else if (Language.afterPrologue(query).isEmpty()) {
      return Stream.of(SPARQL_WORDS.stream(), names, Stream.of(NAMED)).flatMap(offers -> offers);
    } else if (query.endsWith(".")) {
      return QueryParser.RESULT_FUNCTIONS.stream().map(name -> name + "(");
    }
    Optional<Stream<String>> arguments = ArgumentCompletion.after(query);
    if (arguments.isPresent()) {
      return arguments.get();
    }
    boolean inBraces = query.contains("::") && query.lastIndexOf('{') > query.lastIndexOf('}');
    boolean inCondition =
        inBraces || StringUtils.countMatches(query, '[') > StringUtils.countMatches(query, ']');
    if (!inCondition && AT_COLUMN.matcher(query).find()) {
      return Stream.concat(
          Spelling.all(Column.Source.class).stream(),
          Spelling.all(AggregateFunction.class).stream().map(name -> name + "("));
    }
    Stream<String> tests =
        Stream.of(
                inCondition ? Spelling.all(TestFunction.class) : List.<String>of(),
                inCondition ? List.of("cost", "start") : List.<String>of(),
                inBraces ? List.of("increasing", "decreasing") : List.<String>of())
            .flatMap(List::stream)
            .map(name -> name + "(");
    return Stream.of(labels.stream(), names, tests, Stream.of(NAMED)).flatMap(offers -> offers);
  }
}
