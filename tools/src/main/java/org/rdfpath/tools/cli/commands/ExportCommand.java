package org.rdfpath.tools.cli.commands;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.path.PathQuery;
import org.rdfpath.store.Store;
import org.rdfpath.tools.cli.options.ChosenGraphs;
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
      "  rdfpath export --store sales --graph monday --format nq > monday.nq",
      "  rdfpath export --store music --format parquet --output triples"
    })
public final class ExportCommand implements Subcommand {
  /** The formats of a graph. */
  enum GraphFormat {
    NT,
    NQ,
    AVRO,
    PARQUET
  }

  @Mixin StoreOption store;

  @Option(
      names = "--format",
      paramLabel = "nt|nq|avro|parquet",
      description = "Default: nt, which merges the graphs. Avro and Parquet need --output.")
  GraphFormat format = GraphFormat.NT;

  @Option(
      names = "--output",
      paramLabel = "DIR",
      description = "Write to a new folder, not to standard output.")
  @Nullable String output;

  @Mixin ChosenGraphs graphs;
  @Mixin RunOptions running;
  @Mixin ProfileOptions profile;

  @Override
  public void run(Invocation invocation) throws IOException {
    Format plain = format == GraphFormat.NQ ? Format.NT : Format.valueOf(format.name());
    Destination destination = new Destination(Style.exact(plain), false, output, invocation);
    try (Store open = store.open(invocation);
        ConsoleMonitor monitor = new ConsoleMonitor(invocation.console());
        Engine engine = running.engine(invocation, "export " + store.path().getName(), monitor)) {
      if (format == GraphFormat.NQ || (plain.isBinary() && open.manifest().hasNamedGraphs())) {
        engine.use(open);
        new QuadExport(destination, engine, monitor)
            .write(graphs.choice().union(open), profile.meter());
      } else {
        Store chosen = graphs.choice().use(engine, open);
        destination.receive(
            Answer.of(new PathQuery(chosen, engine.conf()).planExport(), engine, profile.meter()),
            engine,
            monitor);
      }
      profile.report(monitor, invocation);
    }
  }
}
