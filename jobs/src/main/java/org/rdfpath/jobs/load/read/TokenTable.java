package org.rdfpath.jobs.load.read;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * A hash table from byte strings to numbers, with open addressing and linear probing. All keys lie
 * in one array, so neither a key nor a look-up makes an object. Readers use it to get a term's
 * number straight from the bytes of the input.
 */
public final class TokenTable {
  public static final int ABSENT = -1;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long MIX = 0x9E3779B97F4A7C15L;
  private static final int HEADER = 8;

  /** Entries in turn: a token's length and number, then its bytes. */
  private byte[] arena = new byte[1 << 12];

  private int used = 1;

  /** Each slot is a token's hash above its place in the arena, or 0 when free. */
  private long[] slots = new long[1 << 8];

  private int size;
  private long clearings;
  private long codeBytes;
  private final Map<Object, CodeTable> codes = new HashMap<>();
  private final Map<Object, Integer> spaces = new HashMap<>();

  /** A lasting number for a kind of token, with which a reader keeps equal bytes apart. */
  public int space(Object kind) {
    return spaces.computeIfAbsent(kind, unseen -> spaces.size());
  }

  /**
   * A table beside this one for a kind of token that is a long. It is counted and cleared with
   * this.
   */
  public CodeTable codes(Object kind) {
    return codes.computeIfAbsent(kind, unseen -> new CodeTable(grown -> codeBytes += grown));
  }

  /** How often the table was cleared. A number holds only while this stays the same. */
  public long clearings() {
    return clearings;
  }

  public int get(byte[] bytes, int from, int to) {
    int hash = hash(bytes, from, to);
    for (int slot = hash & (slots.length - 1);
        slots[slot] != 0;
        slot = (slot + 1) & (slots.length - 1)) {
      if ((int) (slots[slot] >> Integer.SIZE) == hash) {
        int at = (int) slots[slot];
        long header = (long) LONGS.get(arena, at);
        if (Arrays.equals(
            arena, at + HEADER, at + HEADER + (int) (header >> Integer.SIZE), bytes, from, to)) {
          return (int) header;
        }
      }
    }
    return ABSENT;
  }

  public void put(byte[] bytes, int from, int to, int number) {
    int length = to - from;
    if (used + HEADER + length > arena.length) {
      arena = Arrays.copyOf(arena, used + used / 2 + HEADER + length);
    }
    LONGS.set(arena, used, (long) length << Integer.SIZE | number);
    System.arraycopy(bytes, from, arena, used + HEADER, length);
    insert((long) hash(bytes, from, to) << Integer.SIZE | used);
    used += HEADER + length;
    if (++size * 2 > slots.length) {
      long[] old = slots;
      slots = new long[old.length * 2];
      for (long entry : old) {
        if (entry != 0) {
          insert(entry);
        }
      }
    }
  }

  /** The heap that the entries take. */
  public long bytes() {
    return used + 24L * size + codeBytes;
  }

  public void clear() {
    Arrays.fill(slots, 0);
    used = 1;
    size = 0;
    codes.values().forEach(CodeTable::clear);
    codeBytes = 0;
    clearings++;
  }

  private void insert(long entry) {
    int slot = (int) (entry >> Integer.SIZE) & (slots.length - 1);
    while (slots[slot] != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = entry;
  }

  private static int hash(byte[] bytes, int from, int to) {
    long hash = (long) to - from;
    int at = from;
    for (; at + Long.BYTES <= to; at += Long.BYTES) {
      hash = Long.rotateLeft((hash ^ (long) LONGS.get(bytes, at)) * MIX, 29);
    }
    for (; at < to; at++) {
      hash = hash * 257 + bytes[at];
    }
    return (int) ((hash * MIX) >> Integer.SIZE);
  }
}
