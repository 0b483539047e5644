package org.rdfpath.tools.cli.commands;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.identity.IdentityRules;
import org.rdfpath.jobs.identity.Naming;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.jobs.sparql.DatasetClauses;
import org.rdfpath.jobs.sparql.SparqlQuery;
import org.rdfpath.jobs.sparql.plan.SparqlOptions;
import org.rdfpath.jobs.sparql.rules.SparqlRules;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.tools.cli.options.ErrorRateOption;
import org.rdfpath.tools.cli.options.FlatOptions;
import org.rdfpath.tools.cli.options.FormulaGuardOption;
import org.rdfpath.tools.cli.options.GraphOptions;
import org.rdfpath.tools.cli.options.IdentityOptions;
import org.rdfpath.tools.cli.options.NamingOptions;
import org.rdfpath.tools.cli.options.PlanOptions;
import org.rdfpath.tools.cli.options.ProfileOptions;
import org.rdfpath.tools.cli.options.QuerySource;
import org.rdfpath.tools.cli.options.RunOptions;
import org.rdfpath.tools.cli.run.Destination;
import org.rdfpath.tools.cli.run.Invocation;
import org.rdfpath.tools.cli.run.Subcommand;
import org.rdfpath.tools.console.ConsoleMonitor;
import org.rdfpath.tools.format.Format;
import org.rdfpath.tools.format.Style;
import org.rdfpath.tools.format.sparql.GraphResults;
import org.rdfpath.tools.format.sparql.GraphSyntax;
import org.rdfpath.tools.format.sparql.SparqlFormat;
import org.rdfpath.tools.format.sparql.SparqlResults;
import org.rdfpath.tools.language.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a SPARQL query. */
@Command(
    description = "Runs a SPARQL 1.1 query.",
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  rdfpath sparql --data friends.ttl 'SELECT * { ?who :knows/:age ?age }'"
    })
public final class SparqlCommand implements Subcommand {
  /** How patterns are joined. */
  enum JoinPlan {
    MULTIWAY,
    PAIRWISE
  }

  /** The constants of {@link SparqlFormat} and {@link GraphSyntax}, and some of {@link Format}. */
  enum FormatName {
    TABLE,
    TSV,
    CSV,
    JSON,
    XML,
    NT,
    RDFXML,
    JSONLD,
    JSONL,
    AVRO,
    PARQUET
  }

