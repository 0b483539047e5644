package org.rdfpath.tools.cli.commands;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.path.PathQuery;
import org.rdfpath.store.Store;
import org.rdfpath.tools.cli.options.ProfileOptions;
import org.rdfpath.tools.cli.options.RunOptions;
import org.rdfpath.tools.cli.options.StoreOption;
import org.rdfpath.tools.cli.run.Destination;
import org.rdfpath.tools.cli.run.Invocation;
import org.rdfpath.tools.cli.run.Subcommand;
import org.rdfpath.tools.console.ConsoleMonitor;
import org.rdfpath.tools.format.Format;
import org.rdfpath.tools.format.Style;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a store's graph with whole terms. */
@Command(
    description = "Writes a store's graph, decoded.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  rdfpath export --store music > music.nt",
      "  rdfpath export --store music --format parquet --output triples"
    })
public final class ExportCommand implements Subcommand {
  /** The formats of a graph. */
  enum GraphFormat {
    NT,
    AVRO,
    PARQUET
  }

  @Mixin StoreOption store;

  @Option(
      names = "--format",
      paramLabel = "nt|avro|parquet",
      description = "Default: nt. The others need --output.")
  GraphFormat format = GraphFormat.NT;

  @Option(
      names = "--output",
      paramLabel = "DIR",
      description = "Write to a new folder, not to standard output.")
  @Nullable String output;

  @Mixin RunOptions running;
  @Mixin ProfileOptions profile;

  @Override
  public void run(Invocation invocation) throws IOException {
    Destination destination =
        new Destination(Style.exact(Format.valueOf(format.name())), false, output, invocation);
    try (Store open = store.open(invocation);
        ConsoleMonitor monitor = new ConsoleMonitor(invocation.console());
        Engine engine = running.engine(invocation, "export " + store.path().getName(), monitor)) {
      engine.use(open);
      destination.receive(
          Answer.of(new PathQuery(open, engine.conf()).planExport(), engine, profile.meter()),
          engine,
          monitor);
      profile.report(monitor, invocation);
    }
  }
}
