package org.rdfpath.tools.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.load.LoadRequest;
import org.rdfpath.jobs.load.LoadSummary;
import org.rdfpath.jobs.load.Loader;
import org.rdfpath.jobs.load.RemovedInput;
import org.rdfpath.jobs.load.files.ReadOptions;
import org.rdfpath.jobs.load.parse.PredicateFilter;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.StoreUpdate;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.tools.cli.options.LoadGraphOptions;
import org.rdfpath.tools.cli.options.ProfileOptions;
import org.rdfpath.tools.cli.options.ReadingOptions;
import org.rdfpath.tools.cli.options.ScratchOption;
import org.rdfpath.tools.cli.options.StoreOption;
import org.rdfpath.tools.cli.run.Invocation;
import org.rdfpath.tools.cli.run.Subcommand;
import org.rdfpath.tools.console.ConsoleMonitor;
import org.rdfpath.tools.console.Units;
import org.rdfpath.tools.startup.Preload;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Builds a store. */
@Command(
    description = "Builds a store from RDF files and tables.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  rdfpath load --store music dumps/",
      "  rdfpath load --store air --nodes airports.csv --edges routes.csv",
      "  rdfpath load --store music --append --on-error skip 'more/*.nt.gz'",
      "  rdfpath load --store music --append added.nt --remove removed.nt",
      "  rdfpath load --store air --append --edges new.csv --remove-edges old.csv",
      "  rdfpath load --store sales --replace-graph 2026-01-03 --edges today.csv"
    })
public final class LoadCommand implements Subcommand {
  @Mixin StoreOption store;

  @Parameters(
      arity = "0..*",
      paramLabel = "INPUT",
      description =
          "N-Triples, N-Quads, Turtle, TriG, RDF/XML, JSON-LD or Avro; plain, compressed or in archives. - is standard input.")
  List<String> inputs = new ArrayList<>();

  @Option(names = "--replace", description = "Replace the store if there is one.")
  boolean replace;

  @Option(names = "--append", description = "Add to the store if there is one.")
  boolean append;

