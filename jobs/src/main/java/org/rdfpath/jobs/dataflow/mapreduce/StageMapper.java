package org.rdfpath.jobs.dataflow.mapreduce;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.hadoop.io.BytesWritable;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.Mapper;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.dataflow.runtime.Failures;

/** Runs a stage's source and map-side operators, into the shuffle or the output. */
public final class StageMapper<S, T>
    extends Mapper<NullWritable, NullWritable, BytesWritable, BytesWritable> {

  @Override
  public void run(Context context) throws IOException, InterruptedException {
    StageInputFormat.NumberedSplit numbered =
        (StageInputFormat.NumberedSplit) context.getInputSplit();
    JobTask.<S, T>attempt(
        context,
        task -> {
          Split<S> split = task.work().splits().get(numbered.number());
          task.onHeartbeat(() -> report(task.shareRead(split), numbered, context));
          if (context.getNumReduceTasks() == 0) {
            task.produce(split);
          } else {
            task.shuffle(split, (first, rest) -> write(first, rest, context));
          }
        });
  }

  /** Hadoop takes a mapper's progress from its reader, each time that it is asked for a record. */
  private void report(double done, StageInputFormat.NumberedSplit numbered, Context context) {
    numbered.setProgress((float) done);
    try {
      context.nextKeyValue();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw Failures.interrupted();
    }
  }

  private void write(byte[] first, byte[] rest, Context context) throws IOException {
    try {
      context.write(new BytesWritable(first), new BytesWritable(rest));
    } catch (InterruptedException e) {
      throw Failures.interrupted();
    }
  }
}
