package org.rdfpath.jobs.dataflow;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.jspecify.annotations.Nullable;
import org.rdfpath.schemas.Term;

/** Reads and writes records in Avro's binary encoding. One thread uses it at a time. */
public final class AvroCodec<T> {

  private final RecordType<T> type;
  private final DatumWriter<Object> writer;
  private final DatumReader<Object> reader;
  private @Nullable Object reused;

  public AvroCodec(RecordType<T> type) {
    this.type = type;
    this.writer = writer(type);
    this.reader = reader(type);
  }

  /** A writer of what a type's {@link RecordType#toAvro} gives. */
  public static <T> DatumWriter<Object> writer(RecordType<T> type) {
    return type instanceof RecordType.Direct<T> direct
        ? new DirectCoder<>(direct)
        : new SpecificDatumWriter<>(type.schema(), Model.SHARED);
  }

  public static <T> DatumReader<Object> reader(RecordType<T> type) {
    return type instanceof RecordType.Direct<T> direct
        ? new DirectCoder<>(direct)
        : reader(type.schema());
  }

  public static <D> DatumReader<D> reader(Schema schema) {
    return new SpecificDatumReader<>(schema, schema, Model.SHARED);
  }

  public void write(T record, Encoder out) throws IOException {
    writer.write(type.toAvro(record), out);
  }

  public T read(Decoder in) throws IOException {
    reused = reader.read(reused, in);
    return type.fromAvro(reused);
  }

  public byte[] toBytes(T record) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(record, EncoderFactory.get().directBinaryEncoder(bytes, null));
    return bytes.toByteArray();
  }

  public T fromBytes(byte[] bytes) throws IOException {
    return read(DecoderFactory.get().binaryDecoder(bytes, null));
  }

  /** A copy of the bytes that remain in a buffer. */
  public static byte[] bytes(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.duplicate().get(bytes);
    return bytes;
  }

  public static long[] longs(List<Long> list) {
    if (list.isEmpty()) {
      return LongArrays.EMPTY_ARRAY;
    }
    long[] longs = new long[list.size()];
    for (int i = 0; i < longs.length; i++) {
      longs[i] = list.get(i);
    }
    return longs;
  }

  public static List<Long> list(long[] longs) {
    return longs.length == 0 ? List.of() : LongArrayList.wrap(longs);
  }

  public static void writeLongs(long[] longs, Encoder out) throws IOException {
    out.writeArrayStart();
    out.setItemCount(longs.length);
    for (long value : longs) {
      out.writeLong(value);
    }
    out.writeArrayEnd();
  }

  public static long[] readLongs(Decoder in) throws IOException {
    long[] longs = LongArrays.EMPTY_ARRAY;
    for (long count = in.readArrayStart(); count > 0; count = in.arrayNext()) {
      int filled = longs.length;
      longs = Arrays.copyOf(longs, Math.toIntExact(filled + count));
      while (filled < longs.length) {
        longs[filled++] = in.readLong();
      }
    }
    return longs;
  }

  /** Temporary files are read by the build that wrote them, so no other schema need be resolved. */
  private record DirectCoder<T>(RecordType.Direct<T> type)
      implements DatumWriter<Object>, DatumReader<Object> {
    @Override
    public void setSchema(Schema same) {}

    @Override
    public void write(Object datum, Encoder out) throws IOException {
      type.write(type.fromAvro(datum), out);
    }

    @Override
    public Object read(@Nullable Object reuse, Decoder in) throws IOException {
      return type.read(in);
    }
  }

  /**
   * Finds our generated classes itself. Avro's own look-up cannot see them from another class
   * loader, and from 1.12.2 on refuses them unless the host declares them trusted.
   */
  private static final class Model extends SpecificData {
    private static final String OURS = Term.class.getPackageName() + ".";

    /**
     * Made at its first use: it starts Avro and Jackson, which a query in the client never needs.
     */
    static final SpecificData SHARED = new Model();

    private final Map<String, Class<?>> classes = new ConcurrentHashMap<>();

    Model() {
      super(Term.class.getClassLoader());
      setCustomCoders(true);
      setFastReaderEnabled(true);
    }

    @Override
    public Class<?> getClass(Schema schema) {
      boolean named =
          schema.getType() == Schema.Type.RECORD || schema.getType() == Schema.Type.ENUM;
      return named && schema.getFullName().startsWith(OURS)
          ? classes.computeIfAbsent(schema.getFullName(), this::load)
          : super.getClass(schema);
    }

    private Class<?> load(String name) {
      try {
        return Class.forName(name, true, getClassLoader());
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException("the class of the schema " + name + " is missing", e);
      }
    }
  }
}
