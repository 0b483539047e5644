package org.rdfpath.jobs.load.build;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import org.apache.avro.Schema;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.schemas.internal.ChunkTerm;

/**
 * A term, with the number that one chunk of the input has given it. {@link ChunkTerm} is its Avro
 * form.
 *
 * @param key its sort key; once ranked, empty for all but the first occurrence of a new term
 */
public record LocalTerm(byte[] key, long chunk, int local, int range, long rank)
    implements Serializable {
  public static final byte[] NO_KEY = {};

  /** As much of a key as a sample needs to cut the dictionary into ranges. */
  private static final int SAMPLE_KEY_BYTES = 200;

  LocalTerm withKey(byte[] other) {
    return new LocalTerm(other, chunk, local, range, rank);
  }

  /** This term with its id, and without its text. */
  public LocalTerm ranked(long id) {
    return new LocalTerm(NO_KEY, chunk, local, 0, id);
  }

  /** The Avro form. */
  public enum Type implements RecordType.Direct<LocalTerm> {
    INSTANCE;

    @Override
    public Schema schema() {
      return ChunkTerm.getClassSchema();
    }

    @Override
    public void write(LocalTerm term, Encoder out) throws IOException {
      out.writeBytes(term.key);
      out.writeLong(term.chunk);
      out.writeInt(term.local);
      out.writeInt(term.range);
      out.writeLong(term.rank);
    }

    @Override
    public LocalTerm read(Decoder in) throws IOException {
      // Bytes are their length and then themselves.
      byte[] key = new byte[in.readInt()];
      in.readFixed(key);
      return new LocalTerm(key, in.readLong(), in.readInt(), in.readInt(), in.readLong());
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
      return word(term, 0);
    }

    @Override
    public long minor(LocalTerm term) {
      return word(term, Long.BYTES) >>> 1;
    }

    private static long word(LocalTerm term, int from) {
      long word = 0;
      for (int i = from; i < from + Long.BYTES; i++) {
        word = word << 8 | (i < term.key.length ? term.key[i] & 0xff : 0);
      }
      return word;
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