  @Option(
      names = "--remove",
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Take these triples out of the store, before any that --append adds.")
  List<String> removedTriples = new ArrayList<>();

  @Option(
      names = "--remove-edges",
      paramLabel = "TABLE",
      description = "Take out these rows of a table of edges, with their properties. Repeatable.")
  List<String> removedEdges = new ArrayList<>();

  @Option(
      names = "--remove-nodes",
      paramLabel = "TABLE",
      description = "Take out the triples that these rows of a table of nodes give. Repeatable.")
  List<String> removedNodes = new ArrayList<>();

  @Mixin LoadGraphOptions graphs;
  @Mixin ReadingOptions reading;

  @Option(names = "--prefix", paramLabel = "P=IRI", description = "Keep a prefix for queries.")
  Map<String, String> prefixes = new LinkedHashMap<>();

  @Option(
      names = "--include-predicate",
      paramLabel = "P",
      description =
          "Load only this predicate: an IRI, a prefixed name or a local name. Repeatable.")
  List<String> included = new ArrayList<>();

  @Option(
      names = "--exclude-predicate",
      paramLabel = "P",
      description = "Leave this predicate out. Repeatable.")
  List<String> excluded = new ArrayList<>();

  @Option(names = "--strict", description = "Treat warnings as errors.")
  boolean strict;

  @Option(
      names = "--execution",
      paramLabel = "mapreduce|auto",
      description = {
        "Run every step as a job, or small ones inside the client.",
        "Default: jobs, except the small steps of an update and, on a cluster, all small ones after the parsing."
      })
  @Nullable Execution execution;

  @Mixin ScratchOption scratch;
  @Mixin ProfileOptions profile;

  @Override
  public void run(Invocation invocation) throws IOException {
    Preload.forJobs();
    long start = System.nanoTime();
    scratch.applyTo(invocation.conf());
    try (ConsoleMonitor monitor = new ConsoleMonitor(invocation.console())) {
      LoadSummary summary =
          Loader.load(
              request(invocation.conf()), invocation.console().in(), invocation.conf(), monitor);
      String time = String.format(Locale.ROOT, " in %.1f s", (System.nanoTime() - start) / 1e9);
      LoadSummary.Share added = summary.added();
      if (!removals().isEmpty()) {
        LoadSummary.Share removed = summary.removed();
        monitor.notice(
            describe("removed", removed, adds() ? "" : time, removed.idle() + " absent"));
      }
      if (graphs.empties()) {
        monitor.notice(
            graphs.describeEmptied(summary.emptied())
                + (adds() || !removals().isEmpty() ? "" : time));
      }
      if (adds()) {
        monitor.notice(describe("loaded", added, time, Units.count(added.idle(), "duplicate")));
      }
      if (summary.repeatedRows() > 0) {
        monitor.notice(
            Units.count(summary.repeatedRows(), "row")
                + (summary.repeatedRows() == 1
                    ? " with properties was in the store already, and is"
                    : " with properties were in the store already, and are")
                + " now there twice; --remove-edges takes a row out once");
      }
      if (summary.rejectsFile() != null) {
        monitor.notice("the rejected lines are in " + FileSystems.display(summary.rejectsFile()));
      }
      Manifest manifest = summary.manifest();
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
      profile.report(monitor, invocation);
    }
  }

  private String describe(String verb, LoadSummary.Share share, String time, String idle) {
    return String.format(
        Locale.ROOT,
        "%s %s from %s (%s)%s: %s, %s, %s%s",
        verb,
        Units.count(share.triples(), "triple"),
        Units.count(share.files(), "file"),
        Units.bytes(share.bytes()),
        time,
        idle,
        Units.count(share.warnings(), "warning"),
        Units.count(share.rejects(), "reject"),
        included.isEmpty() && excluded.isEmpty() ? "" : ", " + share.excluded() + " excluded");
  }

  private RemovedInput removals() {
    return new RemovedInput(removedTriples, removedNodes, removedEdges);
  }

  /** Whether the command line says that there is input to add. */
  private boolean adds() {
    return append || graphs.replaces() || (removals().isEmpty() && !graphs.empties());
  }

  private StoreUpdate.Mode mode(boolean hasInput) {
    String remove =
        !removedTriples.isEmpty()
            ? "--remove"
            : !removedEdges.isEmpty()
                ? "--remove-edges"
                : !removedNodes.isEmpty() ? "--remove-nodes" : "--drop-graph";
    boolean removes = !removals().isEmpty() || graphs.drops();
    if (replace && (append || removes || graphs.replaces())) {
      throw new BadInputException(
          "give --replace or "
              + (append ? "--append" : removes ? remove : "--replace-graph")
              + ", not both");
    } else if (graphs.replaces() && !hasInput) {
      throw new BadInputException(
          "--replace-graph has nothing to put into the graph; give INPUT, or use --drop-graph");
    } else if (!removes) {
      return replace
          ? StoreUpdate.Mode.REPLACE
          : append || graphs.replaces() ? StoreUpdate.Mode.APPEND : StoreUpdate.Mode.CREATE;
    } else if (hasInput != adds()) {
      throw new BadInputException(
          (append
                  ? "--append has nothing to add"
                      + (removedTriples.isEmpty()
                          ? ""
                          : ", since all names that follow --remove are its own")
                  : "there is input to add beside " + remove + ", but no --append")
              + "; write --append ADDED… "
              + remove
              + " REMOVED…");
    }
    // A pipeline that drops its oldest day as it loads the newest must also work on its first.
    return removals().isEmpty() && hasInput ? StoreUpdate.Mode.APPEND : StoreUpdate.Mode.CHANGE;
  }

  private LoadRequest request(Configuration conf) throws IOException {
    ReadOptions options = reading.toOptions(strict, removals(), conf);
    StoreUpdate.Mode mode = mode(!inputs.isEmpty() || !options.tables().isEmpty());
    Map<String, String> declared = new TreeMap<>();
    prefixes.forEach(
        (name, iri) ->
            declared.put(name.replaceFirst(":$", ""), new Prefixes(Map.of()).iriOf(iri)));
    Prefixes known = Prefixes.wellKnown().with(declared);
    Function<List<String>, Set<String>> resolved =
        names -> names.stream().map(known::iriOf).collect(Collectors.toSet());
    return new LoadRequest(
        store.path(),
        inputs,
        removals(),
        mode,
        options,
        declared,
        new PredicateFilter(resolved.apply(included), resolved.apply(excluded)),
        execution,
        graphs.request());
  }
}
