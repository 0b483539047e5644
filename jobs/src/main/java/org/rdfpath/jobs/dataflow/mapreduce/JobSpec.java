package org.rdfpath.jobs.dataflow.mapreduce;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Base64;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.dataflow.runtime.DiskLimit;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;

/**
 * What a job keeps in its Hadoop configuration: just enough to compare shuffled records and to find
 * the file of its {@link Work}. Hadoop copies a configuration many times, so all that grows with
 * the query or the data is in that file.
 *
 * @param home the job's own temporary folder
 * @param type the type of the shuffled records, or null without a shuffle; likewise {@code order}
 */
record JobSpec<S>(Path home, @Nullable RecordType<S> type, @Nullable Order<S> order)
    implements Serializable {
  private static final String KEY = "rdfpath.job.spec";

  /**
   * What the tasks do.
   *
   * @param splits one for each mapper
   * @param boundaries where the ranges of the second and later reducers begin; none if they hash
   * @param commit how lasting files are committed, if the output is such files
   * @param marks the most marks in each task's part
   * @param store the store that the operators read, if any
   */
  record Work<S, T>(
      List<Split<S>> splits,
      int reducers,
      List<S> boundaries,
      Operator<S, T> reduce,
      Output<T> output,
      @Nullable OutputCommit commit,
      int marks,
      Store.@Nullable Address store,
      long bufferBytes,
      DiskLimit limit)
      implements Serializable {}

  /** The file of the job's {@link Work}. It exists for as long as the client waits for tasks. */
  Path workFile() {
    return new Path(home, "work");
  }

  Path reportsFolder() {
    return new Path(home, "reports");
  }

  void writeTo(Configuration conf) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(this);
    }
    conf.set(KEY, Base64.getEncoder().encodeToString(bytes.toByteArray()));
  }

  @SuppressWarnings("unchecked") // The job's classes were chosen for the types that it was given.
  static <S> JobSpec<S> readFrom(Configuration conf) throws IOException {
    return (JobSpec<S>)
        deserialize(new ByteArrayInputStream(Base64.getDecoder().decode(conf.get(KEY))));
  }

  @SuppressWarnings("unchecked") // As above.
  <T> Work<S, T> work(Configuration conf) throws IOException {
    return (Work<S, T>)
        deserialize(FileSystems.of(home, EmbeddedHost.settings(conf)).open(workFile()));
  }

  /** Reads, and closes, what this same command wrote to a folder of its own. */
  static Object deserialize(InputStream stream) throws IOException {
    try (ObjectInputStream in = new ObjectInputStream(new BufferedInputStream(stream))) {
      return in.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException(
          "the job's jar lacks " + e.getMessage() + "; run RDFPath from rdfpath.jar", e);
    }
  }
}
