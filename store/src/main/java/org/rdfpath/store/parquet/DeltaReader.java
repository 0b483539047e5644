package org.rdfpath.store.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Decodes whole pages in Parquet's DELTA_BINARY_PACKED and DELTA_BYTE_ARRAY encodings. */
final class DeltaReader extends Varints {
  private static final int FIRST_RUNS = 256;

  /** The same bytes, and room to read past their end. Values are cut from these by shifts alone. */
  private long[] words = {};

  // The header of the values that are being read.
  private int miniBlocks;
  private int miniBlockSize;
  private int unread;

  // The block.
  private long minDelta;
  private int widthAt;
  private int widthsLeft;

  // The miniblock, which has so many differences of this width from this bit on.
  private int size;
  private int width;
  private long bit;

  // The runs that have been found.
  private long[] keys = {};
  private int[] starts = {};
  private int runs;

  DeltaReader(byte[] bytes) {
    super(bytes, 0);
  }

  long[] longs(int count) {
    long first = begin(count);
    long[] values = new long[count];
    values[0] = first;
    for (int filled = 1; nextMiniBlock(); filled += size) {
      unpack(values, filled);
    }
    return values;
  }

  /** The values as runs, unless one is below the one before it. */
  KeyPage keys(int count) {
    keys = new long[Math.min(count, FIRST_RUNS)];
    starts = new int[keys.length];
    keys[0] = begin(count);
    runs = 1;
    for (int row = 1; nextMiniBlock(); row += size) {
      if (width != 0 || minDelta != 0) {
        findRuns(row, count);
      }
    }
    int[] ended = Arrays.copyOf(starts, runs + 1);
    ended[runs] = count;
    return new KeyPage(runs == keys.length ? keys : Arrays.copyOf(keys, runs), ended);
  }

  TextPage texts(int count) {
    long[] shared = longs(count);
    long[] own = longs(count);
    int[] prefixes = new int[count];
    int[] offsets = new int[count + 1];
    offsets[0] = at;
    long total = 0;
    long length = 0;
    for (int i = 0; i < count; i++) {
      if (shared[i] < 0 || shared[i] > length || own[i] < 0 || own[i] > bytes.length - offsets[i]) {
        throw new IllegalArgumentException("the length of a string is wrong");
      }
      length = shared[i] + own[i];
      total += length;
      prefixes[i] = (int) shared[i];
      offsets[i + 1] = offsets[i] + (int) own[i];
    }
    return new TextPage(new TextPage.Strings(bytes, offsets, prefixes), total);
  }

  /** The first string of a page, for which no other need be decoded. */
  String firstText(int count) {
    long shared = begin(count);
    skip();
    long own = begin(count);
    skip();
    if (shared != 0 || own < 0 || own > bytes.length - at) {
      throw new IllegalArgumentException("the length of a string is wrong");
    }
    return new String(bytes, at, (int) own, UTF_8);
  }

  /**
   * The string of a page that repeats one, or else null. If only the first string has bytes of its
   * own, none is longer than the one before it, so it is enough to look at the last.
   */
  @Nullable String onlyText(int count) {
    long firstShared = begin(count);
    long lastShared = last(firstShared);
    long own = begin(count);
    skip();
    return own == bytes.length - at && firstShared == 0 && (count == 1 || lastShared == own)
        ? new String(bytes, at, (int) own, UTF_8)
        : null;
  }

  /** Reads the header of some values, and returns the first. */
  private long begin(int count) {
    int blockSize = (int) unsigned();
    miniBlocks = (int) unsigned();
    if (unsigned() != count) {
      throw new IllegalArgumentException("it does not hold " + count + " values");
    }
    miniBlockSize = blockSize / miniBlocks;
    if (miniBlocks < 0 || miniBlockSize <= 0 || miniBlockSize % 8 != 0) {
      throw new IllegalArgumentException("its blocks have a wrong size");
    }
    unread = count - 1;
    widthsLeft = 0;
    return signed();
  }

  private boolean nextMiniBlock() {
    if (unread == 0) {
      return false;
    } else if (widthsLeft == 0) {
      minDelta = signed();
      widthAt = at;
      widthsLeft = miniBlocks;
      at += miniBlocks;
    }
    widthsLeft--;
    width = bytes[widthAt++];
    size = unread < miniBlockSize ? unread : miniBlockSize;
    unread -= size;
    bit = 8L * at;
    if (width < 0 || width > Long.SIZE || bit + (long) size * width > 8L * bytes.length) {
      throw new IllegalArgumentException("it cannot hold values of " + width + " bits");
    }
    at += miniBlockSize / 8 * width;
    return true;
  }

  private void skip() {
    boolean more = true;
    while (more) {
      more = nextMiniBlock();
    }
  }

  private long last(long first) {
    long[] values = new long[Math.min(unread, miniBlockSize) + 1];
    values[0] = first;
    while (nextMiniBlock()) {
      if (width != 0 || minDelta != 0) {
        unpack(values, 1);
        values[0] = values[size];
      }
    }
    return values[0];
  }

  /** Puts the miniblock's values from an index on, after the one that they follow. */
  private void unpack(long[] values, int from) {
    long[] packed = words();
    int bits = width;
    long mask = mask();
    long least = minDelta;
    long value = values[from - 1];
    long position = bit;
    for (int i = from, to = from + size; i < to; i++, position += bits) {
      int word = (int) (position >>> 6);
      // A long's shift takes the lowest six bits of its distance.
      int shift = (int) position;
      value += least + ((packed[word] >>> shift | packed[word + 1] << 1 << ~shift) & mask);
      values[i] = value;
    }
  }

  /** Notes the runs that begin in the miniblock, whose first value is that of a row. */
  private void findRuns(int row, int count) {
    if (runs + size > keys.length) {
      keys = Arrays.copyOf(keys, (int) Math.min(count, 4L * keys.length + size));
      starts = Arrays.copyOf(starts, keys.length);
    }
    long[] packed = words();
    int bits = width;
    long mask = mask();
    long position = bit;
    int run = runs;
    for (int i = row, to = row + size; i < to; i++, position += bits) {
      int word = (int) (position >>> 6);
      int shift = (int) position;
      long delta = minDelta + ((packed[word] >>> shift | packed[word + 1] << 1 << ~shift) & mask);
      if (delta != 0) {
        keys[run] = keys[run - 1] + delta;
        if (keys[run] < keys[run - 1]) {
          throw new IllegalArgumentException("its keys are out of order");
        }
        starts[run++] = i;
      }
    }
    runs = run;
  }

  private long mask() {
    return width == Long.SIZE ? -1 : (1L << width) - 1;
  }

  private long[] words() {
    if (words.length == 0) {
      int whole = bytes.length / Long.BYTES;
      words = new long[whole + 2];
      ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(words, 0, whole);
      for (int i = whole * Long.BYTES; i < bytes.length; i++) {
        words[whole] |= (bytes[i] & 0xffL) << (i % Long.BYTES * Byte.SIZE);
      }
    }
    return words;
  }
}
