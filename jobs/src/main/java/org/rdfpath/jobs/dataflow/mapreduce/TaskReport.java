package org.rdfpath.jobs.dataflow.mapreduce;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.FilePart;
import org.rdfpath.store.fs.FileSystems;

/**
 * A small file in which one attempt at a task tells the client what it wrote. Only the tasks that
 * give a stage's output write one: its reducers, or its mappers if it has no shuffle. It is written
 * last, so if the client can read it, the files that it lists are whole.
 *
 * @param shuffledRows the records that it took from the shuffle
 */
record TaskReport<T>(
    long shuffledRows,
    long rowsOut,
    long writtenBytes,
    @Nullable FilePart<T> part,
    List<OutputCommit.Draft> drafts,
    List<Serializable> notes)
    implements Serializable {

  void write(Path folder, int task, int attempt, Configuration conf) throws IOException {
    Path file = new Path(folder, task + "-" + attempt);
    try (ObjectOutputStream out =
        new ObjectOutputStream(new BufferedOutputStream(FileSystems.of(file, conf).create(file)))) {
      out.writeObject(this);
    }
  }

  /** For each task in turn, the report of its latest attempt that finished one. */
  static <T> List<TaskReport<T>> readAll(Path folder, int tasks, Configuration conf)
      throws IOException {
    FileSystem fs = FileSystems.of(folder, conf);
    Map<Integer, SortedMap<Integer, Path>> attempts = new HashMap<>();
    for (FileStatus entry : FileSystems.list(fs, folder)) {
      String[] numbers = entry.getPath().getName().split("-", 2);
      attempts
          .computeIfAbsent(
              Integer.valueOf(numbers[0]), task -> new TreeMap<>(Comparator.reverseOrder()))
          .put(Integer.valueOf(numbers[1]), entry.getPath());
    }
    List<TaskReport<T>> reports = new ArrayList<>();
    for (int task = 0; task < tasks; task++) {
      reports.add(firstWhole(fs, attempts.getOrDefault(task, new TreeMap<>()).values(), task));
    }
    return reports;
  }

  @SuppressWarnings("unchecked") // Our own tasks wrote them, for this stage.
  private static <T> TaskReport<T> firstWhole(FileSystem fs, Collection<Path> files, int task)
      throws IOException {
    IOException failure = new IOException("task " + task + " left no report");
    for (Path file : files) {
      try {
        return (TaskReport<T>) JobSpec.deserialize(fs.open(file));
      } catch (IOException cutShort) {
        failure = cutShort;
      }
    }
    throw failure;
  }
}
