package org.rdfpath.jobs.load.table.typed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apache.avro.LogicalType;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.file.DataFileReader;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericFixed;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.util.Utf8;
import org.apache.hadoop.fs.FSDataInputStream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.AvroInput;
import org.rdfpath.jobs.load.table.cells.Coding;
import org.rdfpath.jobs.load.text.AvroContainer;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.schemas.Triple;

/** Reads an Avro container file of any records. Fields that are not wanted are skipped unread. */
final class AvroRows implements RowFile {
  private final long length;
  private final GenericDatumReader<GenericRecord> records = new GenericDatumReader<>();
  private final DataFileReader<GenericRecord> file;
  private final List<Leaf> leaves = new ArrayList<>();
  private final Map<Integer, Leaf> wanted = new HashMap<>();
  private long end;
  private @Nullable GenericRecord reused;

  /** Adds one value, which is not null, to a cell. */
  private interface Copier {
    void copy(Object value, TypedCells to, int cell);
  }

  /** A field that has no fields of its own, and the names that lead to it. */
  private record Leaf(Field field, List<String> path, Copier copier) {}

  private record Reading(Field.Type type, Copier copier) {}

  AvroRows(FSDataInputStream in, long length) throws IOException {
    this.length = length;
    this.file = new DataFileReader<>(new AvroInput(in, length), records);
    AvroContainer.requireWhole(file, in, length);
    Schema schema = file.getSchema();
    if (schema.getType() != Schema.Type.RECORD) {
      throw InputError.ofFile(
          "this is not a table: it holds " + schema.getName() + ", and no records");
    } else if (schema.getFullName().equals(Triple.getClassSchema().getFullName())) {
      throw InputError.ofFile("this is not a table; name RDF without --edges or --nodes");
    }
    addLeaves(schema, List.of(), false, new HashSet<>());
  }

  /** Walks a schema. A record within itself would never end, so {@code open} has those above. */
  private void addLeaves(Schema schema, List<String> path, boolean list, Set<String> open) {
    List<Schema> choices =
        schema.isUnion()
            ? schema.getTypes().stream().filter(type -> type.getType() != Schema.Type.NULL).toList()
            : List.of();
    if (choices.size() == 1) {
      addLeaves(choices.get(0), path, list, open);
    } else if (schema.getType() == Schema.Type.ARRAY) {
      addLeaves(schema.getElementType(), path, true, open);
    } else if (schema.getType() == Schema.Type.RECORD && open.add(schema.getFullName())) {
      for (Schema.Field field : schema.getFields()) {
        List<String> inner = Stream.concat(path.stream(), Stream.of(field.name())).toList();
        addLeaves(field.schema(), inner, list, open);
      }
      open.remove(schema.getFullName());
    } else {
      Reading reading = reading(schema);
      String name = String.join(".", path);
      Field field =
          reading.type() == Field.Type.OTHER
              ? new Field(name, reading.type(), list, schema.getType().getName())
              : Field.of(name, reading.type(), list);
      leaves.add(new Leaf(field, path, reading.copier()));
    }
  }

  /** A logical type that is unknown, or does not suit its type, is ignored, as Avro specifies. */
  private static Reading reading(Schema schema) {
    String logical = Objects.requireNonNullElse(schema.getProp(LogicalType.LOGICAL_TYPE_PROP), "");
    return switch (schema.getType()) {
      case INT, LONG -> counted(logical);
      case BOOLEAN ->
          coded(Field.Type.BOOLEAN, Codings.Plain.BOOLEAN, value -> (Boolean) value ? 1 : 0);
      case FLOAT ->
          coded(
              Field.Type.FLOAT, Codings.Plain.FLOAT, value -> Float.floatToIntBits((Float) value));
      case DOUBLE ->
          coded(
              Field.Type.DOUBLE,
              Codings.Plain.DOUBLE,
              value -> Double.doubleToLongBits((Double) value));
      case STRING, ENUM -> verbatim(Field.Type.STRING);
      case BYTES, FIXED -> {
        if (schema.getLogicalType() instanceof LogicalTypes.Decimal decimal) {
          yield converted(Field.Type.DECIMAL, bytes -> Codings.decimal(bytes, decimal.getScale()));
        }
        yield logical.equals("uuid")
            ? converted(Field.Type.STRING, Codings::uuid)
            : verbatim(Field.Type.BYTES);
      }
      case NULL -> new Reading(Field.Type.NULL, (value, to, cell) -> {});
      default -> new Reading(Field.Type.OTHER, (value, to, cell) -> {});
    };
  }

