package org.rdfpath.jobs.load;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.avro.Schema;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.schemas.internal.ChunkTerm;

/**
 * A term of one chunk of the input; see {@link ChunkTerm}.
 *
 * @param key its sort key; once ranked, empty for all but the first occurrence of a new term
 */
record LocalTerm(byte[] key, long chunk, int local, int range, long rank) implements Serializable {
  static final byte[] NO_KEY = {};

  /** As much of a key as a sample needs to cut the dictionary into ranges. */
  private static final int SAMPLE_KEY_BYTES = 200;

  LocalTerm withKey(byte[] other) {
    return new LocalTerm(other, chunk, local, range, rank);
  }

  /** This term with its id, and without its text. */
  LocalTerm ranked(long id) {
    return new LocalTerm(NO_KEY, chunk, local, 0, id);
  }

  /** The Avro form. */
  enum Type implements RecordType<LocalTerm> {
    INSTANCE;

    @Override
    public Schema schema() {
      return ChunkTerm.getClassSchema();
    }

    @Override
    public Object toAvro(LocalTerm term) {
      return new ChunkTerm(
          ByteBuffer.wrap(term.key), term.chunk, term.local, term.range, term.rank);
    }

    @Override
    public LocalTerm fromAvro(Object datum) {
      ChunkTerm term = (ChunkTerm) datum;
      return new LocalTerm(
          AvroCodec.bytes(term.getKey()),
          term.getChunk(),
          term.getLocal(),
          term.getRange(),
          term.getRank());
    }

    @Override
    public long bytes(LocalTerm term) {
      return 88L + term.key.length;
    }

    @Override
    public LocalTerm abridge(LocalTerm term) {
      return term.key.length <= SAMPLE_KEY_BYTES
          ? term
          : term.withKey(Arrays.copyOf(term.key, SAMPLE_KEY_BYTES));
    }
  }

  /** The dictionary's order. */
  enum ByKey implements Order<LocalTerm> {
    INSTANCE;

    @Override
    public int compare(LocalTerm left, LocalTerm right) {
      return Arrays.compareUnsigned(left.key, right.key);
    }

    @Override
    public long major(LocalTerm term) {
      long leading = 0;
      for (int i = 0; i < Long.BYTES; i++) {
        leading = leading << 8 | (i < term.key.length ? term.key[i] & 0xff : 0);
      }
      return leading;
    }
  }

  /** Each chunk's terms together, in order of their local numbers. */
  enum ByChunk implements Order<LocalTerm> {
    INSTANCE;

    @Override
    public int compare(LocalTerm left, LocalTerm right) {
      return left.chunk != right.chunk
          ? compareGroups(left, right)
          : Integer.compare(left.local, right.local);
    }

    @Override
    public int compareGroups(LocalTerm left, LocalTerm right) {
      return Long.compare(left.chunk, right.chunk);
    }

    @Override
    public long major(LocalTerm term) {
      return term.chunk;
    }

    @Override
    public long minor(LocalTerm term) {
      return term.local;
    }

    @Override
    public boolean numbersDecide() {
      return true;
    }
  }
}
