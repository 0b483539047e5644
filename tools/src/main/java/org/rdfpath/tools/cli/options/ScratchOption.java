package org.rdfpath.tools.cli.options;

import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.engine.Engine;
import picocli.CommandLine.Option;

/** Where a command's temporary files go. */
public final class ScratchOption {
  @Option(
      names = "--scratch",
      paramLabel = "DIR",
      description = "Put temporary files under this folder.")
  @Nullable String folder;

  public void applyTo(Configuration conf) {
    if (folder != null) {
      conf.set(Engine.SCRATCH_FOLDER, folder);
    }
  }
}
