package org.rdfpath.jobs.run;

import java.io.IOException;
import org.apache.avro.mapred.AvroKey;
import org.apache.hadoop.io.BytesWritable;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.Mapper;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Split;

/** Runs a stage's source and map-side operators, into the shuffle or the output. */
public final class StageMapper<S, T>
    extends Mapper<NullWritable, NullWritable, AvroKey<Object>, BytesWritable> {

  @Override
  public void run(Context context) throws IOException, InterruptedException {
    int number = ((StageInputFormat.NumberedSplit) context.getInputSplit()).number();
    JobTask.<S, T>attempt(
        context,
        task -> {
          Split<S> split = task.work().splits().get(number);
          if (context.getNumReduceTasks() == 0) {
            task.produce(split);
          } else {
            Sink<S> shuffle = new BlockWriter<>(task, context);
            split.read(task, shuffle);
            shuffle.finish();
          }
        });
  }
}
