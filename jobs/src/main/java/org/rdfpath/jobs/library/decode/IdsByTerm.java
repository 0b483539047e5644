package org.rdfpath.jobs.library.decode;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.store.term.SortKeys;

/** Gives the ids of terms, or a negative number for those that the store lacks. */
public final class IdsByTerm implements Lookup<RdfTerm, Long> {
  private static final long ABSENT = -1;
  private static final int MAX_RECENT = 10_000;
  private static final int MAX_RECENT_LENGTH = 100;

  /** A key that is cut short sends a few terms to the next range, where they are found as well. */
  private static final int BOUNDARY_BYTES = 1024;

  private final Dictionary dictionary;
  private final DictionaryRanges ranges;

  /** The sort key at which each range begins, once it has been needed. */
  private final byte[] @Nullable [] boundaries;

  /** Computed values, counts above all, repeat; each is looked for in the dictionary once. */
  private final Map<RdfTerm, Long> recent = new HashMap<>();

  public IdsByTerm(Store store, Configuration conf) {
    this.dictionary = store.dictionary();
    this.ranges = DictionaryRanges.of(store, conf);
    this.boundaries = new byte[ranges.count()][];
  }

  @Override
  public DictionaryRanges ranges() {
    return ranges;
  }

  @Override
  public int rangeOf(RdfTerm term) {
    byte[] key = SortKeys.of(term);
    int low = 0;
    int high = boundaries.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (Arrays.compareUnsigned(boundary(middle), key) <= 0) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private byte[] boundary(int range) {
    byte[] key = boundaries[range];
    if (key == null) {
      key = SortKeys.of(dictionary.term(range * ranges.width()));
      key = Arrays.copyOf(key, Math.min(key.length, BOUNDARY_BYTES));
      boundaries[range] = key;
    }
    return key;
  }

  @Override
  public Long get(RdfTerm term) {
    if (recent.size() == MAX_RECENT) {
      recent.clear();
    }
    return term.value().length() > MAX_RECENT_LENGTH
        ? search(term)
        : recent.computeIfAbsent(term, this::search);
  }

  private Long search(RdfTerm term) {
    return dictionary.id(term).orElse(ABSENT);
  }

  @Override
  public boolean isLarge(Long id) {
    return false;
  }

  @Override
  public SpillQueue.Coder<RdfTerm> keys() {
    return SpillQueue.TERMS;
  }

  @Override
  public SpillQueue.Coder<Long> values() {
    return SpillQueue.IDS;
  }
}
