package org.rdfpath.jobs.display;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rdfpath.jobs.load.table.Names;
import org.rdfpath.store.BinarySearch;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.term.RdfTerm;

/**
 * Finds the terms that a label in a query may stand for: the same text in another case, or
 * percent-encoded as in an IRI, so that {@code 'AC/DC'} finds {@code …/AC%2FDC}. It tries the
 * spellings of one character at a time, and goes on only with those that begin some label of the
 * sorted dictionary. So it never tries all combinations, and scans nothing.
 */
public final class Spellings {
  private static final HexFormat ESCAPES = HexFormat.of().withPrefix("%");

  private Spellings() {}

  /** The terms of each label that differs from this one at most in case. */
  public static List<IdRange> ignoringCase(Dictionary dictionary, String label) {
    return labelled(dictionary, beginnings(dictionary, label, Spellings::cases));
  }

  /**
   * The IRIs of each label that percent-encodes some characters of a text or, if there are none,
   * also has {@code _} for a space.
   */
  public static List<IdRange> encoded(Dictionary dictionary, String text) {
    List<IdRange> found = iris(dictionary, beginnings(dictionary, text, Spellings::encodings));
    return found.isEmpty() && text.contains(" ")
        ? iris(
            dictionary,
            beginnings(dictionary, text, c -> c == ' ' ? Stream.of("%20", "_") : encodings(c)))
        : found;
  }

  /**
   * The terms with a label, and the nodes that a table's cells of that text became under the
   * default base; {@code Person/933} is also the cell 933 of the kind Person. An IRI elsewhere is
   * not known to stand for its decoded label.
   */
  public static List<IdRange> asLabelOrCell(Dictionary dictionary, String text) {
    List<IdRange> found = new ArrayList<>(dictionary.withLabel(text));
    String label = Names.encoded(text);
    if (!label.equals(text)) {
      iris(dictionary, Set.of(label)).stream()
          .flatMapToLong(range -> LongStream.range(range.from(), range.to()))
          .filter(id -> isCell(dictionary.term(id), label))
          .forEach(id -> found.add(new IdRange(id, id + 1)));
    }
    cellOfAKind(text).ifPresent(iri -> found.addAll(asIri(dictionary, iri)));
    return found;
  }

  private static Optional<String> cellOfAKind(String text) {
    int slash = text.indexOf('/');
    return slash <= 0
        ? Optional.empty()
        : Optional.of(
            Names.DEFAULT_BASE
                + Names.encoded(text.substring(0, slash))
                + "/"
                + Names.encoded(text.substring(slash + 1)));
  }

  /** Whether a term is among those that {@link #asLabelOrCell} gives for a text. */
  public static boolean isLabelOrCell(RdfTerm term, String text) {
    return term.label().equals(text)
        || (term.value().indexOf('%') >= 0 && isCell(term, Names.encoded(text)))
        || (term.kind() == RdfTerm.Kind.IRI
            && term.value().startsWith(Names.DEFAULT_BASE)
            && cellOfAKind(text).filter(term.value()::equals).isPresent());
  }

  private static boolean isCell(RdfTerm term, String label) {
    return term.kind() == RdfTerm.Kind.IRI
        && term.value().startsWith(Names.DEFAULT_BASE)
        && term.label().equals(label);
  }

  /** The IRI that is this whole text, as a table's cell such as {@code HGNC:1100} is; or none. */
  public static List<IdRange> asIri(Dictionary dictionary, String text) {
    return dictionary.id(RdfTerm.iri(text)).stream()
        .mapToObj(id -> new IdRange(id, id + 1))
        .toList();
  }

  /** The literals with exactly this text. */
  public static LongStream literals(Dictionary dictionary, String text) {
    return dictionary.withLabel(text).stream()
        .flatMapToLong(
            range -> LongStream.range(past(dictionary, range, RdfTerm.Kind.BLANK), range.to()));
  }

  /** Tries each spelling of each character in turn, as long as some label begins so. */
  private static Set<String> beginnings(
      Dictionary dictionary, String text, IntFunction<Stream<String>> spellings) {
    Set<String> beginnings = Set.of("");
    for (int c : text.codePoints().toArray()) {
      Set<String> longer = new TreeSet<>();
      for (String beginning : beginnings) {
        spellings
            .apply(c)
            .distinct()
            .map(spelling -> beginning + spelling)
            .filter(prefix -> dictionary.withLabelPrefix(prefix).size() > 0)
            .forEach(longer::add);
      }
      beginnings = longer;
    }
    return beginnings;
  }

  private static Stream<String> cases(int c) {
    return IntStream.of(c, Character.toLowerCase(c), Character.toUpperCase(c))
        .mapToObj(Character::toString);
  }

  private static Stream<String> encodings(int c) {
    String itself = Character.toString(c);
    byte[] bytes = itself.getBytes(UTF_8);
    return c < 128 && Character.isLetterOrDigit(c)
        ? Stream.of(itself)
        : Stream.of(itself, ESCAPES.withUpperCase().formatHex(bytes), ESCAPES.formatHex(bytes));
  }

  private static List<IdRange> labelled(Dictionary dictionary, Set<String> labels) {
    return labels.stream().flatMap(label -> dictionary.withLabel(label).stream()).toList();
  }

  private static List<IdRange> iris(Dictionary dictionary, Set<String> labels) {
    return labelled(dictionary, labels).stream()
        .map(range -> new IdRange(range.from(), past(dictionary, range, RdfTerm.Kind.IRI)))
        .filter(range -> range.size() > 0)
        .toList();
  }

  /** Among the terms of one label, which are sorted by kind, the first of a later kind. */
  private static long past(Dictionary dictionary, IdRange labelled, RdfTerm.Kind kind) {
    long from = labelled.from();
    return from
        + BinarySearch.first(
            labelled.size(), i -> dictionary.term(from + i).kind().compareTo(kind) > 0);
  }
}
