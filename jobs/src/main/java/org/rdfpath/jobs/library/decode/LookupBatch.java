package org.rdfpath.jobs.library.decode;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.avro.io.Decoder;
import org.jspecify.annotations.Nullable;

/**
 * Answers many look-ups in one pass through the dictionary, and gives the values back in the order
 * of the questions, without sorting anything.
 *
 * <p>Say the ids 900, 3, 901 and 7 are asked for, and the dictionary has two ranges. {@link #ask}
 * puts 3 and 7 in the first range's queue, and 900 and 901 in the second's. {@link #answer} takes
 * one range at a time, whose pages fit in memory, and turns its queue of keys into a queue of
 * values. The caller then calls {@link #take} for 900, 3, 901 and 7, and each value is at the front
 * of its queue.
 */
final class LookupBatch<K, V> implements Closeable {
  /** Neighbouring records share keys, such as a predicate's, and these go in no queue. */
  private static final int RECENT = 64;

  /** After so many ascending keys, a range is being read in order, and needs no queue either. */
  private static final int RUN = 512;

  private final Lookup<K, V> lookup;
  private final SpillFile file = new SpillFile();
  private final List<@Nullable SpillQueue> keys;
  private final List<@Nullable Decoder> values;
  private final long[] counts;

  /** Asking and taking fill the next tables alike, so both know which keys were left off. */
  private final List<@Nullable K> recentKeys = nulls(RECENT);

  private final List<@Nullable V> recentValues = nulls(RECENT);

  private final List<@Nullable K> lastKeys;
  private final long[] runs;

  LookupBatch(Lookup<K, V> lookup) throws IOException {
    this.lookup = lookup;
    this.counts = new long[lookup.ranges().count()];
    this.keys = nulls(counts.length);
    this.values = nulls(counts.length);
    this.lastKeys = nulls(counts.length);
    this.runs = new long[counts.length];
  }

  private static <E> List<@Nullable E> nulls(int size) {
    return new ArrayList<>(Collections.nCopies(size, null));
  }

  /** A queue for the caller's own use, which lasts as long as this batch. */
  SpillQueue newQueue() {
    return new SpillQueue(file);
  }

  void ask(K key) throws IOException {
    if (isRecent(key)) {
      return;
    }
    int range = lookup.rangeOf(key);
    if (!isInRun(key, range)) {
      SpillQueue queue = keys.get(range);
      if (queue == null) {
        queue = newQueue();
        keys.set(range, queue);
      }
      lookup.keys().write(key, queue.encoder());
      counts[range]++;
    }
  }

  /** Looks up all that was asked, and calls {@code tick} as it goes. */
  void answer(Runnable tick) throws IOException {
    for (int range = 0; range < counts.length; range++) {
      SpillQueue asked = keys.set(range, null);
      if (asked != null) {
        Decoder in = asked.rewind();
        SpillQueue found = newQueue();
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
    Collections.fill(lastKeys, null);
    Arrays.fill(runs, 0);
  }

  /** The value of a key. Keys must come exactly as they were asked. */
  V take(K key) throws IOException {
    int slot = slot(key);
    if (!isRecent(key)) {
      int range = lookup.rangeOf(key);
      recentValues.set(slot, isInRun(key, range) ? small(lookup.get(key)) : next(range));
    }
    V value = recentValues.get(slot);
    return value != null ? value : lookup.get(key);
  }

  private @Nullable V small(V value) {
    return lookup.isLarge(value) ? null : value;
  }

  private @Nullable V next(int range) throws IOException {
    Decoder in = requireNonNull(values.get(range));
    return in.readBoolean() ? lookup.values().read(in) : null;
  }

  /**
   * Says whether a key continues a long run of ascending keys in its range. Other keys may come
   * between those of a run, and end it only if they outnumber them.
   */
  private boolean isInRun(K key, int range) {
    K last = lastKeys.get(range);
    boolean follows = last != null && lookup.follows(key, last);
    runs[range] = follows ? Math.min(2 * RUN, runs[range] + 1) : Math.max(0, runs[range] - 1);
    if (follows || runs[range] == 0) {
      lastKeys.set(range, key);
    }
    return follows && runs[range] > RUN;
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
