package org.rdfpath.jobs.library.decode;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.term.RdfTerm;

/**
 * The decode job, which replaces ids by their terms and keeps the order of the records. It has
 * three methods, from the cheapest to the most general:
 *
 * <ul>
 *   <li>in place: each id is looked up where its record is. The terms must fit in a task's memory,
 *       or the records be few;
 *   <li>by ranges: each task reads the dictionary a range at a time ({@link PartitionedLookup});
 *   <li>by shuffle: ids travel to their pages, and terms back to their records ({@link CellOrder}).
 *       No task then reads more than its share of the dictionary.
 * </ul>
 */
public record DecodeStep<T, R>(
    Decoding<T, R> decoding, RecordType<T> typeIn, RecordType<R> typeOut) {

  /** So few records are looked up in place even if no page can stay in memory. */
  private static final int FEW_RECORDS = 20_000;

  private static final int RECENT_TERMS = 1 << 8;
  private static final int RECENT_LENGTH = 256;
  private static final int TYPICAL_TERMS = 5;

  /** Looks the terms up in the stage that makes the records. */
  public Flow<R> inPlace(Flow<T> records) {
    return records
        .serving("decode")
        .apply("decode in place", typeOut, new LookUp<>(decoding), records.rows());
  }

  /** Reads the dictionary range by range, in the stage that makes the records. */
  public Flow<R> byRanges(Flow<T> records) {
    return records
        .serving("decode")
        .apply("decode by ranges", typeOut, new DecodeByRanges<>(decoding, typeIn), records.rows());
  }

  /** Decodes in place if the records turn out few, and else by two shuffles. */
  public Flow<R> byCount(Flow<T> records) throws IOException {
    Flow<T> counted = records.stored();
    return counted.rows() <= FEW_RECORDS ? inPlace(counted) : byShuffle(counted);
  }

  public Flow<R> byShuffle(Flow<T> records) throws IOException {
    return records
        .unshuffled()
        .serving("decode")
        .apply(
            "split into ids",
            TermCell.Type.INSTANCE,
            new Scatter<>(decoding, typeIn),
            records.rows() * TYPICAL_TERMS)
        .shuffle("shuffle by id", CellOrder.<TermCell>byId())
        .serving("decode")
        .apply("look up", new LookUpCells())
        .shuffle("shuffle by row", CellOrder.<TermCell>byRow())
        .serving("decode")
        .apply("assemble rows", typeOut, new Gather<>(decoding, typeIn), records.rows());
  }

  private record LookUp<T, R>(Decoding<T, R> decoding) implements Operator<T, R> {
    @Override
    public Sink<T> open(Task task, Sink<R> out) {
      Dictionary dictionary = task.store().dictionary();
      // Neighbouring paths share most of their terms. A larger table would leave the CPU's cache.
      long[] recentIds = new long[RECENT_TERMS];
      RdfTerm[] recentTerms = new RdfTerm[RECENT_TERMS];
      return record -> {
        long[] ids = decoding.ids(record);
        RdfTerm[] terms = new RdfTerm[ids.length];
        for (int i = 0; i < ids.length; i++) {
          int slot = (int) ids[i] & (RECENT_TERMS - 1);
          boolean recent = recentIds[slot] == ids[i] && recentTerms[slot] != null;
          terms[i] = recent ? recentTerms[slot] : dictionary.term(ids[i]);
          if (!recent && terms[i].value().length() < RECENT_LENGTH) {
            recentIds[slot] = ids[i];
            recentTerms[slot] = terms[i];
          }
        }
        out.accept(decoding.decoded(record, terms));
      };
    }
  }

  private record LookUpCells() implements Operator<TermCell, TermCell> {
    @Override
    public Sink<TermCell> open(Task task, Sink<TermCell> out) {
      return cell -> out.accept(cell.lookedUp(task.store().dictionary()));
    }
  }

  private record Scatter<T, R>(Decoding<T, R> decoding, RecordType<T> type)
      implements Operator<T, TermCell> {
    @Override
    public Sink<T> open(Task task, Sink<TermCell> out) {
      AvroCodec<T> codec = new AvroCodec<>(type);
      return record -> {
        long row = task.nextSerial();
        long[] ids = decoding.ids(record);
        // The record travels with its first term, so that records spread as their terms do.
        out.accept(TermCell.head(row, ids.length == 0 ? 0 : ids[0], codec.toBytes(record)));
        for (int i = 0; i < ids.length; i++) {
          out.accept(TermCell.of(row, i, ids[i]));
        }
      };
    }
  }

  private record Gather<T, R>(Decoding<T, R> decoding, RecordType<T> type)
      implements Operator<TermCell, R> {
    @Override
    public Sink<TermCell> open(Task task, Sink<R> out) {
      AvroCodec<T> codec = new AvroCodec<>(type);
      return new Sink<>() {
        private final List<RdfTerm> terms = new ArrayList<>();
        private @Nullable T record;

        @Override
        public void accept(TermCell cell) throws IOException {
          if (cell.isHead()) {
            finish();
            record = codec.fromBytes(cell.record());
          } else {
            terms.add(requireNonNull(cell.term()));
          }
        }

        @Override
        public void finish() throws IOException {
          if (record != null) {
            out.accept(decoding.decoded(record, terms.toArray(new RdfTerm[0])));
          }
          terms.clear();
        }
      };
    }
  }
}
