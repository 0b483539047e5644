package org.rdfpath.tools.format.files;

import java.io.IOException;
import java.util.function.Function;
import org.apache.avro.Schema;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericDatumWriter;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;

/** Writes each task's rows as an Avro file, with deflate: the codec that every library has. */
public record AvroFiles<T>(RecordType<T> type, Schema schema) implements Output.Writer<T> {
  private static final int FASTEST = 1;

  @Override
  public Sink<T> open(Task task) throws IOException {
    return open(task, schema, type::toAvro);
  }

  /** Opens a task's file, for rows that a function turns into records of this schema. */
  public static <T> Sink<T> open(Task task, Schema schema, Function<T, Object> record)
      throws IOException {
    // A generated class would write all its fields, and the schema may lack some.
    DataFileWriter<Object> writer = new DataFileWriter<>(new GenericDatumWriter<>(schema));
    writer
        .setCodec(CodecFactory.deflateCodec(FASTEST))
        .create(schema, task.create(PartNames.of(task, "avro"), true));
    return Sink.closing(row -> writer.append(record.apply(row)), writer);
  }
}
