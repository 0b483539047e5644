package org.rdfpath.jobs.dataflow.mapreduce;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.io.function.IOConsumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapred.LocalJobRunner;
import org.apache.hadoop.mapreduce.JobID;
import org.apache.hadoop.mapreduce.JobStatus;
import org.apache.hadoop.mapreduce.MRConfig;
import org.apache.hadoop.mapreduce.protocol.ClientProtocol;
import org.apache.hadoop.mapreduce.protocol.ClientProtocolProvider;

/** The framework {@code simulated}: the local runner, reached as a cluster is, with hooks. */
public final class SimulatedCluster extends ClientProtocolProvider {
  static final String FRAMEWORK = "mapreduce.framework.name=simulated";

  /** The configurations of the jobs so far. */
  static final List<Configuration> SUBMITTED = new CopyOnWriteArrayList<>();

  /** Sees each status that the client asks for, and may fail the question. */
  static volatile IOConsumer<JobStatus> onStatus = status -> {};

  @Override
  public ClientProtocol create(Configuration conf) throws IOException {
    if (!"simulated".equals(conf.get(MRConfig.FRAMEWORK_NAME))) {
      return null;
    }
    SUBMITTED.add(conf);
    return new LocalJobRunner(conf) {
      @Override
      public JobStatus getJobStatus(JobID job) {
        JobStatus status = super.getJobStatus(job);
        onStatus.asConsumer().accept(status);
        return status;
      }
    };
  }

  @Override
  public ClientProtocol create(InetSocketAddress address, Configuration conf) throws IOException {
    return create(conf);
  }

  @Override
  public void close(ClientProtocol client) {}
}
