package org.rdfpath.tools.format.files;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Function;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.avro.AvroParquetWriter;
import org.apache.parquet.avro.AvroWriteSupport;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.store.parquet.StreamOutputFile;

/** Writes each task's rows as a Parquet file of the same records as in Avro. */
public record ParquetFiles(Shape shape, Schema schema) implements Output.Writer<Row> {
  private static final long ROW_GROUP_BYTES = 32 << 20;
  private static final int ROWS_BETWEEN_CHECKS = 16;
  private static final int MAX_STATISTIC_BYTES = 256;

  @Override
  public Sink<Row> open(Task task) throws IOException {
    return open(
        task,
        file ->
            AvroParquetWriter.builder(file).withSchema(schema).withDataModel(SpecificData.get()),
        shape::toAvro);
  }

  /** Opens a task's file, for rows that a function turns into the records that a writer takes. */
  public static <T, R> Sink<T> open(
      Task task, Function<OutputFile, ParquetWriter.Builder<R, ?>> builder, Function<T, R> record)
      throws IOException {
    Configuration settings = new Configuration(false);
    settings.setBoolean(AvroWriteSupport.WRITE_OLD_LIST_STRUCTURE, false);
    OutputStream file = task.create(PartNames.of(task, "parquet"), true);
    ParquetWriter<R> writer =
        builder
            .apply(new StreamOutputFile(file))
            .withConf(settings)
            .withCompressionCodec(CompressionCodecName.ZSTD)
            .withRowGroupSize(ROW_GROUP_BYTES)
            // Parquet would guess from the rows so far when to look at its sizes again, and after
            // many short rows would not look for thousands of long ones.
            .withMinRowCountForPageSizeCheck(1)
            .withMaxRowCountForPageSizeCheck(ROWS_BETWEEN_CHECKS)
            .withStatisticsTruncateLength(MAX_STATISTIC_BYTES)
            .build();
    return Sink.closing(
        row -> writer.write(record.apply(row)),
        () -> {
          writer.close();
          file.close();
        });
  }
}
