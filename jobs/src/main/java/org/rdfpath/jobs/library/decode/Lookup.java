package org.rdfpath.jobs.library.decode;

/** One direction of the dictionary: it gives a value for a key, and says where it will read. */
interface Lookup<K, V> {
  DictionaryRanges ranges();

  /** The range whose pages {@link #get} reads for a key. */
  int rangeOf(K key);

  V get(K key);

  /** Whether a key is known to lie just after another, and so most often on the same page. */
  default boolean follows(K key, K earlier) {
    return false;
  }

  /** Whether a value is so large that copying it would cost as much as reading its page again. */
  boolean isLarge(V value);

  SpillQueue.Coder<K> keys();

  SpillQueue.Coder<V> values();
}
