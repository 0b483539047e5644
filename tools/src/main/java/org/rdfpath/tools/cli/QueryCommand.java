package org.rdfpath.tools.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.plan.Optimisation;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.plan.PlanText;
import org.rdfpath.jobs.plan.Planner;
import org.rdfpath.jobs.plan.QueryOptions;
import org.rdfpath.jobs.query.PathQuery;
import org.rdfpath.jobs.run.Engine;
import org.rdfpath.jobs.run.Monitor;
import org.rdfpath.parser.QueryParser;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.tools.console.ConsoleMonitor;
import org.rdfpath.tools.format.Format;
import org.rdfpath.tools.shell.Language;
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
      "  rdfpath query --store music --output ages '* :: userKnows > userAge'"
    })
final class QueryCommand implements Subcommand {
  /** How paths meet edges. */
  enum Join {
    AUTO,
    MERGE,
    REPARTITION
  }

  @Mixin GraphOptions graph;
  @Mixin QuerySource query;

  @Mixin PathOptions paths;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      converter = FormatNames.class,
      completionCandidates = FormatNames.class,
      description =
          "text (default), jsonl, csv, tsv, nt, dot; with --output also avro (default) and"
              + " parquet.")
  @Nullable Format format;

  @Option(names = "--terms", description = "Print whole terms in place of labels.")
  boolean terms;

  @Mixin FormulaGuardOption formulas;

  @Option(names = "--output", paramLabel = "DIR", description = "Write the result to a new folder.")
  @Nullable String output;

  @Mixin RunOptions running;

  @Option(
      names = "--join",
      paramLabel = "auto|merge|repartition",
      description =
          "The merge join (default), or the reduce-side join that shuffles the graph too.")
  Join join = Join.AUTO;

  @Option(
      names = "--disable-rule",
      paramLabel = "RULE",
      split = ",",
      description = "Switch off a planner rule that --explain names, or all.")
  List<String> disabledRules = new ArrayList<>();

  @Option(names = "--explain", description = "Print the plan and its jobs, and run nothing.")
  boolean explain;

  @Mixin ProfileOptions profile;

  @Override
  public void run(Invocation invocation) throws IOException {
    String text = query.read(graph, invocation);
    Language.RDFPATH.require(text);
    Destination destination =
        new Destination(
            format != null
                ? format.with(formulas.guard)
                : output != null ? Format.AVRO : Format.TEXT,
            terms,
            output,
            invocation);
    QueryOptions options =
        new QueryOptions(
            paths.cycles,
            paths.shortest,
            join == Join.REPARTITION,
            disabled(),
            destination.format().showsSubgraph());
    if (!graph.data.isEmpty()) {
      // A mistake in the query should not wait for a load.
      QueryParser.parse(text);
    }
    try (ConsoleMonitor monitor = new ConsoleMonitor(invocation.console());
        Engine engine = running.engine(invocation, text, monitor);
        Store store = graph.open(engine, running.execution, invocation)) {
      Plan plan = Planner.plan(text, options, store, engine.conf());
      if (explain) {
        invocation
            .console()
            .print(
                String.join("\n", PlanText.lines(plan))
                    + "\n"
                    + destination.explain(
                        engine, runner -> PathQuery.answer(plan, runner, store, Monitor.SILENT)));
      } else {
        destination.receive(PathQuery.answer(plan, engine, store, monitor), engine, monitor);
        profile.report(monitor, invocation);
      }
    }
  }

  private Set<Optimisation> disabled() {
    Set<Optimisation> disabled = EnumSet.noneOf(Optimisation.class);
    for (String name : disabledRules) {
      if (name.equals("all")) {
        return EnumSet.allOf(Optimisation.class);
      }
      disabled.add(
          Spelling.constant(Optimisation.class, name)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "there is no rule '"
                              + name
                              + "'; expected all, "
                              + Spelling.oneOf(Spelling.all(Optimisation.class)))));
    }
    return disabled;
  }
}
