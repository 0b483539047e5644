package org.rdfpath.jobs.dataflow;

import java.io.EOFException;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.avro.file.DataFileReader;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.fs.FileSystems;

/**
 * A {@link Part} in an Avro container file. Each mark is at the start of one of Avro's blocks, so a
 * reader can begin there.
 */
public record FilePart<T>(RecordType<T> type, Path file, long bytes, long rows, List<Mark<T>> index)
    implements Part<T> {

  /** A record, its row, and the position of the block that it begins. */
  public record Mark<T>(T record, long row, long position) implements Serializable {}

  @Override
  public int marks() {
    return index.size();
  }

  @Override
  public T mark(int mark) {
    return index.get(mark).record();
  }

  @Override
  public long rowOfMark(int mark) {
    return index.get(mark).row();
  }

  @Override
  public Part.Reader<T> openAt(int mark, Configuration conf) throws IOException {
    AvroInput input = new AvroInput(FileSystems.of(file, conf).open(file), bytes);
    DataFileReader<Object> reader = new DataFileReader<>(input, AvroCodec.reader(type));
    reader.seek(index.get(mark).position());
    return new Part.Reader<>() {
      private @Nullable Object reused;

      @Override
      public T next() throws IOException {
        if (!reader.hasNext()) {
          throw new EOFException(
              "the temporary file " + FileSystems.display(file) + " is truncated");
        }
        reused = reader.next(reused);
        return type.fromAvro(reused);
      }

      @Override
      public void close() throws IOException {
        reader.close();
      }
    };
  }
}
