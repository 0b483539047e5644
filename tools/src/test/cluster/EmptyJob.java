import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.lib.input.FileInputFormat;
import org.apache.hadoop.mapreduce.lib.output.NullOutputFormat;

/**
 * An ordinary job of one mapper and one reducer with nothing to do: the yardstick for small jobs.
 */
public final class EmptyJob {
  private EmptyJob() {}

  public static void main(String[] args) throws Exception {
    Job job = Job.getInstance();
    job.setJobName("empty");
    FileInputFormat.addInputPath(job, new Path(args[0]));
    job.setOutputFormatClass(NullOutputFormat.class);
    job.submit();
    while (!job.isComplete()) {
      Thread.sleep(250);
    }
    System.exit(job.isSuccessful() ? 0 : 1);
  }
}
