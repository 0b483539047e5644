package org.rdfpath.jobs.load.table.typed;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.EnumLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.Float16LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.JsonLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.ListLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.StringLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.UUIDLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.UnknownLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.cells.Coding;

/**
 * A leaf of a Parquet schema, and how its values become cells.
 *
 * @param names the names of the groups that lead to it, and its own
 * @param copier null if there is nothing to read
 */
record ParquetColumn(Field field, List<String> names, @Nullable Copier copier) {
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;

  /** Copies a reader's present value into a cell. */
  interface Copier {
    void copy(ColumnReader from, TypedCells to, int cell);
  }

  /** What a leaf's values are, and how they are read. */
  private record Reading(Field.Type type, @Nullable Copier copier) {}

  String[] path() {
    return names.toArray(String[]::new);
  }

  static List<ParquetColumn> all(MessageType schema) {
    List<ParquetColumn> columns = new ArrayList<>();
    for (Type top : schema.getFields()) {
      add(top, top.getName(), List.of(), false, columns);
    }
    return columns;
  }

  private static void add(
      Type type, String name, List<String> above, boolean inList, List<ParquetColumn> columns) {
    List<String> path = Stream.concat(above.stream(), Stream.of(type.getName())).toList();
    boolean list = inList || type.isRepetition(Type.Repetition.REPEATED);
    LogicalTypeAnnotation logical = type.getLogicalTypeAnnotation();
    if (type.isPrimitive()) {
      Reading reading = reading(type.asPrimitiveType());
      Field field =
          reading.type() == Field.Type.OTHER
              ? new Field(name, reading.type(), list, String.valueOf(logical))
              : Field.of(name, reading.type(), list);
      columns.add(new ParquetColumn(field, path, reading.copier()));
    } else if (logical instanceof ListLogicalTypeAnnotation) {
      Type repeated = type.asGroupType().getType(0);
      if (isOnlyAWrapper(repeated, type.getName())) {
        List<String> inner = Stream.concat(path.stream(), Stream.of(repeated.getName())).toList();
        add(repeated.asGroupType().getType(0), name, inner, true, columns);
      } else {
        add(repeated, name, path, true, columns);
      }
    } else if (logical == null) {
      for (Type member : type.asGroupType().getFields()) {
        add(member, Field.within(name, member.getName()), path, list, columns);
      }
    } else {
      columns.add(
          new ParquetColumn(
              new Field(name, Field.Type.OTHER, list, logical.toString()), path, null));
    }
  }

  /**
   * Whether the repeated level of a list only holds the element. Older writers repeat the element
   * itself, and the format's specification tells the two apart by these rules.
   */
  private static boolean isOnlyAWrapper(Type repeated, String list) {
    return repeated instanceof GroupType group
        && group.getFieldCount() == 1
        && !group.getName().equals("array")
        && !group.getName().equals(list + "_tuple");
  }

  private static Reading reading(PrimitiveType type) {
    LogicalTypeAnnotation logical = type.getLogicalTypeAnnotation();
    boolean wide = type.getPrimitiveTypeName() == PrimitiveTypeName.INT64;
    if (logical == null) {
      return unannotated(type.getPrimitiveTypeName());
    } else if (logical instanceof IntLogicalTypeAnnotation integer) {
      return integer.isSigned()
          ? counted(Field.Type.INTEGER, Codings.Plain.SIGNED, wide)
          : unsigned(wide);
    } else if (logical instanceof DecimalLogicalTypeAnnotation decimal) {
      return wide || type.getPrimitiveTypeName() == PrimitiveTypeName.INT32
          ? counted(Field.Type.DECIMAL, new Codings.Scaled(decimal.getScale()), wide)
          : converted(Field.Type.DECIMAL, bytes -> Codings.decimal(bytes, decimal.getScale()));
    } else if (logical instanceof DateLogicalTypeAnnotation) {
      return counted(Field.Type.DATE, Codings.Plain.DATE, wide);
    } else if (logical instanceof TimeLogicalTypeAnnotation time) {
      return counted(
          Field.Type.TIME, new Codings.Time(ticks(time.getUnit()), time.isAdjustedToUTC()), wide);
    } else if (logical instanceof TimestampLogicalTypeAnnotation time) {
      return counted(
          Field.Type.DATETIME,
          new Codings.Timestamp(ticks(time.getUnit()), time.isAdjustedToUTC()),
          wide);
    } else if (logical instanceof StringLogicalTypeAnnotation
        || logical instanceof EnumLogicalTypeAnnotation) {
      return verbatim(Field.Type.STRING);
    } else if (logical instanceof UUIDLogicalTypeAnnotation) {
      return converted(Field.Type.STRING, Codings::uuid);
    } else if (logical instanceof Float16LogicalTypeAnnotation) {
      return converted(Field.Type.FLOAT, ParquetColumn::halfFloat);
    } else if (logical instanceof JsonLogicalTypeAnnotation) {
      return verbatim(Field.Type.BYTES);
    }
    return new Reading(
        logical instanceof UnknownLogicalTypeAnnotation ? Field.Type.NULL : Field.Type.OTHER, null);
  }

