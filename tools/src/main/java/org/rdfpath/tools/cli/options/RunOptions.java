package org.rdfpath.tools.cli.options;

import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.store.Setting;
import org.rdfpath.tools.cli.run.Invocation;
import org.rdfpath.tools.startup.Preload;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options on where and within what limits a query runs. */
public final class RunOptions {
  @Option(
      names = "--execution",
      paramLabel = "auto|mapreduce",
      description = "Run small steps inside the client (default), or every step as a job.")
  public Execution execution = Execution.AUTO;

  @Option(
      names = "--max-intermediate",
      paramLabel = "SIZE",
      description = "Stop when intermediate results pass this size, such as 50g.")
  @Nullable String maxIntermediate;

  @Mixin ScratchOption scratch = new ScratchOption();

  void applyTo(Configuration conf) {
    scratch.applyTo(conf);
    if (maxIntermediate != null) {
      conf.setLong(
          Setting.INTERMEDIATE_BYTES.key(), Setting.parse("--max-intermediate", maxIntermediate));
    }
  }

  public Engine engine(Invocation invocation, String title, Monitor monitor) {
    if (execution == Execution.MAPREDUCE) {
      Preload.forJobs();
    }
    applyTo(invocation.conf());
    Engine engine = Engine.forQuery(invocation.conf(), execution, title, monitor);
    invocation.engines().accept(engine);
    return engine;
  }
}
