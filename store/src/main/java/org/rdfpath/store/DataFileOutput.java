package org.rdfpath.store;

import java.io.IOException;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.avro.AvroParquetWriter;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.rdfpath.store.parquet.StreamOutputFile;

/** One of a store's Parquet files, being written in key order. */
final class DataFileOutput<T extends SpecificRecord> {
  private static final long ROW_GROUP_BYTES = 32 << 20;

  /** So many terms of the greatest size still fit a page, which Parquet limits to 2 GiB. */
  private static final int MAX_TEXTS_BETWEEN_SIZE_CHECKS = 16;

  private static final int MAX_EDGES_BETWEEN_SIZE_CHECKS = 128;

  private final FileSystem fs;
  private final Path path;
  private final String listedPath;
  private final FSDataOutputStream out;
  private final CRC32C checksum = new CRC32C();
  private final ParquetWriter<T> writer;
  private long rows;
  private long keys;
  private long firstKey;
  private long lastKey;

  DataFileOutput(FileSystem fs, Path path, String listedPath, Schema schema, int pageRows)
      throws IOException {
    this.fs = fs;
    this.path = path;
    this.listedPath = listedPath;
    this.out = fs.create(path);
    AvroParquetWriter.Builder<T> builder =
        AvroParquetWriter.<T>builder(new StreamOutputFile(new CheckedOutputStream(out, checksum)))
            .withSchema(schema)
            .withDataModel(SpecificData.get())
            // A blank configuration, so that no setting of a cluster changes the store's format.
            .withConf(new Configuration(false))
            .withWriterVersion(ParquetProperties.WriterVersion.PARQUET_2_0)
            .withDictionaryEncoding(false)
            .withCompressionCodec(CompressionCodecName.ZSTD)
            .withRowGroupSize(ROW_GROUP_BYTES)
            .withPageRowCountLimit(pageRows)
            .withMinRowCountForPageSizeCheck(1)
            .withMaxRowCountForPageSizeCheck(MAX_EDGES_BETWEEN_SIZE_CHECKS)
            .withSizeStatisticsEnabled(false)
            .withPageWriteChecksumEnabled(true);
    for (Schema.Field field : schema.getFields()) {
      if (field.schema().getType() != Schema.Type.LONG) {
        builder
            .withStatisticsEnabled(field.name(), false)
            .withMaxRowCountForPageSizeCheck(MAX_TEXTS_BETWEEN_SIZE_CHECKS);
      }
    }
    this.writer = builder.build();
  }

  void write(long key, T row) throws IOException {
    if (rows == 0) {
      firstKey = key;
    }
    keys += rows == 0 || key != lastKey ? 1 : 0;
    lastKey = key;
    rows++;
    writer.write(row);
  }

  long rows() {
    return rows;
  }

  DataFile finish() throws IOException {
    try (out) {
      writer.close();
      Durable.sync(out);
    }
    long tailOffset = 0;
    for (BlockMetaData group : writer.getFooter().getBlocks()) {
      for (ColumnChunkMetaData column : group.getColumns()) {
        tailOffset = Math.max(tailOffset, column.getStartingPos() + column.getTotalSize());
      }
    }
    CRC32C tailChecksum = new CRC32C();
    long bytes;
    try (FSDataInputStream in = fs.open(path)) {
      in.seek(tailOffset);
      byte[] tail = in.readAllBytes();
      tailChecksum.update(tail);
      bytes = tailOffset + tail.length;
    }
    return new DataFile(
        listedPath,
        bytes,
        checksum.getValue(),
        tailOffset,
        tailChecksum.getValue(),
        rows,
        keys,
        firstKey,
        lastKey);
  }

  /** Releases the file without finishing it. */
  void abandon() throws IOException {
    out.close();
  }
}
