package org.rdfpath.jobs.dataflow;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Hash aggregation within one task, which MapReduce calls an in-mapper combiner. It merges the
 * records of each group before they are shuffled or written: {@code (a, 1) (b, 1) (a, 1)} leave as
 * {@code (a, 2) (b, 1)}.
 *
 * <p>When the table fills the task's buffer, it is emptied and starts again. So a group may still
 * leave as several records, and an exact result needs a shuffle and {@link MergeSorted} afterwards.
 */
public record Combine<T>(RecordType<T> type, Rule<T> rule) implements Operator<T, T> {
  private static final int ENTRY_BYTES = 32;

  /** Which records form a group, and how two of them become one. */
  public interface Rule<T> extends Serializable {
    int hash(T record);

    boolean sameGroup(T left, T right);

    /** One record for both, which may be either of them. */
    T merge(T left, T right);

    /** Whether a merged record can be much larger than either of its parts. */
    default boolean grows() {
      return false;
    }
  }

  @Override
  public Sink<T> open(Task task, Sink<T> out) {
    return open(task.bufferBytes(), out);
  }

  /** Likewise, within so many bytes. */
  public Sink<T> open(long capacityBytes, Sink<T> out) {
    return new Table(capacityBytes, out);
  }

  /**
   * An open-addressing table whose one probe both finds a group and replaces its record. A map
   * would also hold each group's first record, as its key.
   */
  private final class Table implements Sink<T> {
    private final long capacityBytes;
    private final Sink<T> out;
    private final boolean grows = rule.grows();
    private final List<T> records = new ArrayList<>();

    /** Each slot is a record's hash above its index plus one, or 0 when free. */
    private long[] slots = new long[64];

    private long bytes;

    Table(long capacityBytes, Sink<T> out) {
      this.capacityBytes = capacityBytes;
      this.out = out;
    }

    @Override
    public void accept(T record) throws IOException {
      int hash = HashCommon.mix(rule.hash(record));
      int slot = hash & (slots.length - 1);
      for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
        int index = (int) slots[slot] - 1;
        if ((int) (slots[slot] >> Integer.SIZE) == hash
            && rule.sameGroup(records.get(index), record)) {
          T before = records.set(index, rule.merge(records.get(index), record));
          if (grows) {
            bytes += type.bytes(records.get(index)) - type.bytes(before);
            if (bytes > capacityBytes) {
              finish();
            }
          }
          return;
        }
      }
      records.add(record);
      slots[slot] = (long) hash << Integer.SIZE | records.size();
      bytes += type.bytes(record) + ENTRY_BYTES;
      if (bytes > capacityBytes) {
        finish();
      } else if (records.size() * 2 > slots.length) {
        grow();
      }
    }

    private void grow() {
      long[] old = slots;
      slots = new long[old.length * 2];
      for (long entry : old) {
        if (entry != 0) {
          int slot = (int) (entry >> Integer.SIZE) & (slots.length - 1);
          while (slots[slot] != 0) {
            slot = (slot + 1) & (slots.length - 1);
          }
          slots[slot] = entry;
        }
      }
    }

    @Override
    public void finish() throws IOException {
      for (T record : records) {
        out.accept(record);
      }
      records.clear();
      Arrays.fill(slots, 0);
      bytes = 0;
    }
  }
}