  private static Reading unannotated(PrimitiveTypeName type) {
    return switch (type) {
      case INT32, INT64 ->
          counted(Field.Type.INTEGER, Codings.Plain.SIGNED, type == PrimitiveTypeName.INT64);
      case BOOLEAN ->
          new Reading(
              Field.Type.BOOLEAN,
              (from, to, cell) -> to.add(cell, Codings.Plain.BOOLEAN, from.getBoolean() ? 1 : 0));
      case FLOAT ->
          new Reading(
              Field.Type.FLOAT,
              (from, to, cell) ->
                  to.add(cell, Codings.Plain.FLOAT, Float.floatToIntBits(from.getFloat())));
      case DOUBLE ->
          new Reading(
              Field.Type.DOUBLE,
              (from, to, cell) ->
                  to.add(cell, Codings.Plain.DOUBLE, Double.doubleToLongBits(from.getDouble())));
      case INT96 -> converted(Field.Type.DATETIME, ParquetColumn::int96);
      case BINARY, FIXED_LEN_BYTE_ARRAY -> verbatim(Field.Type.BYTES);
    };
  }

  /** Values that are stored as a long if {@code wide}, and else as an int. */
  private static Reading counted(Field.Type type, Coding coding, boolean wide) {
    return new Reading(
        type, (from, to, cell) -> to.add(cell, coding, wide ? from.getLong() : from.getInteger()));
  }

  private static Reading unsigned(boolean wide) {
    return wide
        ? counted(Field.Type.INTEGER, Codings.Plain.UNSIGNED, true)
        : new Reading(
            Field.Type.INTEGER,
            (from, to, cell) ->
                to.add(cell, Codings.Plain.SIGNED, Integer.toUnsignedLong(from.getInteger())));
  }

  private static Reading verbatim(Field.Type type) {
    return new Reading(type, (from, to, cell) -> to.add(cell, from.getBinary().toByteBuffer()));
  }

  private static Reading converted(Field.Type type, Function<ByteBuffer, String> text) {
    return new Reading(
        type,
        (from, to, cell) -> to.add(cell, text.apply(from.getBinary().toByteBuffer().slice())));
  }

  private static long ticks(LogicalTypeAnnotation.TimeUnit unit) {
    return switch (unit) {
      case MILLIS -> Codings.MILLIS;
      case MICROS -> Codings.MICROS;
      case NANOS -> Codings.NANOS;
    };
  }

  /** The timestamp of Spark, Hive and Impala: nanoseconds of the day, and the Julian day. */
  private static String int96(ByteBuffer bytes) {
    long nanos = bytes.order(ByteOrder.LITTLE_ENDIAN).getLong();
    return Codings.dateTime(bytes.getInt() - JULIAN_DAY_OF_1970, nanos);
  }

  /**
   * A float of 16 bits: a sign, 5 bits of exponent and 10 of fraction. Java 17 has no such type.
   */
  private static String halfFloat(ByteBuffer bytes) {
    short bits = bytes.order(ByteOrder.LITTLE_ENDIAN).getShort();
    int exponent = (bits >> 10) & 0x1F;
    int fraction = bits & 0x3FF;
    float size =
        exponent == 0x1F
            ? (fraction == 0 ? Float.POSITIVE_INFINITY : Float.NaN)
            : Math.scalb(
                (float) (exponent == 0 ? fraction : fraction + 0x400), Math.max(exponent, 1) - 25);
    return Codings.Plain.FLOAT.text(Float.floatToIntBits(bits < 0 ? -size : size));
  }
}
