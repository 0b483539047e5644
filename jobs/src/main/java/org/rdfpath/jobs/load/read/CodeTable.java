package org.rdfpath.jobs.load.read;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * A table from longs to the numbers of terms, for the values that typed tables hold in 64 bits.
 *
 * <p>Ids mostly count up from 0, so small keys are the indexes of an array, which grows while at
 * least one in 16 of its places is used. Any other key goes into a hash table with linear probing.
 * The look-ups miss the processor's cache, and are most of the work of reading a table of edges:
 * this takes one miss for each, where {@link TokenTable} takes two.
 */
public final class CodeTable {
  private static final int MAX_PLACES_PER_KEY = 16;
  private static final int FIRST_SLOTS = 8;
  private static final int MAX_PLACES = 1 << 28;

  private final LongConsumer growth;

  /** By key, its number plus 1; or 0. */
  private int[] small = {};

  /** Pairs of a key and its number plus 1, which is 0 in a free slot. */
  private long[] slots = {0, 0};

  private int hashed;
  private long size;

  /** An empty table, which tells by how many bytes it grows. */
  CodeTable(LongConsumer growth) {
    this.growth = growth;
  }

  /** The key's number, or {@link TokenTable#ABSENT}. */
  public int get(long key) {
    return (isSmall(key) ? small[(int) key] : (int) slots[slotOf(key) + 1]) - 1;
  }

  private boolean isSmall(long key) {
    return key >= 0 && key < small.length;
  }

  /** Adds a key that is absent. */
  public void put(long key, int number) {
    long room = Math.min(MAX_PLACES, MAX_PLACES_PER_KEY * ++size);
    // The array at least doubles, so that it is seldom copied.
    if (key >= small.length && key < room / 2) {
      int length = (int) (2 * key + 1);
      growth.accept((long) Integer.BYTES * (length - small.length));
      small = Arrays.copyOf(small, length);
      rehash(slots.length);
    }
    insert(key, number + 1);
    if (4 * hashed > slots.length) {
      rehash(Math.max(2 * FIRST_SLOTS, 2 * slots.length));
    }
  }

  private void insert(long key, int entry) {
    if (isSmall(key)) {
      small[(int) key] = entry;
    } else {
      int slot = slotOf(key);
      slots[slot] = key;
      slots[slot + 1] = entry;
      hashed++;
    }
  }

  /** Puts the hashed keys in their places anew, which for some may now be in the array. */
  private void rehash(int length) {
    long[] old = slots;
    growth.accept((long) Long.BYTES * (length - old.length));
    slots = new long[length];
    hashed = 0;
    for (int slot = 0; slot < old.length; slot += 2) {
      if (old[slot + 1] != 0) {
        insert(old[slot], (int) old[slot + 1]);
      }
    }
  }

  /** Where a key is, or would go. */
  private int slotOf(long key) {
    int slot = (int) HashCommon.mix(key) & (slots.length - 2);
    while (slots[slot + 1] != 0 && slots[slot] != key) {
      slot = (slot + 2) & (slots.length - 2);
    }
    return slot;
  }

  void clear() {
    small = new int[0];
    slots = new long[2];
    hashed = 0;
    size = 0;
  }
}
