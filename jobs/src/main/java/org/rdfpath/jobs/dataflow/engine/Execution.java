package org.rdfpath.jobs.dataflow.engine;

/** Where stages run. */
public enum Execution {
  /** Small stages inside the client, the others as jobs. */
  AUTO,
  /** Every stage as a job. */
  MAPREDUCE
}
