package org.rdfpath.jobs.dataflow;

import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/** Records that the client holds. A job that needs them gets a {@link FilePart} in their place. */
public record MemoryPart<T>(RecordType<T> type, List<T> records, long bytes) implements Part<T> {

  @Override
  public long rows() {
    return records.size();
  }

  @Override
  public int marks() {
    return records.size();
  }

  @Override
  public T mark(int mark) {
    return records.get(mark);
  }

  @Override
  public long rowOfMark(int mark) {
    return mark;
  }

  @Override
  public int markOfRow(long row) {
    return (int) row;
  }

  @Override
  public Part.Reader<T> openAt(int mark, Configuration conf) {
    Iterator<T> rest = records.listIterator(mark);
    return rest::next;
  }
}
