package org.rdfpath.jobs.library.decode;

import org.apache.hadoop.conf.Configuration;
import org.rdfpath.store.DataFile;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.Setting;
import org.rdfpath.store.Store;

/**
 * The dictionary, cut into ranges of ids whose pages fit in the cache several at a time.
 *
 * @param width the ids in a range
 * @param cachedPages about how many pages fill the memory that a task has for terms
 */
record DictionaryRanges(long terms, long width, long cachedPages) {
  /** Each range has two buffers while it is read, so this bounds a batch's memory. */
  static final int MAX_RANGES = 512;

  /** So many ranges of average terms fit at once, which leaves room for one of long terms. */
  static final int CACHED_RANGES = 12;

  private static final int TYPICAL_PAGE_BYTES = 128 << 10;

  /** What a decoded page holds for a term besides its text: an offset, its kind and its type. */
  private static final int OVERHEAD_BYTES = 12;

  static DictionaryRanges of(Store store, Configuration conf) {
    long terms = Math.max(1, store.dictionary().all().size());
    long room = Setting.DECODE_BYTES.in(conf, Store.cacheBytes() * 3 / 4);
    long fitting = (long) ((double) room / CACHED_RANGES / termBytes(store));
    long width = Math.max(Math.min(fitting, terms), (terms + MAX_RANGES - 1) / MAX_RANGES);
    return new DictionaryRanges(terms, width, room / TYPICAL_PAGE_BYTES);
  }

  /** About how much of the cache a term takes. */
  static double termBytes(Store store) {
    Manifest manifest = store.manifest();
    // The manifest counts characters, of which some take several bytes even when compressed.
    long stored = manifest.dictionary().stream().mapToLong(DataFile::bytes).sum();
    return OVERHEAD_BYTES
        + (double) Math.max(manifest.termBytes(), stored) / Math.max(1, manifest.terms());
  }

  int count() {
    return (int) ((terms + width - 1) / width);
  }

  /** An id that only a damaged store has goes to the nearest range, whose look-up reports it. */
  int rangeOf(long id) {
    return (int) (Math.max(0, Math.min(id, terms - 1)) / width);
  }

  /** The look-ups of a first batch, which cost about as much as one pass through every page. */
  long firstBatch() {
    return 1 + terms / 8;
  }

  /** The look-ups of a later batch, which bound its files by a few times the dictionary's text. */
  long fullBatch() {
    return 2 * terms;
  }
}
