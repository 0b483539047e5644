package org.rdfpath.tools.format.print;

import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import org.apache.avro.Schema;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;

/** Formats rows into blocks of UTF-8. */
public record TextBlocks<T>(Printer.Factory<T> printers) implements Operator<T, TextBlocks.Block> {
  private static final int BLOCK_BYTES = 1 << 16;

  /** The text of some rows. Their number serves the profile only, and is not kept in files. */
  public record Block(byte[] text, int rows) implements Serializable {}

  @Override
  public Sink<T> open(Task task, Sink<Block> out) {
    return into(printers.open(task), out);
  }

  /** Takes the text of so many rows, which is valid only during the call. */
  public interface Outlet {
    void take(Utf8Text text, int rows) throws IOException;
  }

  public static <T> Sink<T> into(Printer<T> lines, Sink<Block> out) {
    return through(lines, (text, rows) -> out.accept(new Block(text.take(), rows)));
  }

  public static <T> Sink<T> through(Printer<T> lines, Outlet out) {
    return new Sink<>() {

      private final Utf8Text text = new Utf8Text();
      private int rows;

      @Override
      public void accept(T row) throws IOException {
        lines.append(text, row);
        rows++;
        if (text.append("\n").length() >= BLOCK_BYTES) {
          finish();
        }
      }

      @Override
      public void finish() throws IOException {
        if (text.length() > 0) {
          out.take(text, rows);
          text.clear();
          rows = 0;
        }
      }
    };
  }

  /** Blocks as records, on their way from tasks to the client's standard output. */
  public enum Type implements RecordType<Block> {
    INSTANCE;

    @Override
    public Schema schema() {
      return Schema.create(Schema.Type.BYTES);
    }

    @Override
    public Object toAvro(Block block) {
      return ByteBuffer.wrap(block.text());
    }

    @Override
    public Block fromAvro(Object datum) {
      return new Block(AvroCodec.bytes((ByteBuffer) datum), 0);
    }

    @Override
    public long bytes(Block block) {
      return block.text().length;
    }

    @Override
    public long rows(Block block) {
      return block.rows();
    }

    @Override
    public Block abridge(Block block) {
      return new Block(new byte[0], 0);
    }
  }
}
