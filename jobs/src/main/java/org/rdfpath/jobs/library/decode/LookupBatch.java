package org.rdfpath.jobs.library.decode;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.avro.io.Decoder;
import org.jspecify.annotations.Nullable;

/**
 * Look-ups that are answered together, one range of the dictionary at a time, so that no page is
 * read twice. The keys of each range go on a tape, and so do their values. A caller that takes the
 * values in the order in which it asked finds each at the front of its tape, so nothing is sorted.
 */
final class LookupBatch<K, V> implements Closeable {
  /** Neighbouring records share keys, such as a predicate's, and these go on no tape. */
  private static final int RECENT = 64;

  private final Lookup<K, V> lookup;
  private final TapeFile file = new TapeFile();
  private final List<@Nullable Tape> keys;
  private final List<@Nullable Decoder> values;
  private final long[] counts;

  /** Asking and taking fill this table alike, so both know which keys were left off. */
  private final List<@Nullable K> recentKeys = nulls(RECENT);

  private final List<@Nullable V> recentValues = nulls(RECENT);

  LookupBatch(Lookup<K, V> lookup) throws IOException {
    this.lookup = lookup;
    this.counts = new long[lookup.ranges().count()];
    this.keys = nulls(counts.length);
    this.values = nulls(counts.length);
  }

  private static <E> List<@Nullable E> nulls(int size) {
    return new ArrayList<>(Collections.nCopies(size, null));
  }

  /** A tape for the caller's own use, which lasts as long as this batch. */
  Tape newTape() {
    return new Tape(file);
  }

  void ask(K key) throws IOException {
    if (!isRecent(key)) {
      int range = lookup.rangeOf(key);
      Tape tape = keys.get(range);
      if (tape == null) {
        tape = newTape();
        keys.set(range, tape);
      }
      lookup.keys().write(key, tape.encoder());
      counts[range]++;
    }
  }

  /** Looks up all that was asked, and calls {@code tick} as it goes. */
  void answer(Runnable tick) throws IOException {
    for (int range = 0; range < counts.length; range++) {
      Tape asked = keys.set(range, null);
      if (asked != null) {
        Decoder in = asked.rewind();
        Tape found = newTape();
        for (long i = 0; i < counts[range]; i++) {
          tick.run();
          V value = lookup.get(lookup.keys().read(in));
          boolean copied = !lookup.isLarge(value);
          found.encoder().writeBoolean(copied);
          if (copied) {
            lookup.values().write(value, found.encoder());
          }
        }
        values.set(range, found.rewind());
      }
    }
    Collections.fill(recentKeys, null);
  }

  /** The value of a key. Keys must come exactly as they were asked. */
  V take(K key) throws IOException {
    int slot = slot(key);
    if (!isRecent(key)) {
      Decoder in = requireNonNull(values.get(lookup.rangeOf(key)));
      recentValues.set(slot, in.readBoolean() ? lookup.values().read(in) : null);
    }
    V value = recentValues.get(slot);
    return value != null ? value : lookup.get(key);
  }

  /** Whether a key was the last in its slot, which it is from now on. */
  private boolean isRecent(K key) {
    return key.equals(recentKeys.set(slot(key), key));
  }

  private int slot(K key) {
    return key.hashCode() & (RECENT - 1);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
