package org.rdfpath.jobs.dataflow;

import java.util.List;
import java.util.stream.LongStream;
import org.rdfpath.jobs.graph.EncodedPath;

/** Records for the tests of this package: a key and a count, as an end and a weight. */
public final class Counts {
  public static final RecordType<EncodedPath> TYPE = EncodedPath.Type.INSTANCE;

  private Counts() {}

  /** A count of 1 for each key. */
  public static List<EncodedPath> of(long... keys) {
    return LongStream.of(keys).mapToObj(EncodedPath::at).toList();
  }

  public static List<String> text(List<EncodedPath> records) {
    return records.stream().map(record -> record.end() + "=" + record.weight()).toList();
  }
}
