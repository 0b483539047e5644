package org.rdfpath.jobs.dataflow.mapreduce;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.mapreduce.InputFormat;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.JobContext;
import org.apache.hadoop.mapreduce.RecordReader;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.rdfpath.jobs.dataflow.Split;

/**
 * Makes Hadoop start one mapper for each split of a stage. Hadoop's split holds only a number, and
 * its reader gives no records: the mapper looks up our split of that number in the job's {@link
 * WorkFile}, and reads it itself.
 */
public final class StageInputFormat extends InputFormat<NullWritable, NullWritable> {

  @Override
  public List<InputSplit> getSplits(JobContext job) throws IOException {
    List<InputSplit> numbered = new ArrayList<>();
    for (Split<Object> split :
        JobSpec.readFrom(job.getConfiguration()).work(job.getConfiguration()).splits()) {
      numbered.add(new NumberedSplit(numbered.size(), split.hosts()));
    }
    return numbered;
  }

  @Override
  public RecordReader<NullWritable, NullWritable> createRecordReader(
      InputSplit split, TaskAttemptContext context) {
    return new RecordReader<>() {
      private NumberedSplit numbered = new NumberedSplit();

      @Override
      public void initialize(InputSplit given, TaskAttemptContext attempt) {
        numbered = (NumberedSplit) given;
      }

      @Override
      public boolean nextKeyValue() {
        return false;
      }

      @Override
      public NullWritable getCurrentKey() {
        return NullWritable.get();
      }

      @Override
      public NullWritable getCurrentValue() {
        return NullWritable.get();
      }

      @Override
      public float getProgress() {
        return numbered.progress;
      }

      @Override
      public void close() {}
    };
  }

  /** Hadoop numbers mappers by falling length of split, so the lengths fall as the numbers rise. */
  public static final class NumberedSplit extends InputSplit implements Writable {
    private final List<String> hosts;
    private int number;
    private float progress;

    /** For Hadoop, which then calls {@link #readFields}. */
    public NumberedSplit() {
      this(0, List.of());
    }

    NumberedSplit(int number, List<String> hosts) {
      this.number = number;
      this.hosts = hosts;
    }

    void setProgress(float done) {
      progress = done;
    }

    int number() {
      return number;
    }

    @Override
    public long getLength() {
      return (1L << 20) - number;
    }

    @Override
    public String[] getLocations() {
      return hosts.toArray(new String[0]);
    }

    @Override
    public void write(DataOutput out) throws IOException {
      out.writeInt(number);
    }

    @Override
    public void readFields(DataInput in) throws IOException {
      number = in.readInt();
    }
  }
}
