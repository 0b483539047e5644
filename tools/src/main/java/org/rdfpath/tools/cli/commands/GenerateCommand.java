package org.rdfpath.tools.cli.commands;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.tools.cli.run.Invocation;
import org.rdfpath.tools.cli.run.OutputFolder;
import org.rdfpath.tools.cli.run.Subcommand;
import org.rdfpath.tools.generate.MusicGraph;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes a synthetic graph. */
@Command(
    description = "Writes a Last.fm-shaped graph as N-Triples.",
    sortOptions = false,
    footer = {"", "Example:", "  rdfpath generate --triples 1000000 --seed 1 > music.nt"})
public final class GenerateCommand implements Subcommand {
  private static final long MAX_TRIPLES = 1_000_000_000_000L;

  @Option(
      names = "--triples",
      required = true,
      paramLabel = "N",
      description = "About how many triples.")
  long triples;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "One seed always gives one graph. Default: 1.")
  long seed = 1;

  @Option(
      names = "--output",
      paramLabel = "DIR",
      description = "Write to a new folder, not to standard output.")
  @Nullable String output;

  @Override
  public void run(Invocation invocation) throws IOException {
    if (triples < 0 || triples > MAX_TRIPLES) {
      throw new BadInputException("--triples needs a number from 0 to " + MAX_TRIPLES);
    }
    if (output == null) {
      MusicGraph.write(triples, seed, invocation.console()::write);
      return;
    }
    OutputFolder.requireNew(output, invocation.conf());
    try (Engine engine =
        Engine.forQuery(invocation.conf(), Execution.AUTO, "generate", Monitor.SILENT)) {
      OutputFolder.fill(
          output,
          engine,
          folder -> {
            try (OutputStream out =
                FileSystems.of(folder, invocation.conf())
                    .create(new Path(folder, "part-00000.nt"))) {
              MusicGraph.write(triples, seed, out::write);
            }
          });
    }
  }
}
