package org.rdfpath.jobs.dataflow;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;

/** Runs stages. */
public interface Runner {

  <S, T> Stage.Result<T> run(Stage<S, T> stage) throws IOException;

  /** Frees the memory or files of a dataset that nothing will read again. */
  void release(Dataset<?> dataset) throws IOException;

  /** How many reducers a shuffle that leads to so much work would have. */
  int reducers(double work);

  Configuration conf();

  /** Throws if the command has been cancelled. */
  default void checkNotCancelled() {}
}
