package org.rdfpath.jobs.load.table.typed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.cells.BadTable;
import org.rdfpath.jobs.load.table.cells.Cells;
import org.rdfpath.jobs.load.table.cells.Coding;
import org.rdfpath.jobs.load.table.cells.Dialect;

/**
 * The cells of one row of a typed table at a time. Unlike text, such a row tells a null from an
 * empty string, and has true lists.
 */
public final class TypedCells extends Cells {
  /** Stays below the size of a term, even if every byte is percent-encoded. */
  private static final int MAX_ROW_BYTES = 16 << 20;

  private final List<Field> fields;
  private final boolean[] present;
  private final @Nullable Coding[] codings;
  private final long[] codes;
  private final int[] bounds;

  /** The values of each column of lists; null for any other column. */
  private final List<@Nullable List<String>> lists = new ArrayList<>();

  private byte[] bytes = new byte[256];
  private int used;
  private @Nullable String flaw;

  public TypedCells(List<Field> fields) {
    super(new Dialect(',', false));
    this.fields = fields;
    this.present = new boolean[fields.size()];
    this.codings = new Coding[fields.size()];
    this.codes = new long[fields.size()];
    this.bounds = new int[2 * fields.size()];
    fields.forEach(field -> lists.add(field.list() ? new ArrayList<>() : null));
  }

  /** Moves to a row of nulls. */
  void clear() {
    Arrays.fill(present, false);
    used = 0;
    flaw = null;
  }

  /** Gives a cell its value, or adds one to its list. */
  void add(int column, Coding coding, long bits) {
    if (lists.get(column) == null) {
      present[column] = true;
      codings[column] = coding;
      codes[column] = bits;
      return;
    }
    try {
      add(column, coding.text(bits));
    } catch (BadTable e) {
      flaw = e.problem();
    }
  }

  void add(int column, String text) {
    add(column, ByteBuffer.wrap(text.getBytes(UTF_8)));
  }

  /** The same for a text that should be in UTF-8. */
  void add(int column, ByteBuffer text) {
    int length = text.remaining();
    if (length > MAX_ROW_BYTES - used) {
      flaw = "a row is longer than the limit of " + (MAX_ROW_BYTES >> 20) + " MiB";
      return;
    }
    int start = append(text);
    if (!Utf8.isWellFormed(bytes, start, length)) {
      flaw = "the value of " + fields.get(column).name() + " is not valid UTF-8";
      return;
    }
    List<String> items = lists.get(column);
    if (items != null) {
      if (!present[column]) {
        items.clear();
      }
      items.add(new String(bytes, start, length, UTF_8));
    }
    // The text of a whole list is that of its first value, which is all that a guess needs.
    if (!present[column]) {
      point(column, start);
    }
  }

  /** Makes one of the values of a list the text of its cell. */
  public void choose(int column, String item) {
    point(column, append(ByteBuffer.wrap(item.getBytes(UTF_8))));
  }

  private int append(ByteBuffer text) {
    int start = used;
    used += text.remaining();
    if (used > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * used);
    }
    text.get(text.position(), bytes, start, used - start);
    return start;
  }

  private void point(int column, int start) {
    present[column] = true;
    codings[column] = null;
    bounds[2 * column] = start;
    bounds[2 * column + 1] = used;
  }

  /** Throws if a value of this row could not be read. */
  public void requireWhole() {
    if (flaw != null) {
      throw new BadTable(flaw);
    }
  }

  @Override
  public int size() {
    return present.length;
  }

  @Override
  public byte[] bytes() {
    return bytes;
  }

  @Override
  public int start(int column) {
    return bounds[2 * column];
  }

  @Override
  public int end(int column) {
    return bounds[2 * column + 1];
  }

  @Override
  public @Nullable Coding coding(int column) {
    return present[column] ? codings[column] : null;
  }

  @Override
  public long code(int column) {
    return codes[column];
  }

  @Override
  public String text(int column) {
    Coding coding = coding(column);
    return coding != null ? coding.text(codes[column]) : present[column] ? super.text(column) : "";
  }

  @Override
  public boolean isNull(int column) {
    return !present[column];
  }

  @Override
  public boolean isEmpty(int column) {
    return !present[column] || (codings[column] == null && super.isEmpty(column));
  }

  @Override
  public boolean isBlank(int column) {
    return !present[column] || (codings[column] == null && super.isBlank(column));
  }

  @Override
  public boolean isList(int column) {
    return lists.get(column) != null;
  }

  @Override
  public List<String> items(int column) {
    List<String> items = lists.get(column);
    return items == null || !present[column] ? super.items(column) : items;
  }

  /** The cells as text, with a value that has none left empty. */
  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int column = 0; column < size(); column++) {
      try {
        texts.add(text(column));
      } catch (BadTable e) {
        texts.add("");
      }
    }
    return texts;
  }
}