  @Mixin GraphOptions graph = new GraphOptions();
  @Mixin QuerySource query = new QuerySource();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "table (default), tsv, csv, json, xml, jsonl; for CONSTRUCT and DESCRIBE nt (default), rdfxml,"
              + " jsonld; with --output avro (default) and parquet.")
  @Nullable FormatName format;

  @Mixin FlatOptions flat = new FlatOptions();
  @Mixin NamingOptions naming = new NamingOptions();

  @Mixin FormulaGuardOption formulas = new FormulaGuardOption();

  @Option(names = "--output", paramLabel = "DIR", description = "Write the result to a new folder.")
  @Nullable String output;

  @Mixin RunOptions running = new RunOptions();

  @Option(
      names = "--plan",
      paramLabel = "multiway|pairwise",
      description = "The fewest jobs (default), or a selection job and then a job for each join.")
  JoinPlan plan = JoinPlan.MULTIWAY;

  @Mixin PlanOptions planning = new PlanOptions();

  @Mixin ProfileOptions profile = new ProfileOptions();
  @Mixin IdentityOptions identity = new IdentityOptions();
  @Mixin ErrorRateOption errorRate = new ErrorRateOption();

  @Override
  public void run(Invocation invocation) throws IOException {
    String text = query.read(graph, invocation);
    Language.SPARQL.require(text);
    // A wrong format, or a folder that is taken, should not wait for a load.
    Destination early = new Destination(style(false), naming.shown, output, invocation);
    IdentityRules rules = identity.rules();
    SparqlOptions options =
        new SparqlOptions(
            plan == JoinPlan.PAIRWISE,
            engine -> Naming.names(engine, rules),
            errorRate.checked(),
            planning.disabled(SparqlRules.ALL));
    try (ConsoleMonitor monitor = new ConsoleMonitor(invocation.console());
        Engine engine = running.engine(invocation, text, monitor);
        Store store = graph.open(engine, running.execution, invocation)) {
      PreparedQuery prepared =
          PreparedQuery.parse(text, query.base(graph, invocation), Prefixes.of(store));
      SparqlQuery planner =
          new SparqlQuery(prepared, options, DatasetClauses.use(prepared, engine), engine.conf());
      Destination files = prepared.query().isSelectType() ? early.with(style(true)) : early;
      if (files.style().flat() && prepared.query().isAskType()) {
        throw new BadInputException(
            "ASK gives no columns; leave out --flat, --keys and --format jsonl");
      }
      boolean standard = output == null && !files.style().flat();
      boolean bindings = standard && !prepared.givesGraph();
      GraphSyntax syntax = standard ? syntax(prepared, monitor) : GraphSyntax.NT;
      NameOptions names =
          naming.options(!standard || (bindings && (format == null || format == FormatName.TABLE)));
      if (naming.shown && !names.shown()) {
        monitor.notice("--names is for the table and for --output; this format has whole terms");
      }
      if (planning.explain) {
        files.explain(planner.plan(names), engine);
        return;
      } else if (bindings) {
        SparqlFormat chosen =
            format == null ? SparqlFormat.TABLE : SparqlFormat.valueOf(format.name());
        try (SparqlResults results =
            SparqlResults.start(prepared, options, names, engine, profile.meter(), chosen)) {
          monitor.beforeOutput();
          if (chosen == SparqlFormat.TABLE && invocation.console().outIsTerminal()) {
            results.showCells();
          }
          results.writeTo(invocation.console().buffered(), formulas.guard);
        }
      } else if (syntax != GraphSyntax.NT) {
        try (GraphResults results =
            GraphResults.start(prepared, options, engine, profile.meter())) {
          monitor.beforeOutput();
          results.writeTo(invocation.console().buffered(), syntax);
        }
      } else {
        files.receive(Answer.of(planner.plan(names), engine, profile.meter()), engine, monitor);
      }
      profile.report(monitor, invocation);
    }
  }

  /**
   * The style of files and of flat results. The W3C's formats of SELECT have none, since Jena
   * writes them. A SELECT in Parquet is always flat, while triples are only if an option says so.
   */
  private Style style(boolean select) {
    FormatName name = format != null ? format : output != null ? FormatName.AVRO : FormatName.TABLE;
    boolean columns =
        flat.flat
            || flat.keys
            || name == FormatName.JSONL
            || (select && name == FormatName.PARQUET);
    boolean binary = name == FormatName.AVRO || name == FormatName.PARQUET;
    if (!columns && !binary) {
      if (output != null) {
        throw new BadInputException(
            "--output writes avro or parquet, or with --flat also csv, tsv or jsonl; for another --format, redirect standard output");
      }
      return Style.exact(Format.NT);
    }
    Format ours =
        Spelling.constant(Format.class, name == FormatName.TABLE ? "text" : name.name())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--format "
                            + Spelling.of(name)
                            + " has whole terms; --flat and --keys take table, csv, tsv, jsonl, avro or parquet"));
    return columns
        ? flat.applyTo(new Style(ours, false, formulas.guard), naming.shown).withKeys(true)
        : Style.exact(ours);
  }

  /** The syntax of the query's triples, if it gives any; once the format is known to suit it. */
  private GraphSyntax syntax(PreparedQuery prepared, ConsoleMonitor monitor) {
    if (format == null) {
      return GraphSyntax.NT;
    }
    Optional<GraphSyntax> syntax = Spelling.constant(GraphSyntax.class, format.name());
    String option = "--format " + Spelling.of(format);
    if (syntax.isPresent() && !prepared.givesGraph()) {
      throw new BadInputException(
          option
              + " is for CONSTRUCT and DESCRIBE; this query takes "
              + Spelling.oneOf(Spelling.all(SparqlFormat.class)));
    } else if (syntax.isEmpty() && prepared.givesGraph()) {
      // Scripts rely on this being no error.
      monitor.notice(
          option
              + " is for SELECT and ASK, so this is N-Triples; triples take "
              + Spelling.oneOf(Spelling.all(GraphSyntax.class)));
    }
    return syntax.orElse(GraphSyntax.NT);
  }
}
