package org.rdfpath.jobs.display;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableListMultimap;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Folds text for loose matching, by removing accents and case: "Zürich" becomes "zurich". It also
 * gives the reverse, which is all the characters that fold to a plain letter.
 */
public final class TextFolding {
  /** The order of labels in a dictionary. */
  static final Comparator<String> ORDER =
      Comparator.comparing(text -> text.getBytes(UTF_8), Arrays::compareUnsigned);

  /** The marks of other scripts, such as the vowels of Devanagari, are letters to their readers. */
  private static final Pattern ACCENT = Pattern.compile("\\p{InCombiningDiacriticalMarks}");

  /** Unicode does not take these apart, but people type them so. */
  private static final Map<String, String> TYPED_AS =
      Map.of(
          "ø", "o", "ł", "l", "đ", "d", "ð", "d", "ħ", "h", "ß", "ss", "æ", "ae", "œ", "oe", "þ",
          "th", "_", " ");

  /** No later character has a case or an accent. */
  private static final int END = 0x20000;

  private static final HexFormat ESCAPES = HexFormat.of().withPrefix("%");
  private static final ImmutableListMultimap<String, String> OTHERS = others();

  private TextFolding() {}

  /** A text in lower case, without accents, and with a space for each {@code _}. */
  public static String of(String text) {
    return text.codePoints().mapToObj(TextFolding::of).collect(Collectors.joining());
  }

  private static String of(int c) {
    String itself = Character.toString(c);
    String apart = Normalizer.normalize(itself, Normalizer.Form.NFD);
    String bare = ACCENT.matcher(apart).replaceAll("");
    return (bare.equals(apart) ? itself : bare)
        .codePoints()
        .mapToObj(one -> Character.toString(Character.toLowerCase(Character.toUpperCase(one))))
        .map(lower -> TYPED_AS.getOrDefault(lower, lower))
        .collect(Collectors.joining());
  }

  /**
   * The characters that are some plain letters, and their escapes in an IRI, in {@link #ORDER}.
   * Those of no letters are the accents that are written apart.
   */
  static List<String> spellings(String plain) {
    Stream<String> itself = Stream.of(plain).filter(one -> one.codePoints().count() == 1);
    return Stream.concat(itself, OTHERS.get(plain).stream())
        .flatMap(TextFolding::withEscapes)
        .distinct()
        .sorted(ORDER)
        .toList();
  }

  private static Stream<String> withEscapes(String character) {
    byte[] bytes = character.getBytes(UTF_8);
    return bytes.length == 1 && Character.isLetterOrDigit(bytes[0])
        ? Stream.of(character)
        : Stream.of(character, ESCAPES.withUpperCase().formatHex(bytes), ESCAPES.formatHex(bytes));
  }

  private static ImmutableListMultimap<String, String> others() {
    // Most characters are of scripts without case, and passing them over saves the first search
    // time.
    return IntStream.range(0, END)
        .filter(c -> Character.isDefined(c) && Character.getType(c) != Character.OTHER_LETTER)
        .mapToObj(Character::toString)
        .filter(character -> !of(character).equals(character))
        .collect(ImmutableListMultimap.toImmutableListMultimap(TextFolding::of, one -> one));
  }
}
