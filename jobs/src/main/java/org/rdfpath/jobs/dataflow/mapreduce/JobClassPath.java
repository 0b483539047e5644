package org.rdfpath.jobs.dataflow.mapreduce;

import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.rdfpath.jobs.dataflow.runtime.Sizing;

/** The class path of tasks that use RDFPath's classes. */
public final class JobClassPath {
  private JobClassPath() {}

  /**
   * Puts a job's jars before Hadoop's, whose Avro can be as old as 1.7; rdfpath.jar has its own.
   */
  public static void preferOwnAvro(Configuration conf) {
    if (!new Sizing(conf).isChosen(MRJobConfig.MAPREDUCE_JOB_USER_CLASSPATH_FIRST)) {
      conf.setBoolean(MRJobConfig.MAPREDUCE_JOB_USER_CLASSPATH_FIRST, true);
    }
  }
}
