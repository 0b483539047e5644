package org.rdfpath.jobs.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.LongToIntFunction;

/**
 * A set of ids for a search within one task. It is a bitmap whose pages of 512 ids exist only once
 * they hold a member, so its size follows what the search has reached and not the store's number of
 * terms. Emptying it takes no longer than filling it did, so a task can use one for millions of
 * small searches. A compressed bitmap would search for its container at every edge.
 */
public final class NodeSet {
  private static final int PAGE_BITS = 9;
  private static final int PAGE_WORDS = 8;

  /** For each page, where its words begin. A page with no member has 0, where all words are 0. */
  private int[] offsets = new int[0];

  private long[] words = new long[2 * PAGE_WORDS];
  private final IntArrayList usedPages = new IntArrayList();

  /** Adds an id, and says whether it is new. */
  public boolean add(long id) {
    int page = (int) (id >> PAGE_BITS);
    int offset = page < offsets.length ? offsets[page] : 0;
    int word = (offset == 0 ? allocate(page) : offset) + ((int) (id >> 6) & (PAGE_WORDS - 1));
    long old = words[word];
    words[word] = old | 1L << id;
    return (old & 1L << id) == 0;
  }

  public boolean contains(long id) {
    return (words[word(id)] & 1L << id) != 0;
  }

  private int word(long id) {
    int page = (int) (id >> PAGE_BITS);
    return (page < offsets.length ? offsets[page] : 0) + ((int) (id >> 6) & (PAGE_WORDS - 1));
  }

  private int allocate(int page) {
    usedPages.add(page);
    offsets = IntArrays.grow(offsets, page + 1);
    offsets[page] = usedPages.size() * PAGE_WORDS;
    words = LongArrays.grow(words, offsets[page] + PAGE_WORDS);
    return offsets[page];
  }

  public void clear() {
    for (int i = 0; i < usedPages.size(); i++) {
      offsets[usedPages.getInt(i)] = 0;
    }
    Arrays.fill(words, PAGE_WORDS, (usedPages.size() + 1) * PAGE_WORDS, 0);
    usedPages.clear();
  }

  /** The members in ascending order. */
  public long[] toArray() {
    long size = 0;
    for (int word = 0; word < (usedPages.size() + 1) * PAGE_WORDS; word++) {
      size += Long.bitCount(words[word]);
    }
    long[] ids = new long[Math.toIntExact(size)];
    int next = 0;
    for (int page : usedPages.intStream().sorted().toArray()) {
      for (int word = 0; word < PAGE_WORDS; word++) {
        for (long bits = words[offsets[page] + word]; bits != 0; bits &= bits - 1) {
          ids[next++] = ((long) page << PAGE_BITS) + 64L * word + Long.numberOfTrailingZeros(bits);
        }
      }
    }
    return ids;
  }

  /** For each member, its index in {@link #toArray}. The set must not change afterwards. */
  public LongToIntFunction ranks() {
    int[] before = new int[words.length];
    int count = 0;
    for (int page : usedPages.intStream().sorted().toArray()) {
      for (int word = offsets[page]; word < offsets[page] + PAGE_WORDS; word++) {
        before[word] = count;
        count += Long.bitCount(words[word]);
      }
    }
    return id -> before[word(id)] + Long.bitCount(words[word(id)] & ((1L << id) - 1));
  }
}
