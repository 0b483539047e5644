package org.rdfpath.jobs.load.table.cells;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one row at a time, as ranges of UTF-8. The common kind of row is divided where it
 * lies, with no object for a cell. {@link Dialect#cells} defines the result, and reads any other. A
 * subclass holds the rows of typed tables.
 */
public class Cells {
  /** A semicolon, unless it is escaped as Neptune has it. */
  private static final Pattern BETWEEN_ITEMS = Pattern.compile("(?<!\\\\);");

  private final Dialect dialect;
  private byte[] bytes = {};
  private int[] bounds = new int[16];
  private int size;
  private long rows;

  public Cells(Dialect dialect) {
    this.dialect = dialect;
  }

  /** Moves to a row, which is valid UTF-8 and must not change while its cells are in use. */
  public void read(byte[] row, int from, int to) {
    if (!readPlain(row, from, to)) {
      set(dialect.cells(new String(row, from, to - from, UTF_8)));
    }
  }

  /** Moves to a row whose text from {@code last} on is one cell, whatever it holds. */
  public void readWithLast(byte[] row, int from, int last, int to) {
    List<String> cells =
        new ArrayList<>(dialect.cells(new String(row, from, last - 1 - from, UTF_8)));
    cells.add(new String(row, last, to - last, UTF_8).strip());
    set(cells);
  }

  /** Counts the present row as one of data, and not a comment or a header. */
  public void count() {
    rows++;
  }

  /** How many rows of data came before this one in its piece. */
  public long ordinal() {
    return rows - 1;
  }

  /** Declines a row with a quote inside a cell, or with other padding than spaces. */
  private boolean readPlain(byte[] row, int from, int to) {
    bytes = row;
    size = 0;
    int at = from;
    while (at <= to) {
      int start = at;
      while (start < to && row[start] == ' ') {
        start++;
      }
      boolean quoted = dialect.quotes() && start < to && row[start] == '"';
      at = quoted ? addQuoted(start + 1, to) : addBare(start, to);
      if (at < 0) {
        return false;
      }
      at++;
    }
    return true;
  }

  /** Returns where the separator after the cell is, or -1 to decline. */
  private int addQuoted(int start, int to) {
    int end = start;
    while (end < to && bytes[end] != '"') {
      end++;
    }
    add(start, end);
    return end + 1 == to || (end + 1 < to && dialect.separates(bytes[end + 1])) ? end + 1 : -1;
  }

  private int addBare(int start, int to) {
    int separator = start;
    while (separator < to && !dialect.separates(bytes[separator])) {
      separator++;
    }
    int end = separator;
    while (end > start && bytes[end - 1] == ' ') {
      end--;
    }
    if (end > start || dialect.separator() != Dialect.SPACES) {
      add(start, end);
    }
    if (end > start && (bytes[start] < ' ' || bytes[end - 1] < ' ')) {
      String text = text(size - 1);
      return text.strip().length() == text.length() ? separator : -1;
    }
    return separator;
  }

  private void set(List<String> cells) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    size = 0;
    for (String cell : cells) {
      int start = all.size();
      all.writeBytes(cell.getBytes(UTF_8));
      add(start, all.size());
    }
    bytes = all.toByteArray();
  }

  private void add(int start, int end) {
    if (2 * size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * size] = start;
    bounds[2 * size++ + 1] = end;
  }

  public int size() {
    return size;
  }

  public byte[] bytes() {
    return bytes;
  }

  public int start(int column) {
    return bounds[2 * column];
  }

  public int end(int column) {
    return bounds[2 * column + 1];
  }

  public String text(int column) {
    return new String(bytes(), start(column), end(column) - start(column), UTF_8);
  }

  /** How a cell's {@link #code} stands for its value; null if the cell is a range of bytes. */
  public @Nullable Coding coding(int column) {
    return null;
  }

  public long code(int column) {
    throw new IllegalStateException("a cell of text has no code");
  }

  /** Whether a cell has no value. In text, that is the same as being empty. */
  public boolean isNull(int column) {
    return isEmpty(column);
  }

  /** Whether a cell is a list by its type. In text, only semicolons make one. */
  public boolean isList(int column) {
    return false;
  }

  /** The values of a cell that holds several. */
  public List<String> items(int column) {
    return items(text(column));
  }

  /** The values between the semicolons of a text. */
  public static List<String> items(String cell) {
    return Arrays.stream(BETWEEN_ITEMS.split(cell, -1))
        .map(item -> item.replace("\\;", ";").strip())
        .filter(item -> !item.isEmpty())
        .toList();
  }

  public boolean isEmpty(int column) {
    return start(column) == end(column);
  }

  public boolean isBlank(int column) {
    return isEmpty(column) || (bytes()[start(column)] <= ' ' && text(column).isBlank());
  }

  public boolean are(List<String> texts) {
    if (texts.size() != size) {
      return false;
    }
    for (int column = 0; column < size; column++) {
      String text = texts.get(column);
      // The first byte tells most rows apart, without a string for the cell.
      boolean mayBe =
          text.isEmpty()
              || text.charAt(0) > 127
              || (!isEmpty(column) && bytes[start(column)] == text.charAt(0));
      if (!mayBe || !text.equals(text(column))) {
        return false;
      }
    }
    return true;
  }

  public boolean areAllEmpty() {
    for (int column = 0; column < size; column++) {
      if (!isEmpty(column)) {
        return false;
      }
    }
    return true;
  }
}
