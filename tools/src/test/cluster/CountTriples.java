import java.io.IOException;
import java.util.stream.Stream;
import org.apache.avro.mapred.AvroKey;
import org.apache.hadoop.conf.Configured;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.Mapper;
import org.apache.hadoop.mapreduce.lib.output.NullOutputFormat;
import org.apache.hadoop.util.Tool;
import org.apache.hadoop.util.ToolRunner;
import org.rdfpath.api.Options;
import org.rdfpath.api.RdfStore;
import org.rdfpath.api.TripleInputFormat;
import org.rdfpath.schemas.Solution;
import org.rdfpath.schemas.Triple;

/** A user's program: counts a store's triples, by a job of its own or through the Java API. */
public final class CountTriples extends Configured implements Tool {

  /** Counts each triple that has a predicate. */
  public static final class Counting
      extends Mapper<AvroKey<Triple>, NullWritable, NullWritable, NullWritable> {
    @Override
    protected void map(AvroKey<Triple> key, NullWritable nothing, Context context) {
      if (!key.datum().getPredicate().getValue().isEmpty()) {
        context.getCounter("user", "triples").increment(1);
      }
    }
  }

  public static void main(String[] args) throws Exception {
    System.exit(ToolRunner.run(new CountTriples(), args));
  }

  @Override
  public int run(String[] args) throws Exception {
    System.out.println(args[0].equals("api") ? byApi(args[1]) : byJob(args[1]));
    return 0;
  }

  private static long byApi(String location) throws IOException {
    try (RdfStore store = RdfStore.open(location);
        Stream<Solution> rows =
            store.sparql("SELECT * { ?s ?p ?o }", Solution.class, Options.DEFAULT.withJobsOnly())) {
      return rows.count();
    }
  }

  private long byJob(String location) throws Exception {
    Job job = Job.getInstance(getConf(), "count triples");
    job.setJarByClass(CountTriples.class);
    job.setInputFormatClass(TripleInputFormat.class);
    TripleInputFormat.setStore(job, location);
    job.setMapperClass(Counting.class);
    job.setNumReduceTasks(0);
    job.setOutputFormatClass(NullOutputFormat.class);
    return job.waitForCompletion(false)
        ? job.getCounters().findCounter("user", "triples").getValue()
        : -1;
  }
}
