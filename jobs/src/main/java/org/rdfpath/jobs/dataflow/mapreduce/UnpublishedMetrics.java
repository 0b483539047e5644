package org.rdfpath.jobs.dataflow.mapreduce;

import org.apache.hadoop.metrics2.MetricsSystem;
import org.apache.hadoop.metrics2.impl.MetricsSystemImpl;

/**
 * Hadoop's metrics without their start, which sets up JMX and takes a tenth of a first job's time.
 */
final class UnpublishedMetrics extends MetricsSystemImpl {
  static final MetricsSystem INSTANCE = new UnpublishedMetrics();

  private UnpublishedMetrics() {}

  @Override
  public synchronized MetricsSystem init(String prefix) {
    return this;
  }
}
