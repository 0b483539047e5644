package org.rdfpath.jobs.graph;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.store.IdRange;
import org.roaringbitmap.PeekableIntIterator;
import org.roaringbitmap.RoaringBitmap;

/** A set of ids that is small enough to give to every task. */
public sealed interface IdSet extends Serializable {

  boolean contains(long id);

  long size();

  /** The ids in order, each made into a record. */
  <T> Source<T> source(Maker<T> maker);

  /** Makes a record of an id. */
  interface Maker<T> extends Serializable {
    T make(long id);
  }

  /** The ids of some ranges, which may overlap or be empty. */
  static Ranges of(List<IdRange> ranges) {
    List<IdRange> sorted = new ArrayList<>(ranges);
    sorted.sort(Comparator.comparingLong(IdRange::from));
    List<IdRange> merged = new ArrayList<>();
    for (IdRange range : sorted) {
      IdRange last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
      if (last != null && range.from() <= last.to()) {
        merged.set(merged.size() - 1, new IdRange(last.from(), Math.max(last.to(), range.to())));
      } else if (range.size() > 0) {
        merged.add(range);
      }
    }
    return new Ranges(merged);
  }

  /** A few ranges, in order and apart. */
  record Ranges(List<IdRange> ranges) implements IdSet {
    public LongStream ids() {
      return ranges.stream().flatMapToLong(range -> LongStream.range(range.from(), range.to()));
    }

    @Override
    public boolean contains(long id) {
      int low = 0;
      int high = ranges.size();
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (ranges.get(middle).to() <= id) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low < ranges.size() && ranges.get(low).from() <= id;
    }

    @Override
    public long size() {
      long size = 0;
      for (IdRange range : ranges) {
        size += range.size();
      }
      return size;
    }

    @Override
    public <T> Source<T> source(Maker<T> maker) {
      return Source.ofRanges(
          size(),
          (from, to, task, out) -> {
            long before = 0;
            for (IdRange range : ranges) {
              for (long row = Math.max(from, before);
                  row < Math.min(to, before + range.size());
                  row++) {
                out.accept(maker.make(range.from() + row - before));
              }
              before += range.size();
            }
          });
    }
  }

  /** Any ids below 2^31. */
  record Bitmap(RoaringBitmap ids) implements IdSet {
    @Override
    public boolean contains(long id) {
      return ids.contains((int) id);
    }

    @Override
    public long size() {
      return ids.getLongCardinality();
    }

    @Override
    public <T> Source<T> source(Maker<T> maker) {
      return Source.ofRanges(
          size(),
          (from, to, task, out) -> {
            PeekableIntIterator rest = ids.getIntIterator();
            rest.advanceIfNeeded(ids.select((int) from));
            for (long row = from; row < to; row++) {
              out.accept(maker.make(rest.next()));
            }
          });
    }
  }
}
