package org.rdfpath.tools.format.flat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.avro.LogicalType;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.tools.format.files.AvroFiles;

/** Writes each task's flat rows as an Avro file, with logical types for decimals and times. */
record FlatAvro(List<FlatColumn> columns) implements Output.Writer<FlatRow> {
  @Override
  public Sink<FlatRow> open(Task task) throws IOException {
    Schema schema = schema();
    return AvroFiles.open(task, schema, row -> record(schema, row));
  }

  private Schema schema() {
    Set<String> taken = new HashSet<>();
    List<Schema.Field> fields = new ArrayList<>();
    for (FlatColumn column : columns) {
      // Avro allows only these characters in a name, and no digit first.
      String name = column.name().replaceAll("\\W", "_").replaceFirst("^(?=\\d|$)", "_");
      Schema value = Schema.createUnion(Schema.create(Schema.Type.NULL), type(column));
      fields.add(
          new Schema.Field(
              FlatTable.unused(name, taken), column.list() ? Schema.createArray(value) : value));
    }
    return Schema.createRecord("Row", null, "org.rdfpath.flat", false, fields);
  }

  private static Schema type(FlatColumn column) {
    return switch (column.type()) {
      case BOOLEAN -> Schema.create(Schema.Type.BOOLEAN);
      case LONG -> Schema.create(Schema.Type.LONG);
      case DECIMAL ->
          LogicalTypes.decimal(column.precision(), column.scale())
              .addToSchema(Schema.create(Schema.Type.BYTES));
      case DOUBLE -> Schema.create(Schema.Type.DOUBLE);
      case DATE -> LogicalTypes.date().addToSchema(Schema.create(Schema.Type.INT));
      case TIMESTAMP, INSTANT ->
          new LogicalType(
                  (column.type() == ValueType.TIMESTAMP ? "local-timestamp-" : "timestamp-")
                      + (column.nanos() ? "nanos" : "micros"))
              .addToSchema(Schema.create(Schema.Type.LONG));
      case STRING -> Schema.create(Schema.Type.STRING);
    };
  }

  private GenericData.Record record(Schema schema, FlatRow row) {
    GenericData.Record record = new GenericData.Record(schema);
    for (int i = 0; i < columns.size(); i++) {
      FlatColumn column = columns.get(i);
      List<@Nullable Object> values = new ArrayList<>();
      for (String text : row.cells().get(column.index())) {
        values.add(text == null ? null : value(column, text));
      }
      record.put(i, column.list() ? values : values.isEmpty() ? null : values.get(0));
    }
    return record;
  }

  private static Object value(FlatColumn column, String text) {
    return switch (column.type()) {
      case BOOLEAN -> column.asBoolean(text);
      case LONG -> column.asLong(text);
      case DECIMAL -> ByteBuffer.wrap(column.asUnscaled(text).toByteArray());
      case DOUBLE -> column.asDouble(text);
      case DATE -> column.asDays(text);
      case TIMESTAMP, INSTANT -> column.asTicks(text);
      case STRING -> text;
    };
  }
}
