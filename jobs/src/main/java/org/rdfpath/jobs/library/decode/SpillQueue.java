package org.rdfpath.jobs.library.decode;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.rdfpath.jobs.dataflow.BulkInputStream;
import org.rdfpath.store.term.RdfTerm;

/**
 * A first-in, first-out queue of bytes on the local disk. It is written once and then read once.
 * Hundreds may be open together, so they keep their blocks in one {@link SpillFile}.
 */
final class SpillQueue {
  private static final int BLOCK_BYTES = 8 << 10;
  private static final List<RdfTerm.Kind> KINDS = List.of(RdfTerm.Kind.values());

  /** How a value goes in a queue. */
  interface Coder<V> {
    void write(V value, Encoder out) throws IOException;

    V read(Decoder in) throws IOException;
  }

  static final Coder<Long> IDS =
      new Coder<>() {
        @Override
        public void write(Long id, Encoder out) throws IOException {
          out.writeLong(id);
        }

        @Override
        public Long read(Decoder in) throws IOException {
          return in.readLong();
        }
      };

  static final Coder<RdfTerm> TERMS =
      new Coder<>() {
        @Override
        public void write(RdfTerm term, Encoder out) throws IOException {
          out.writeInt(KINDS.indexOf(term.kind()));
          out.writeString(term.value());
          if (term.kind() == RdfTerm.Kind.LITERAL) {
            out.writeString(term.datatype());
            out.writeString(term.language());
          }
        }

        @Override
        public RdfTerm read(Decoder in) throws IOException {
          RdfTerm.Kind kind = KINDS.get(in.readInt());
          return kind == RdfTerm.Kind.LITERAL
              ? new RdfTerm(kind, in.readString(), in.readString(), in.readString())
              : new RdfTerm(kind, in.readString(), "", "");
        }
      };

  private final SpillFile file;

  /** Where each block begins and ends in the file. */
  private final LongArrayList blocks = new LongArrayList();

  private final Encoder encoder;

  SpillQueue(SpillFile file) {
    this.file = file;
    this.encoder =
        new EncoderFactory().configureBufferSize(BLOCK_BYTES).binaryEncoder(new Writer(), null);
  }

  Encoder encoder() {
    return encoder;
  }

  /** Ends the writing, and reads from the beginning. */
  Decoder rewind() throws IOException {
    encoder.flush();
    return new DecoderFactory()
        .configureDecoderBufferSize(BLOCK_BYTES)
        .binaryDecoder(new Reader(file, blocks), null);
  }

  private final class Writer extends OutputStream {
    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      long start = file.append(ByteBuffer.wrap(bytes, offset, length));
      blocks.add(start);
      blocks.add(start + length);
    }
  }

  private static final class Reader extends BulkInputStream {
    private final SpillFile file;
    private final LongArrayList blocks;
    private int next;
    private long at;
    private long end;

    Reader(SpillFile file, LongArrayList blocks) {
      this.file = file;
      this.blocks = blocks;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      while (at == end) {
        if (next == blocks.size()) {
          return -1;
        }
        at = blocks.getLong(next++);
        end = blocks.getLong(next++);
      }
      int count = file.read(ByteBuffer.wrap(bytes, offset, (int) Math.min(length, end - at)), at);
      at += Math.max(0, count);
      return count;
    }
  }
}
