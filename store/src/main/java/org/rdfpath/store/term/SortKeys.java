package org.rdfpath.store.term;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Encodes terms as byte strings that sort, byte by unsigned byte, in the dictionary's order: first
 * numbers by value, and then all other terms by label. A load can so sort terms without decoding
 * them. A key holds its whole term, which can be recovered from it.
 *
 * <p>A key consists of a byte for its region of the dictionary; the value, if the term is a number;
 * the label; the kind of term; and last whatever the label leaves open, which is an IRI in full, or
 * a literal's language and datatype.
 */
public final class SortKeys {
  private static final int NEGATIVE = 0;
  private static final int ZERO = 1;
  private static final int POSITIVE = 2;
  private static final int TEXT = 3;
  private static final int END = 0;
  private static final int ESCAPE = 1;
  private static final int EXPONENT_BIAS = 0x8000;
  private static final List<RdfTerm.Kind> KINDS = List.of(RdfTerm.Kind.values());

  private byte[] bytes;
  private int at;

  private SortKeys(byte[] bytes) {
    this.bytes = bytes;
  }

  public static byte[] of(RdfTerm term) {
    SortKeys key = new SortKeys(new byte[term.value().length() + term.datatype().length() + 32]);
    BigDecimal number = term.number();
    if (number == null) {
      key.put(TEXT);
    } else {
      key.putNumber(number);
    }
    key.putEscaped(term.label()).put(END).put(KINDS.indexOf(term.kind()));
    if (term.kind() == RdfTerm.Kind.IRI) {
      key.putAll(term.value().getBytes(UTF_8));
    } else if (term.kind() == RdfTerm.Kind.LITERAL) {
      key.putEscaped(term.language()).put(END).putAll(term.datatype().getBytes(UTF_8));
    }
    return key.written();
  }

  public static RdfTerm term(byte[] key) {
    SortKeys reader = new SortKeys(key);
    reader.skipRegion();
    String label = reader.takeEscaped();
    return switch (KINDS.get(key[reader.at++])) {
      case IRI -> RdfTerm.iri(reader.takeRest());
      case BLANK -> RdfTerm.blank(label.substring(2));
      case LITERAL -> {
        String language = reader.takeEscaped();
        yield RdfTerm.literal(label, reader.takeRest(), language);
      }
    };
  }

  public static boolean isNumber(byte[] key) {
    return key[0] != TEXT;
  }

  /** What the keys of exactly the numbers of this value begin with. */
  public static byte[] numberPrefix(BigDecimal value) {
    return new SortKeys(new byte[32]).putNumber(value).written();
  }

  /** What the keys of the terms, other than numbers, whose labels begin so begin with. */
  public static byte[] labelPrefix(String prefix) {
    return new SortKeys(new byte[32]).put(TEXT).putEscaped(prefix).written();
  }

  /** What the keys of exactly the numbers, or exactly the other terms, of this label begin with. */
  public static byte[] wholeLabelPrefix(String label, @Nullable BigDecimal number) {
    SortKeys key = new SortKeys(new byte[32]);
    return (number == null ? key.put(TEXT) : key.putNumber(number))
        .putEscaped(label)
        .put(END)
        .written();
  }

  /**
   * The exponent, then the digits; all inverted for a negative number, which reverses the order.
   */
  private SortKeys putNumber(BigDecimal number) {
    if (number.signum() == 0) {
      return put(ZERO);
    }
    int invert = number.signum() < 0 ? 0xff : 0;
    BigDecimal stripped = number.stripTrailingZeros();
    int exponent = stripped.precision() - stripped.scale() + EXPONENT_BIAS;
    put(number.signum() < 0 ? NEGATIVE : POSITIVE)
        .put((exponent >> 8) ^ invert)
        .put(exponent ^ invert);
    for (byte digit : stripped.unscaledValue().abs().toString().getBytes(UTF_8)) {
      put(digit ^ invert);
    }
    return put(END ^ invert);
  }

  private void skipRegion() {
    int region = bytes[at++];
    if (region == NEGATIVE || region == POSITIVE) {
      byte end = (byte) (region == NEGATIVE ? ~END : END);
      at += 2;
      while (bytes[at] != end) {
        at++;
      }
      at++;
    }
  }

  /** Writes text so that it holds no END and keeps its order. */
  private SortKeys putEscaped(String text) {
    if (text.indexOf(END) < 0 && text.indexOf(ESCAPE) < 0) {
      return putAll(text.getBytes(UTF_8));
    }
    for (byte b : text.getBytes(UTF_8)) {
      if (b == END || b == ESCAPE) {
        put(ESCAPE).put(b + 1);
      } else {
        put(b);
      }
    }
    return this;
  }

  private String takeEscaped() {
    int start = at;
    boolean escaped = false;
    while (bytes[at] != END) {
      escaped |= bytes[at++] == ESCAPE;
    }
    int end = at++;
    if (!escaped) {
      return new String(bytes, start, end - start, UTF_8);
    }
    ByteArrayOutputStream text = new ByteArrayOutputStream(end - start);
    for (int i = start; i < end; i++) {
      text.write(bytes[i] == ESCAPE ? bytes[++i] - 1 : bytes[i]);
    }
    return text.toString(UTF_8);
  }

  private String takeRest() {
    return new String(bytes, at, bytes.length - at, UTF_8);
  }

  private SortKeys put(int b) {
    reserve(1);
    bytes[at++] = (byte) b;
    return this;
  }

  private SortKeys putAll(byte[] more) {
    reserve(more.length);
    System.arraycopy(more, 0, bytes, at, more.length);
    at += more.length;
    return this;
  }

  private void reserve(int more) {
    if (at + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, at + more + at / 2 + 32);
    }
  }

  private byte[] written() {
    return Arrays.copyOf(bytes, at);
  }
}
