package org.rdfpath.tools.cli.commands;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.change.ChangeSummary;
import org.rdfpath.jobs.change.SaveAs;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.path.PathQuery;
import org.rdfpath.jobs.path.plan.Join;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.path.rules.PathRules;
import org.rdfpath.jobs.plan.Explain;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.parser.QueryParser;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.tools.cli.options.FlatOptions;
import org.rdfpath.tools.cli.options.FormulaGuardOption;
import org.rdfpath.tools.cli.options.GraphOptions;
import org.rdfpath.tools.cli.options.NamingOptions;
import org.rdfpath.tools.cli.options.PathOptions;
import org.rdfpath.tools.cli.options.PlanOptions;
import org.rdfpath.tools.cli.options.ProfileOptions;
import org.rdfpath.tools.cli.options.QuerySource;
import org.rdfpath.tools.cli.options.RunOptions;
import org.rdfpath.tools.cli.options.SaveOptions;
import org.rdfpath.tools.cli.run.Destination;
import org.rdfpath.tools.cli.run.Invocation;
import org.rdfpath.tools.cli.run.Subcommand;
import org.rdfpath.tools.console.ConsoleMonitor;
import org.rdfpath.tools.console.Units;
import org.rdfpath.tools.format.Format;
import org.rdfpath.tools.format.Style;
import org.rdfpath.tools.language.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs an RDFPath query. */
@Command(
    description = "Runs an RDFPath query.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  rdfpath query --data friends.ttl 'Chris :: knows(*3) > country'",
      "  rdfpath query --store music 'user5 :: userKnows(*).count(by length)'",
      "  rdfpath query --store music --output ages '* :: userKnows > userAge'",
      "  rdfpath query --store music --save-as rank '* :: userKnows.pagerank()'"
    })
public final class QueryCommand implements Subcommand {

  @Mixin GraphOptions graph = new GraphOptions();
  @Mixin QuerySource query = new QuerySource();

  @Mixin PathOptions paths = new PathOptions();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text (default), jsonl, csv, tsv, nt, dot; with --output also avro (default) and"
              + " parquet.")
  @Nullable Format format;

  @Option(names = "--terms", description = "Print whole terms in place of labels.")
  boolean terms;

  @Mixin FlatOptions flat = new FlatOptions();

  @Mixin NamingOptions naming = new NamingOptions();

  @Mixin FormulaGuardOption formulas = new FormulaGuardOption();

  @Option(names = "--output", paramLabel = "DIR", description = "Write the result to a new folder.")
  @Nullable String output;

  @Mixin SaveOptions saving = new SaveOptions();

  @Mixin RunOptions running = new RunOptions();

  @Option(
      names = "--join",
      paramLabel = "auto|merge|repartition",
      description =
          "The merge join (default), or the reduce-side join that shuffles the graph too.")
  Join join = Join.AUTO;

  @Mixin PlanOptions planning = new PlanOptions();

  @Mixin ProfileOptions profile = new ProfileOptions();

  @Override
  public void run(Invocation invocation) throws IOException {
    String text = query.read(graph, invocation);
    Language.RDFPATH.require(text);
    if (saving.saves(graph, output != null || format != null)) {
      save(text, invocation);
    } else {
      show(text, invocation);
    }
  }

  private QueryOptions options(boolean subgraph) {
    return new QueryOptions(
        paths.cycles,
        paths.shortest,
        join == Join.REPARTITION,
        planning.disabled(PathRules.ALL),
        subgraph);
  }

  private void save(String text, Invocation invocation) throws IOException {
    long start = System.nanoTime();
    SaveAs answer = saving.of(text, graph, options(false), naming.options(false));
    try (ConsoleMonitor monitor = new ConsoleMonitor(invocation.console());
        Engine engine = running.engine(invocation, text, monitor)) {
      if (planning.explain) {
        try (Store store = graph.open(engine, running.execution, invocation)) {
          invocation.console().print(Explain.of(answer.plan(store, engine), engine, false));
        }
        return;
      }
      SaveAs.Saved saved =
          answer.run(FileSystems.path(requireNonNull(graph.store)), engine, profile.meter());
      ChangeSummary summary = saved.summary();
      UpdateCommand.report(
          "saved "
              + Units.count(summary.added(), "triple")
              + " of <"
              + saved.iri()
              + ">"
              + (summary.removed() == 0 ? "" : ", in place of " + summary.removed() + ","),
          summary,
          start,
          monitor);
      profile.report(monitor, invocation);
    }
  }

  private void show(String text, Invocation invocation) throws IOException {
    Style style =
        flat.applyTo(
            new Style(
                format != null ? format : output != null ? Format.AVRO : Format.TEXT,
                terms,
                formulas.guard),
            naming.shown);
    Destination destination = new Destination(style, naming.shown, output, invocation);
    QueryOptions options = options(style.format().showsSubgraph());
    NameOptions names = naming.options(style.showsNames());
    if (graph.isTemporary()) {
      // A mistake in the query should not wait for a load.
      QueryParser.parse(text);
    }
    try (ConsoleMonitor monitor = new ConsoleMonitor(invocation.console());
        Engine engine = running.engine(invocation, text, monitor);
        Store store = graph.open(engine, running.execution, invocation)) {
      Plan<Row> plan = new PathQuery(store, engine.conf(), names).plan(text, options);
      if (planning.explain) {
        destination.explain(plan, engine);
      } else {
        destination.receive(Answer.of(plan, engine, profile.meter()), engine, monitor);
        profile.report(monitor, invocation);
      }
    }
  }
}
