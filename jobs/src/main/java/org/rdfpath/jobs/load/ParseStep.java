package org.rdfpath.jobs.load;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.input.Findings;
import org.rdfpath.jobs.input.ReadOptions;
import org.rdfpath.jobs.input.Reading;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.fs.FileSystems;

/**
 * Parses portions into {@link Chunks}. A flaw ends its task normally and is reported: a retry could
 * not mend it, and the client needs the earlier pieces' counts of lines to say where it is.
 *
 * @param stops a folder in which a task names the piece that it stopped at, so later ones stop too
 */
record ParseStep(ReadOptions options, PredicateFilter filter, Path stops)
    implements Operator<Portion, LocalTerm> {
  private static final long STOP_CHECK_NANOS = TimeUnit.SECONDS.toNanos(1);

  @Override
  public Sink<Portion> open(Task task, Sink<LocalTerm> out) throws IOException {
    Chunks chunks = new Chunks(task, filter, out);
    FileSystem fs = FileSystems.of(stops, task.conf());
    return new Sink<>() {
      private int firstStop = Integer.MAX_VALUE;
      private long lastCheck = System.nanoTime() - STOP_CHECK_NANOS;

      @Override
      public void accept(Portion portion) throws IOException {
        if (portion instanceof Portion.OfStore old) {
          Dictionary terms = task.store().dictionary();
          old.split()
              .read(
                  task,
                  triple ->
                      chunks.triple(
                          chunks.number(terms.term(triple.subject())),
                          chunks.number(terms.term(triple.predicate())),
                          chunks.number(terms.term(triple.object()))));
        } else if (portion instanceof Portion.OfFile file && file.piece().number() <= firstStop()) {
          Findings findings = Reading.read(file.piece(), options, chunks, task.conf());
          task.report(findings);
          if (findings.fatal().isPresent()) {
            firstStop = findings.piece();
            fs.mkdirs(new Path(stops, Integer.toString(firstStop)));
          }
        }
      }

      private int firstStop() throws IOException {
        if (System.nanoTime() - lastCheck >= STOP_CHECK_NANOS) {
          lastCheck = System.nanoTime();
          for (FileStatus stop : FileSystems.list(fs, stops)) {
            firstStop = Math.min(firstStop, Integer.parseInt(stop.getPath().getName()));
          }
        }
        return firstStop;
      }

      @Override
      public void finish() throws IOException {
        chunks.finish();
      }
    };
  }
}
