package org.rdfpath.jobs.dataflow.buffer;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileWriter;
import org.apache.commons.io.output.CountingOutputStream;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.FilePart;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;

/**
 * Writes a {@link FilePart} and chooses its marks, without knowing how many records will come. It
 * starts by marking every record. Whenever there are more than {@code maxMarks}, it drops every
 * second mark and doubles the distance between new ones.
 */
public final class PartWriter<T> implements Sink<T> {
  private final RecordType<T> type;
  private final Path file;
  private final int maxMarks;
  private final CountingOutputStream out;
  private final DataFileWriter<Object> writer;
  private List<FilePart.Mark<T>> marks = new ArrayList<>();
  private long stride = 1;
  private long nextMark;
  private long rows;

  /** A writer to {@code stream}, which is open on {@code file}. */
  public PartWriter(RecordType<T> type, Path file, OutputStream stream, int maxMarks)
      throws IOException {
    this.type = type;
    this.file = file;
    this.maxMarks = maxMarks;
    this.out = new CountingOutputStream(stream);
    this.writer = new DataFileWriter<>(AvroCodec.writer(type));
    // Avro gives null if Snappy's native library cannot run here, as from a folder that is noexec.
    CodecFactory codec =
        requireNonNullElse(CodecFactory.snappyCodec(), CodecFactory.deflateCodec(1));
    writer.setCodec(codec).setFlushOnEveryBlock(false);
    writer.create(type.schema(), out);
  }

  @Override
  public void accept(T record) throws IOException {
    if (rows == nextMark) {
      marks.add(new FilePart.Mark<>(type.abridge(record), rows, writer.sync()));
      if (marks.size() > maxMarks) {
        marks =
            marks.stream()
                .filter(mark -> mark.row() / stride % 2 == 0)
                .collect(Collectors.toList());
        stride *= 2;
      }
      nextMark = Dataset.rowWithin(rows / stride + 1, stride);
    }
    writer.append(type.toAvro(record));
    rows++;
  }

  /** Closes the file. */
  public FilePart<T> toPart() throws IOException {
    writer.close();
    return new FilePart<>(type, file, out.getByteCount(), rows, List.copyOf(marks));
  }
}
