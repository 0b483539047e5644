package org.rdfpath.store.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * A page of strings in UTF-8. String i is the first {@code shared[i]} bytes of the string before
 * it, and then the bytes between offsets i and i + 1.
 *
 * @param shared empty if every string is written out, as in all but very large pages
 */
public record TextPage(byte[] bytes, int[] offsets, int[] shared) {

  public String get(int row) {
    int own = offsets[row + 1] - offsets[row];
    if (shared.length == 0) {
      return new String(bytes, offsets[row], own, UTF_8);
    }
    byte[] text = new byte[shared[row] + own];
    int missing = text.length;
    for (int i = row; missing > 0; i--) {
      if (shared[i] < missing) {
        System.arraycopy(bytes, offsets[i], text, shared[i], missing - shared[i]);
        missing = shared[i];
      }
    }
    return new String(text, UTF_8);
  }

  /** True only if the string is the same as the one before it. */
  boolean repeatsPrevious(int row) {
    if (shared.length > 0) {
      return offsets[row] == offsets[row + 1]
          && shared[row] == shared[row - 1] + offsets[row] - offsets[row - 1];
    }
    return Arrays.equals(
        bytes, offsets[row - 1], offsets[row], bytes, offsets[row], offsets[row + 1]);
  }
}
