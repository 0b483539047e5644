package org.rdfpath.store.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * A page of strings in UTF-8. Parquet stores them front-coded: each string is the length of the
 * prefix that it shares with the one before, and then the rest. So {@code apple, apply} is stored
 * as {@code (0, apple) (4, y)}.
 *
 * <p>A look-up wants few strings, so the page stays in that form and pieces each together on
 * demand. Once more than a few have been asked for, it writes all of them out in full. Threads may
 * share it.
 */
public final class TextPage {
  /**
   * The most bytes to which a page's strings are written out. Parquet bounds a page by its encoded
   * size, and long strings that begin alike can be gigabytes more than that.
   */
  private static final int MAX_WRITTEN_OUT = 16 << 20;

  /** Piecing so many strings together takes about as long as writing all out. */
  private static final int FEW = 24;

  /**
   * String i is the first {@code shared[i]} bytes of the string before it, and then the bytes
   * between offsets i and i + 1.
   *
   * @param shared empty if every string is written out
   */
  record Strings(byte[] bytes, int[] offsets, int[] shared) {
    String get(int row) {
      if (shared.length == 0) {
        return new String(bytes, offsets[row], own(row), UTF_8);
      }
      byte[] text = new byte[shared[row] + own(row)];
      int missing = text.length;
      for (int i = row; missing > 0; i--) {
        if (shared[i] < missing) {
          System.arraycopy(bytes, offsets[i], text, shared[i], missing - shared[i]);
          missing = shared[i];
        }
      }
      return new String(text, UTF_8);
    }

    private int own(int row) {
      return offsets[row + 1] - offsets[row];
    }

    private Strings writtenOut(int total) {
      byte[] text = new byte[total];
      int[] starts = new int[offsets.length];
      for (int i = 0; i < shared.length; i++) {
        System.arraycopy(text, starts[Math.max(0, i - 1)], text, starts[i], shared[i]);
        System.arraycopy(bytes, offsets[i], text, starts[i] + shared[i], own(i));
        starts[i + 1] = starts[i] + shared[i] + own(i);
      }
      return new Strings(text, starts, new int[0]);
    }

    private boolean repeatsPrevious(int row) {
      return shared.length > 0
          ? own(row) == 0 && shared[row] == shared[row - 1] + own(row - 1)
          : Arrays.equals(
              bytes, offsets[row - 1], offsets[row], bytes, offsets[row], offsets[row + 1]);
    }
  }

  private final long total;

  // Threads may lose each other's counts, or both write the page out, to no harm.
  private Strings strings;
  private int asked;

  /** A page whose strings have {@code total} bytes in full. */
  TextPage(Strings stored, long total) {
    this.strings = stored;
    this.total = total;
  }

  public String get(int row) {
    Strings now = strings;
    if (now.shared.length > 0 && total <= MAX_WRITTEN_OUT && ++asked > FEW) {
      now = now.writtenOut((int) total);
      strings = now;
    }
    return now.get(row);
  }

  /** True only if the string is the same as the one before it. */
  boolean repeatsPrevious(int row) {
    return strings.repeatsPrevious(row);
  }

  /** About how much heap it takes, in the larger of its two forms. */
  long bytes() {
    Strings now = strings;
    return 128L
        + 4L * now.offsets.length
        + Math.max(now.bytes.length + 4L * now.shared.length, total > MAX_WRITTEN_OUT ? 0 : total);
  }
}
