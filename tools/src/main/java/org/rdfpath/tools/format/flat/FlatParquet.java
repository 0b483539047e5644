package org.rdfpath.tools.format.flat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.tools.format.files.ParquetFiles;

/**
 * Writes each task's flat rows as a Parquet file. It does not go by way of Avro, which restricts
 * the names of columns.
 */
record FlatParquet(List<FlatColumn> columns) implements Output.Writer<FlatRow> {
  /** The size of a decimal of 38 digits. */
  private static final int DECIMAL_BYTES = 16;

  /** The format's names for the two inner levels of a list. */
  private static final String LIST = "list";

  private static final String ELEMENT = "element";

  @Override
  public Sink<FlatRow> open(Task task) throws IOException {
    return ParquetFiles.open(task, file -> new Builder(file, columns), row -> row);
  }

  private static Type field(FlatColumn column) {
    return column.list()
        ? Types.optionalList().element(value(column, ELEMENT)).named(column.name())
        : value(column, column.name());
  }

  private static Type value(FlatColumn column, String name) {
    return (switch (column.type()) {
          case BOOLEAN -> Types.optional(PrimitiveTypeName.BOOLEAN);
          case LONG -> Types.optional(PrimitiveTypeName.INT64);
          case DECIMAL ->
              (column.precision() <= FlatColumn.LONG_DIGITS
                      ? Types.optional(PrimitiveTypeName.INT64)
                      : Types.optional(PrimitiveTypeName.FIXED_LEN_BYTE_ARRAY)
                          .length(DECIMAL_BYTES))
                  .as(LogicalTypeAnnotation.decimalType(column.scale(), column.precision()));
          case DOUBLE -> Types.optional(PrimitiveTypeName.DOUBLE);
          case DATE -> Types.optional(PrimitiveTypeName.INT32).as(LogicalTypeAnnotation.dateType());
          case TIMESTAMP, INSTANT ->
              Types.optional(PrimitiveTypeName.INT64)
                  .as(
                      LogicalTypeAnnotation.timestampType(
                          column.type() == ValueType.INSTANT,
                          column.nanos()
                              ? LogicalTypeAnnotation.TimeUnit.NANOS
                              : LogicalTypeAnnotation.TimeUnit.MICROS));
          case STRING ->
              Types.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType());
        })
        .named(name);
  }

  /** Parquet's writer can be made only through a subclass of its builder. */
  private static final class Builder extends ParquetWriter.Builder<FlatRow, Builder> {
    private final List<FlatColumn> columns;

    Builder(OutputFile file, List<FlatColumn> columns) {
      super(file);
      this.columns = columns;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // It is abstract all the same.
    protected WriteSupport<FlatRow> getWriteSupport(Configuration conf) {
      return new Rows(columns);
    }
  }

  /** Hands each row's values to Parquet. */
  private static final class Rows extends WriteSupport<FlatRow> {
    private final List<FlatColumn> columns;
    private @Nullable RecordConsumer consumer;

    Rows(List<FlatColumn> columns) {
      this.columns = columns;
    }

    @Override
    @SuppressWarnings("deprecation") // It is abstract all the same.
    public WriteContext init(Configuration conf) {
      return new WriteContext(
          new MessageType("row", columns.stream().map(FlatParquet::field).toList()), Map.of());
    }

    @Override
    public void prepareForWrite(RecordConsumer out) {
      consumer = out;
    }

    @Override
    public void write(FlatRow row) {
      RecordConsumer out = requireNonNull(consumer);
      out.startMessage();
      for (int i = 0; i < columns.size(); i++) {
        FlatColumn column = columns.get(i);
        if (column.list()) {
          out.startField(column.name(), i);
          writeList(column, row.cells().get(column.index()), out);
          out.endField(column.name(), i);
        } else {
          writeField(column.name(), i, column, row.value(column.index()), out);
        }
      }
      out.endMessage();
    }

    private static void writeList(
        FlatColumn column, List<@Nullable String> texts, RecordConsumer out) {
      out.startGroup();
      if (!texts.isEmpty()) {
        out.startField(LIST, 0);
        for (String text : texts) {
          out.startGroup();
          writeField(ELEMENT, 0, column, text, out);
          out.endGroup();
        }
        out.endField(LIST, 0);
      }
      out.endGroup();
    }

    /** A null is a field that is left out. */
    private static void writeField(
        String name, int index, FlatColumn column, @Nullable String text, RecordConsumer out) {
      if (text == null) {
        return;
      }
      out.startField(name, index);
      switch (column.type()) {
        case BOOLEAN -> out.addBoolean(column.asBoolean(text));
        case LONG -> out.addLong(column.asLong(text));
        case DECIMAL -> {
          BigInteger digits = column.asUnscaled(text);
          if (column.precision() <= FlatColumn.LONG_DIGITS) {
            out.addLong(digits.longValueExact());
          } else {
            out.addBinary(signExtended(digits));
          }
        }
        case DOUBLE -> out.addDouble(column.asDouble(text));
        case DATE -> out.addInteger(column.asDays(text));
        case TIMESTAMP, INSTANT -> out.addLong(column.asTicks(text));
        case STRING -> out.addBinary(Binary.fromConstantByteArray(text.getBytes(UTF_8)));
      }
      out.endField(name, index);
    }

    private static Binary signExtended(BigInteger number) {
      ByteBuffer bytes = ByteBuffer.allocate(DECIMAL_BYTES);
      bytes.putLong(number.shiftRight(Long.SIZE).longValue()).putLong(number.longValue());
      return Binary.fromConstantByteArray(bytes.array());
    }
  }
}
