package org.rdfpath.jobs.dataflow.mapreduce;

import java.io.IOException;
import org.apache.hadoop.io.BytesWritable;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.Reducer;
import org.rdfpath.jobs.dataflow.runtime.Failures;

/** Runs a stage's reduce-side operators on the sorted records of one range. */
public final class StageReducer<S, T>
    extends Reducer<BytesWritable, BytesWritable, NullWritable, NullWritable> {

  @Override
  public void run(Context context) throws IOException, InterruptedException {
    JobTask.<S, T>attempt(context, task -> task.reduce(merger -> deliver(context, merger)));
  }

  private void deliver(Context blocks, BlockWriter.Channel merger) throws IOException {
    try {
      while (blocks.nextKeyValue()) {
        merger.send(blocks.getCurrentKey().copyBytes(), blocks.getCurrentValue().copyBytes());
      }
    } catch (InterruptedException e) {
      throw Failures.interrupted();
    }
  }
}
