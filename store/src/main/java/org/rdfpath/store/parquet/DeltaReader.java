package org.rdfpath.store.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;

/** Decodes whole pages in Parquet's DELTA_BINARY_PACKED and DELTA_BYTE_ARRAY encodings. */
final class DeltaReader {
  /**
   * The most bytes to which a page's strings are written out. Parquet bounds a page by its encoded
   * size, and long strings that begin alike can be gigabytes more than that.
   */
  static final int MAX_WRITTEN_OUT = 16 << 20;

  private static final int[] NOTHING_SHARED = {};

  /** A page of differences this small overflows at most once, and then ends below its start. */
  private static final int SAFE_BITS = 30;

  private final byte[] bytes;
  private final ByteBuffer words;
  private int at;
  private boolean mayFall;

  DeltaReader(byte[] bytes) {
    this.bytes = bytes;
    this.words =
        ByteBuffer.wrap(bytes.length < Long.BYTES ? Arrays.copyOf(bytes, Long.BYTES) : bytes)
            .order(ByteOrder.LITTLE_ENDIAN);
  }

  long[] longs(int count) {
    int blockSize = (int) unsigned();
    int miniBlocks = (int) unsigned();
    if (unsigned() != count) {
      throw new IllegalArgumentException("it does not hold " + count + " values");
    }
    int miniBlockSize = blockSize / miniBlocks;
    if (miniBlockSize <= 0 || miniBlockSize % 8 != 0) {
      throw new IllegalArgumentException("its blocks have a wrong size");
    }
    long[] values = new long[count];
    values[0] = signed();
    int filled = 1;
    while (filled < count) {
      long minDelta = signed();
      int widths = at;
      at += miniBlocks;
      for (int miniBlock = 0; miniBlock < miniBlocks && filled < count; miniBlock++) {
        int width = bytes[widths + miniBlock];
        if (width < 0 || width > Long.SIZE) {
          throw new IllegalArgumentException("it has values of " + width + " bits");
        }
        mayFall |= minDelta >>> SAFE_BITS != 0 || width > SAFE_BITS;
        int end = Math.min(count, filled + miniBlockSize);
        unpack(values, filled, end, width, minDelta);
        at += miniBlockSize * width / 8;
        filled = end;
      }
    }
    return values;
  }

  /** As {@link #longs}, unless a value is below the one before it. */
  long[] ascendingLongs(int count) {
    long[] values = longs(count);
    // Each block gives its least difference, so sorted ids need no second pass.
    if (mayFall || values[count - 1] < values[0]) {
      for (int i = 1; i < count; i++) {
        if (values[i] < values[i - 1]) {
          throw new IllegalArgumentException("its keys are out of order");
        }
      }
    }
    return values;
  }

  private void unpack(long[] values, int from, int to, int width, long minDelta) {
    Objects.checkFromIndexSize(at, ((long) (to - from) * width + 7) / 8, bytes.length);
    long mask = width == Long.SIZE ? -1 : (1L << width) - 1;
    long value = values[from - 1];
    int lastWord = words.limit() - Long.BYTES;
    long bit = 8L * at;
    for (int i = from; i < to; i++, bit += width) {
      int word = Math.min((int) (bit >>> 3), lastWord);
      int shift = (int) (bit - 8L * word);
      long delta = words.getLong(word) >>> shift;
      if (shift + width > Long.SIZE) {
        delta |= (bytes[word + Long.BYTES] & 0xffL) << (Long.SIZE - shift);
      }
      value += minDelta + (delta & mask);
      values[i] = value;
    }
  }

  TextPage texts(int count) {
    long[] shared = longs(count);
    long[] own = longs(count);
    int[] offsets = new int[count + 1];
    long total = 0;
    long length = 0;
    for (int i = 0; i < count; i++) {
      if (shared[i] < 0 || shared[i] > length || own[i] < 0 || own[i] > bytes.length) {
        throw new IllegalArgumentException("the length of a string is wrong");
      }
      length = shared[i] + own[i];
      total += length;
      offsets[i + 1] = (int) total;
    }
    if (total > MAX_WRITTEN_OUT) {
      return asStored(shared, own);
    }
    byte[] text = new byte[offsets[count]];
    for (int i = 0; i < count && text.length > 0; i++) {
      System.arraycopy(text, offsets[Math.max(0, i - 1)], text, offsets[i], (int) shared[i]);
      System.arraycopy(bytes, at, text, offsets[i] + (int) shared[i], (int) own[i]);
      at += (int) own[i];
    }
    return new TextPage(text, offsets, NOTHING_SHARED);
  }

  private TextPage asStored(long[] shared, long[] own) {
    int[] offsets = new int[own.length + 1];
    offsets[0] = at;
    for (int i = 0; i < own.length; i++) {
      offsets[i + 1] = Math.toIntExact(offsets[i] + own[i]);
    }
    Objects.checkFromToIndex(at, offsets[own.length], bytes.length);
    return new TextPage(bytes, offsets, Arrays.stream(shared).mapToInt(Math::toIntExact).toArray());
  }

  private long unsigned() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte b = bytes[at++];
      value |= (long) (b & 0x7f) << shift;
      if (b >= 0) {
        return value;
      }
    }
  }

  private long signed() {
    long zigzag = unsigned();
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }
}
