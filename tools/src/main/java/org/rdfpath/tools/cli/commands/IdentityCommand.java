package org.rdfpath.tools.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.identity.IdentityRules;
import org.rdfpath.jobs.identity.NameFilter;
import org.rdfpath.jobs.identity.Naming;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.path.PathQuery;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.tools.cli.options.ErrorRateOption;
import org.rdfpath.tools.cli.options.GraphOptions;
import org.rdfpath.tools.cli.options.IdentityOptions;
import org.rdfpath.tools.cli.options.PathOptions;
import org.rdfpath.tools.cli.options.ProfileOptions;
import org.rdfpath.tools.cli.options.QuerySource;
import org.rdfpath.tools.cli.options.RunOptions;
import org.rdfpath.tools.cli.run.Invocation;
import org.rdfpath.tools.cli.run.Subcommand;
import org.rdfpath.tools.console.ConsoleMonitor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints a Bloom filter of the names of some nodes. */
@Command(
    description = "Prints a Bloom filter of the names of the nodes at which a query ends.",
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  rdfpath identity --store book --inverse-functional foaf:mbox 'me :: knows'"
    })
public final class IdentityCommand implements Subcommand {
  @Mixin GraphOptions graph;
  @Mixin QuerySource query;
  @Mixin IdentityOptions identity;
  @Mixin ErrorRateOption errorRate;

  @Option(names = "--names", description = "Print the names themselves, one on each line.")
  boolean printNames;

  @Mixin PathOptions paths;
  @Mixin RunOptions running;
  @Mixin ProfileOptions profile;

  @Override
  public void run(Invocation invocation) throws IOException {
    String text = query.read(graph, invocation);
    IdentityRules rules = identity.rules();
    double rate = errorRate.checked();
    try (ConsoleMonitor monitor = new ConsoleMonitor(invocation.console());
        Engine engine = running.engine(invocation, text, monitor);
        Store store = graph.open(engine, running.execution, invocation)) {
      Plan<EncodedPath> plan =
          new PathQuery(store, engine.conf())
              .planEnds(text, QueryOptions.of(paths.cycles, paths.shortest))
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "identity needs a query that gives paths or nodes; leave out its last function"));
      Dataset<Row> names =
          Naming.names(engine, rules).ofEnds(plan.run(engine, profile.meter())).materialize();
      monitor.endBar();
      if (printNames) {
        OutputStream out = invocation.console().buffered();
        names.forEach(engine.conf(), row -> out.write((name(row) + "\n").getBytes(UTF_8)));
        out.flush();
      } else {
        invocation.console().print(filter(names, rate, engine) + "\n");
      }
      profile.report(monitor, invocation);
    }
  }

  private static String filter(Dataset<Row> names, double asked, Engine engine) throws IOException {
    double rate = NameFilter.attainableRate(names.rows(), asked, NameFilter.MAX_BYTES);
    if (rate > asked) {
      engine
          .monitor()
          .notice(
              String.format(
                  Locale.ROOT,
                  "%d names fit in a query only at an error rate of %.2g, so the filter has that"
                      + " rate",
                  names.rows(),
                  rate));
    }
    NameFilter filter = NameFilter.sizedFor(names.rows(), rate);
    names.forEach(engine.conf(), row -> filter.add(name(row)));
    return filter.toText();
  }

  private static String name(Row row) {
    return ((Row.OfNode) row).node().value();
  }
}
