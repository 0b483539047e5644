package org.rdfpath.tools.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.change.ChangeSummary;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.identity.IdentityRules;
import org.rdfpath.jobs.identity.Naming;
import org.rdfpath.jobs.load.view.GraphChoice;
import org.rdfpath.jobs.rdf.Iris;
import org.rdfpath.jobs.sparql.plan.SparqlOptions;
import org.rdfpath.jobs.sparql.update.SparqlUpdate;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.tools.cli.options.GraphOptions;
import org.rdfpath.tools.cli.options.IdentityOptions;
import org.rdfpath.tools.cli.options.ProfileOptions;
import org.rdfpath.tools.cli.options.QuerySource;
import org.rdfpath.tools.cli.options.RunOptions;
import org.rdfpath.tools.cli.options.StoreOption;
import org.rdfpath.tools.cli.run.Invocation;
import org.rdfpath.tools.cli.run.Subcommand;
import org.rdfpath.tools.console.ConsoleMonitor;
import org.rdfpath.tools.console.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Changes a store by SPARQL Update. */
@Command(
    description = "Changes a store by a SPARQL 1.1 Update request, in one commit.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  rdfpath update --store trips 'INSERT { ?s :hours ?h } WHERE { ?s :minutes ?m BIND(?m / 60 AS ?h) }'",
      "  rdfpath update --store trips --file nightly.ru"
    })
public final class UpdateCommand implements Subcommand {
  @Mixin StoreOption store = new StoreOption();

  @Parameters(
      paramLabel = "REQUEST",
      arity = "0..*",
      description = "The operations, with ; between them.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--file",
      paramLabel = "F",
      description = "Read the request from a file; - is standard input.")
  @Nullable String file;

  @Option(names = "--base", paramLabel = "IRI", description = "Resolve relative IRIs against this.")
  @Nullable String base;

  @Option(
      names = "--default-graph",
      paramLabel = "union|unnamed",
      description =
          "Without GRAPH, match and delete in all graphs (the default), or only outside the named ones.")
  GraphChoice.Default defaultGraph = GraphChoice.Default.UNION;

  @Mixin RunOptions running = new RunOptions();

  @Mixin ProfileOptions profile = new ProfileOptions();

  @Mixin IdentityOptions identity = new IdentityOptions();

  @Override
  public void run(Invocation invocation) throws IOException {
    long start = System.nanoTime();
    if (words.size() != (file == null ? 1 : 0)) {
      throw new BadInputException("give one request, in quotes, or --file F");
    } else if (base != null && !Iris.isAbsolute(base)) {
      throw new BadInputException(
          "--base needs an absolute IRI, such as http://example.org/, not " + base);
    }
    QuerySource source = new QuerySource();
    source.words = words;
    source.file = file;
    GraphOptions noData = new GraphOptions();
    String request = source.read(noData, invocation);
    IdentityRules rules = identity.rules();
    SparqlOptions options = SparqlOptions.with(engine -> Naming.names(engine, rules));
    try (ConsoleMonitor monitor = new ConsoleMonitor(invocation.console());
        Engine engine = running.engine(invocation, "update " + store.path().getName(), monitor)) {
      ChangeSummary summary =
          new SparqlUpdate(engine, options, defaultGraph == GraphChoice.Default.UNNAMED)
              .run(store.path(), request, base != null ? base : source.base(noData, invocation));
      report(
          "deleted "
              + Units.count(summary.removed(), "triple")
              + " and inserted "
              + summary.added(),
          summary,
          start,
          monitor);
      profile.report(monitor, invocation);
    }
  }

  /** Says what a change did, how long it took since {@code start}, and what the store holds now. */
  static void report(String done, ChangeSummary summary, long start, Monitor monitor) {
    Manifest manifest = summary.manifest();
    monitor.notice(
        done + String.format(Locale.ROOT, " in %.1f s", (System.nanoTime() - start) / 1e9));
    monitor.notice(
        "the store holds "
            + Units.count(manifest.triples(), "triple")
            + (manifest.hasNamedGraphs()
                ? ", " + Units.count(manifest.namedGraphs(), "named graph")
                : "")
            + " and "
            + Units.count(manifest.terms(), "term")
            + " in "
            + Units.bytes(manifest.bytes()));
  }
}
