package org.rdfpath.tools.cli;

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
import org.rdfpath.jobs.load.PredicateFilter;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.StoreUpdate;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.tools.console.ConsoleMonitor;
import org.rdfpath.tools.console.Units;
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
      "  rdfpath load --store music --append --on-error skip 'more/*.nt.gz'"
    })
final class LoadCommand implements Subcommand {
  /** What a bad line does. */
  enum OnError {
    FAIL,
    SKIP
  }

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

  @Option(
      names = "--on-error",
      paramLabel = "fail|skip",
      description = "Stop at a bad line (default), or list it in a rejects file and go on.")
  OnError onError = OnError.FAIL;

  @Option(names = "--strict", description = "Treat warnings as errors.")
  boolean strict;

  @Option(
      names = "--execution",
      paramLabel = "mapreduce|auto",
      description = {
        "Run every step as a job, or small ones inside the client.",
        "Default: jobs; on a cluster, small steps after the parsing are not."
      })
  @Nullable Execution execution;

  @Mixin ScratchOption scratch;
  @Mixin ProfileOptions profile;

  @Override
  public void run(Invocation invocation) throws IOException {
    long start = System.nanoTime();
    scratch.applyTo(invocation.conf());
    try (ConsoleMonitor monitor = new ConsoleMonitor(invocation.console())) {
      LoadSummary summary =
          Loader.load(
              request(invocation.conf()), invocation.console().in(), invocation.conf(), monitor);
      monitor.notice(
          String.format(
              Locale.ROOT,
              "loaded %s from %s (%s) in %.1f s: %s, %s, %s%s",
              Units.count(summary.read() - summary.duplicates(), "triple"),
              Units.count(summary.files(), "file"),
              Units.bytes(summary.inputBytes()),
              (System.nanoTime() - start) / 1e9,
              Units.count(summary.duplicates(), "duplicate"),
              Units.count(summary.warnings(), "warning"),
              Units.count(summary.rejects(), "reject"),
              included.isEmpty() && excluded.isEmpty()
                  ? ""
                  : ", " + summary.excluded() + " excluded"));
      if (summary.rejectsFile() != null) {
        monitor.notice("the rejected lines are in " + FileSystems.display(summary.rejectsFile()));
      }
      Manifest manifest = summary.manifest();
      monitor.notice(
          "the store holds "
              + Units.count(manifest.triples(), "triple")
              + " and "
              + Units.count(manifest.terms(), "term")
              + " in "
              + Units.bytes(manifest.bytes()));
      profile.report(monitor, invocation);
    }
  }

  private LoadRequest request(Configuration conf) throws IOException {
    if (replace && append) {
      throw new BadInputException("give --replace or --append, not both");
    }
    Map<String, String> declared = new TreeMap<>();
    prefixes.forEach(
        (name, iri) ->
            declared.put(name.replaceFirst(":$", ""), new Prefixes(Map.of()).iriOf(iri)));
    Prefixes known = Prefixes.wellKnown().with(declared);
    Function<List<String>, Set<String>> resolved =
        names -> names.stream().map(known::iriOf).collect(Collectors.toSet());
    StoreUpdate.Mode mode =
        replace
            ? StoreUpdate.Mode.REPLACE
            : append ? StoreUpdate.Mode.APPEND : StoreUpdate.Mode.CREATE;
    return new LoadRequest(
        store.path(),
        inputs,
        mode,
        reading.toOptions(strict, onError == OnError.SKIP, conf),
        declared,
        new PredicateFilter(resolved.apply(included), resolved.apply(excluded)),
        execution);
  }
}
