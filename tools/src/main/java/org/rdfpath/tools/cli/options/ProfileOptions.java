package org.rdfpath.tools.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.plan.Profile;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.tools.cli.run.Invocation;
import org.rdfpath.tools.console.ConsoleMonitor;
import org.rdfpath.tools.console.Profiles;
import picocli.CommandLine.Option;

/** The options that show what a command's stages cost. */
public final class ProfileOptions {
  @Option(
      names = "--profile",
      description = "Afterwards, show what each step cost on standard error.")
  boolean table;

  @Option(names = "--profile-json", paramLabel = "FILE", description = "Write the same as JSON.")
  @Nullable String jsonFile;

  private final Profile plan = new Profile();

  /**
   * What watches the plan run. Counting the rows of each node takes time, so only the table has
   * them.
   */
  public Meter meter() {
    return table ? plan : Meter.NONE;
  }

  public void report(ConsoleMonitor monitor, Invocation invocation) throws IOException {
    monitor.endBar();
    Profiles profiles =
        new Profiles(monitor.profiles(), new Sizing(invocation.conf()).whereJobsRun());
    if (table) {
      invocation.console().err().print(plan.text(monitor.profiles()) + profiles.table());
    }
    if (jsonFile != null) {
      Path file = FileSystems.path(jsonFile);
      try (OutputStream out = FileSystems.of(file, invocation.conf()).create(file)) {
        out.write(profiles.json().getBytes(UTF_8));
      }
    }
  }
}
