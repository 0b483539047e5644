package org.rdfpath.jobs.load.update;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.store.DataFile;
import org.rdfpath.store.FileCopy;
import org.rdfpath.store.Generation;

/**
 * Copies files of the engine's store into the folder of a stage. It is a source that gives no
 * records, so that it can share a stage, and so a folder, with the rows that are written anew.
 */
record FileCopies(List<DataFile> files, Generation target) implements Source<IdTriple> {
  /** About as many bytes are copied in the time that one row takes to be merged. */
  private static final int BYTES_PER_ROW = 64;

  /** What opening and closing a file costs, in rows. */
  private static final int ROWS_PER_FILE = 2000;

  private record Copied(String original, DataFile copy) implements Serializable {}

  /** The copies that a stage made, by the paths of their originals. */
  static Map<String, DataFile> madeBy(Stage.Result<?> stage) {
    return stage.notes(Copied.class).stream()
        .collect(Collectors.toMap(Copied::original, Copied::copy));
  }

  private static long work(DataFile file) {
    return ROWS_PER_FILE + file.bytes() / BYTES_PER_ROW;
  }

  @Override
  public long rows() {
    return files.stream().mapToLong(FileCopies::work).sum();
  }

  @Override
  public List<Split<IdTriple>> splits(int shares) {
    List<Split<IdTriple>> splits = new ArrayList<>();
    long share = rows() / shares;
    long work = 0;
    for (int first = 0, end = 1; end <= files.size(); end++) {
      work += work(files.get(end - 1));
      if (work >= share || end == files.size()) {
        splits.add(new Some(List.copyOf(files.subList(first, end)), first, target, work));
        first = end;
        work = 0;
      }
    }
    return splits;
  }

  private record Some(List<DataFile> files, int firstNumber, Generation target, long size)
      implements Split<IdTriple> {
    @Override
    public void read(Task task, Sink<IdTriple> out) throws IOException {
      int number = firstNumber;
      for (DataFile file : files) {
        task.report(
            new Copied(
                file.path(),
                FileCopy.of(
                    file,
                    task.store(),
                    target,
                    number++,
                    task::lastingFile,
                    task.conf(),
                    task::tick)));
        task.advance(work(file));
      }
    }
  }
}