  private static Reading counted(String logical) {
    ToLongFunction<Object> count = value -> ((Number) value).longValue();
    long ticks =
        logical.endsWith("millis")
            ? Codings.MILLIS
            : logical.endsWith("micros") ? Codings.MICROS : Codings.NANOS;
    if (logical.matches("(local-)?timestamp-(millis|micros|nanos)")) {
      return coded(
          Field.Type.DATETIME, new Codings.Timestamp(ticks, !logical.startsWith("local")), count);
    } else if (logical.matches("time-(millis|micros)")) {
      return coded(Field.Type.TIME, new Codings.Time(ticks, false), count);
    }
    return logical.equals("date")
        ? coded(Field.Type.DATE, Codings.Plain.DATE, count)
        : coded(Field.Type.INTEGER, Codings.Plain.SIGNED, count);
  }

  private static Reading coded(Field.Type type, Coding coding, ToLongFunction<Object> bits) {
    return new Reading(type, (value, to, cell) -> to.add(cell, coding, bits.applyAsLong(value)));
  }

  private static Reading verbatim(Field.Type type) {
    return new Reading(type, (value, to, cell) -> to.add(cell, bytes(value)));
  }

  private static Reading converted(Field.Type type, Function<ByteBuffer, String> text) {
    return new Reading(type, (value, to, cell) -> to.add(cell, text.apply(bytes(value))));
  }

  private static ByteBuffer bytes(Object value) {
    if (value instanceof Utf8 text) {
      return ByteBuffer.wrap(text.getBytes(), 0, text.getByteLength());
    } else if (value instanceof GenericFixed fixed) {
      return ByteBuffer.wrap(fixed.bytes());
    }
    return value instanceof ByteBuffer bytes
        ? bytes
        : ByteBuffer.wrap(value.toString().getBytes(UTF_8));
  }

  @Override
  public List<Field> fields() {
    return leaves.stream().map(Leaf::field).toList();
  }

  @Override
  public OptionalLong rows() {
    return OptionalLong.empty();
  }

  @Override
  public List<Long> cuts() {
    return List.of();
  }

  @Override
  public void select(Map<String, Integer> columns, long start, long until) throws IOException {
    Set<String> tops = new HashSet<>();
    for (Leaf leaf : leaves) {
      Integer cell = columns.get(leaf.field().name());
      if (cell != null && leaf.field().type() != Field.Type.OTHER) {
        wanted.put(cell, leaf);
        tops.add(leaf.path().get(0));
      }
    }
    Schema whole = file.getSchema();
    records.setExpected(
        Schema.createRecord(
            whole.getName(),
            null,
            whole.getNamespace(),
            false,
            whole.getFields().stream()
                .filter(field -> tops.contains(field.name()))
                .map(field -> new Schema.Field(field.name(), field.schema()))
                .toList()));
    end = Math.min(until, length);
    file.sync(start);
  }

  @Override
  public boolean next(TypedCells cells) throws IOException {
    if (!file.hasNext() || file.pastSync(end)) {
      return false;
    }
    reused = file.next(reused);
    wanted.forEach((cell, leaf) -> copy(reused, leaf, 0, cells, cell));
    return true;
  }

  private static void copy(@Nullable Object value, Leaf leaf, int depth, TypedCells to, int cell) {
    if (value instanceof Collection<?> items) {
      items.forEach(item -> copy(item, leaf, depth, to, cell));
    } else if (value instanceof GenericRecord record) {
      copy(record.get(leaf.path().get(depth)), leaf, depth + 1, to, cell);
    } else if (value != null) {
      leaf.copier().copy(value, to, cell);
    }
  }
}
