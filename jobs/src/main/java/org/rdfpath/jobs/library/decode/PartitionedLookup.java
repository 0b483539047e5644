package org.rdfpath.jobs.library.decode;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.avro.io.Decoder;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;

/**
 * Looks keys up in a dictionary that does not fit in memory, and keeps the order of the records.
 *
 * <p>It begins by looking each key up as its record comes. That is enough for few records, and for
 * ids that ascend or lie close together. Once it has missed the cache about as often as the cache
 * has pages, it turns to the method of a partitioned (Grace) hash join: the records wait in a
 * {@link SpillQueue}, while a {@link LookupBatch} answers all their keys in one pass through the
 * dictionary.
 *
 * <p>The misses are counted in a model of the cache, and not in the real one, which threads share.
 * So the turn depends on the records alone, and every attempt at a task gives the same output.
 */
final class PartitionedLookup<T, K, V, R> implements Sink<T>, Closeable {
  private final Lookup<K, V> lookup;
  private final RecordType<T> type;
  private final Function<T, List<K>> keys;
  private final BiFunction<T, List<V>, R> result;
  private final Sink<R> out;
  private final Runnable tick;

  /** For each range, the count of misses when it last came into the cache; 0 if it never did. */
  private final long[] cachedAt;

  private long misses;
  private long batchLimit;
  private @Nullable Waiting waiting;

  PartitionedLookup(
      Lookup<K, V> lookup,
      RecordType<T> type,
      Function<T, List<K>> keys,
      BiFunction<T, List<V>, R> result,
      Sink<R> out,
      Runnable tick) {
    this.lookup = lookup;
    this.type = type;
    this.keys = keys;
    this.result = result;
    this.out = out;
    this.tick = tick;
    this.cachedAt = new long[lookup.ranges().count()];
    this.batchLimit = lookup.ranges().firstBatch();
  }

  @Override
  public void accept(T record) throws IOException {
    List<K> wanted = keys.apply(record);
    if (misses <= lookup.ranges().cachedPages()) {
      List<V> values = new ArrayList<>(wanted.size());
      for (K key : wanted) {
        countMiss(lookup.rangeOf(key));
        values.add(lookup.get(key));
      }
      out.accept(result.apply(record, values));
      return;
    }
    if (waiting == null) {
      waiting = new Waiting();
    }
    if (waiting.add(record, wanted) >= batchLimit) {
      batchLimit = lookup.ranges().fullBatch();
      finish();
    }
  }

  private void countMiss(int range) {
    if (cachedAt[range] == 0 || misses - cachedAt[range] >= DictionaryRanges.CACHED_RANGES) {
      cachedAt[range] = ++misses;
    }
  }

  @Override
  public void finish() throws IOException {
    try {
      if (waiting != null) {
        waiting.passOn();
      }
    } finally {
      close();
    }
  }

  @Override
  public void close() throws IOException {
    if (waiting != null) {
      waiting.batch.close();
      waiting = null;
    }
  }

  /** The records of one batch. */
  private final class Waiting {
    private final AvroCodec<T> codec = new AvroCodec<>(type);
    private final LookupBatch<K, V> batch = new LookupBatch<>(lookup);
    private final SpillQueue queue = batch.newQueue();
    private long records;
    private long lookups;

    Waiting() throws IOException {}

    /** Adds a record, and returns the size of the batch. */
    long add(T record, List<K> wanted) throws IOException {
      codec.write(record, queue.encoder());
      for (K key : wanted) {
        batch.ask(key);
      }
      records++;
      lookups += Math.max(1, wanted.size());
      return lookups;
    }

    void passOn() throws IOException {
      batch.answer(tick);
      Decoder in = queue.rewind();
      for (long i = 0; i < records; i++) {
        tick.run();
        T record = codec.read(in);
        List<K> wanted = keys.apply(record);
        List<V> values = new ArrayList<>(wanted.size());
        for (K key : wanted) {
          values.add(batch.take(key));
        }
        out.accept(result.apply(record, values));
      }
    }
  }
}
