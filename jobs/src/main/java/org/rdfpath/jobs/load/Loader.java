package org.rdfpath.jobs.load;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.jobs.library.cost.EdgeStatements;
import org.rdfpath.jobs.load.build.StoreBuilder;
import org.rdfpath.jobs.load.files.InputFile;
import org.rdfpath.jobs.load.files.InputFinder;
import org.rdfpath.jobs.load.files.ReadOptions;
import org.rdfpath.jobs.load.files.ScratchCopies;
import org.rdfpath.jobs.load.parse.ParsedInput;
import org.rdfpath.jobs.load.parse.Placement;
import org.rdfpath.jobs.load.update.Commit;
import org.rdfpath.jobs.load.update.CopiedBlankNodes;
import org.rdfpath.jobs.load.update.Removal;
import org.rdfpath.jobs.load.update.RepeatedRows;
import org.rdfpath.jobs.load.update.RowRemoval;
import org.rdfpath.jobs.load.update.StoreUpdater;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.Store;
import org.rdfpath.store.StoreUpdate;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.store.fs.FileSystems;

/** Runs a load from its claim on the store to its commit. */
public final class Loader {

  private final LoadRequest request;
  private final StoreUpdate update;
  private final Engine engine;
  private final Configuration conf;
  private final @Nullable Store base;
  private final LoadGraphs graphs;

  private Loader(LoadRequest request, StoreUpdate update, Engine engine) throws IOException {
    this.request = request;
    this.update = update;
    this.engine = engine;
    this.conf = engine.conf();
    this.base = update.base().isPresent() ? Store.open(update.base().get(), conf) : null;
    if (base != null) {
      engine.use(base);
      engine.onClose(base);
    }
    this.graphs = new LoadGraphs(request, engine, base);
  }

  /** Loads all of the input, or changes nothing. */
  public static LoadSummary load(LoadRequest request, Configuration conf, Monitor monitor)
      throws IOException {
    return load(request, InputStream.nullInputStream(), conf, monitor);
  }

  /** The same, with a stream for the input that is named {@code -}. */
  public static LoadSummary load(
      LoadRequest request, InputStream standardInput, Configuration conf, Monitor monitor)
      throws IOException {
    // Before the claim, which would make a load that is under way give up for the sake of a typo.
    ReadOptions reading = request.reading();
    RemovedInput removed = request.removals();
    InputFinder inputs = new InputFinder(conf, reading, standardInput);
    InputFinder removals =
        new InputFinder(
            conf,
            reading.toRemove(reading.tables().forTables(removed.edges(), removed.nodes())),
            standardInput);
    request.requireRowsCanBeFound();
    if (request.adds()) {
      inputs.addAll(request.inputs());
    }
    if (!removed.isEmpty()) {
      removals.addAll(removed.triples());
    }
    inputs.requireOwnStandardInput(removals);
    request.graphs().requireNames();
    StoreUpdate update = StoreUpdate.begin(request.store(), conf, request.mode());
    try (Engine engine =
        Engine.forLoad(
            conf,
            execution(request, update, conf),
            "load " + request.store().getName(),
            monitor,
            update.generation())) {
      engine.onClose(update);
      try {
        return new Loader(request, update, engine).run(inputs, removals);
      } catch (IOException | UncheckedIOException | RunFailedException e) {
        update.checkNotOvertaken(e);
        throw e;
      }
    }
  }

  /** Most of an update's steps are small, and as embedded jobs they would be most of its time. */
  private static Execution execution(LoadRequest request, StoreUpdate update, Configuration conf) {
    boolean embeddedUpdate = update.base().isPresent() && new Sizing(conf).isEmbedded();
    return Objects.requireNonNullElse(
        request.execution(), embeddedUpdate ? Execution.AUTO : Execution.MAPREDUCE);
  }

  private LoadSummary run(InputFinder inputs, InputFinder removals) throws IOException {
    unpack(inputs, removals);
    Map<Boolean, List<InputFile>> toRemove =
        files(removals, false).stream()
            .collect(Collectors.partitioningBy(InputFile::isTableOfEdges));
    boolean adds = !files(inputs, request.graphs().replaces()).isEmpty();
    if (base != null
        && !adds
        && removals.files(0).isEmpty()
        && graphs.emptied().isEmpty()
        && request.prefixes().isEmpty()) {
      return new LoadSummary(
          base.manifest(), share(ParsedInput.NONE, 0), share(ParsedInput.NONE, 0), 0, 0, null);
    }
    ParsedInput removed = read(removals, graphs.ofRemoved(), requireNonNull(toRemove.get(false)));
    ParsedInput removedRows = read(removals, Placement.MERGED, requireNonNull(toRemove.get(true)));
    // What a replaced graph leaves unused decides the labels of the new blank nodes.
    Found early = request.graphs().replaces() ? find(removed, removedRows) : null;
    long firstScope =
        early == null ? usedScopes() : graphs.firstScope(early.removal(), inputs.scopes());
    ParsedInput added = read(inputs, graphs.ofAdded(), inputs.files(firstScope));
    if (request.execution() == null && !new Sizing(conf).isEmbedded()) {
      // Sizes are measured now, and on a cluster even the smallest job takes many seconds.
      engine.allowClient();
    }
    update.checkNotOvertaken();
    Path rejectsFile = writeRejects(List.of(removed, removedRows, added));

    StoreBuilder builder =
        new StoreBuilder(
            engine, update.generation(), firstScope + inputs.scopes(), prefixes(added));
    Found found = early != null ? early : find(removed, removedRows);
    Removal removal = found.removal();
    long kept = base == null ? 0 : base.manifest().quads() - removal.quads();
    Manifest manifest =
        base == null
            ? builder.build(added.parsed())
            : new StoreUpdater(engine, builder)
                .update(base, removal, added.parsed())
                .withSaved(base.manifest().saved());
    LoadSummary.Share gained = share(added, manifest.quads() - kept);
    // A repeated row also repeats its edge, which is a duplicate.
    long repeated = gained.idle() == 0 ? 0 : repeatedRows(added.files(), removedRows, found.rows());
    long emptied = graphs.emptiedQuads();
    Commit.of(update, manifest, engine);
    if (base != null && adds) {
      CopiedBlankNodes.notice(firstScope, update.generation(), conf)
          .ifPresent(engine.monitor()::notice);
    }
    return new LoadSummary(
        manifest,
        gained,
        lost(found, emptied, removed, removedRows),
        emptied,
        repeated,
        rejectsFile);
  }

  /** What came of the input to remove, which is all that went but the triples of emptied graphs. */
  private LoadSummary.Share lost(
      Found found, long emptied, ParsedInput removed, ParsedInput removedRows) {
    long ofRows = found.rows().triples().count();
    long ofTriples = Math.max(0, found.removal().quads() - emptied - ofRows);
    if (base != null
        && !removed.files().isEmpty()
        && ofTriples > 0
        && EdgeStatements.in(base).exist()) {
      engine
          .monitor()
          .notice(
              "--remove leaves the properties of edges, which hold again if an edge returns; --remove-edges TABLE takes both");
    }
    return share(removed, ofTriples).and(share(removedRows, ofRows, found.rows().absent()));
  }

  /** What goes from the store, and the part of it that rows of tables stand for. */
  private record Found(Removal removal, RowRemoval rows) {}

  private Found find(ParsedInput removed, ParsedInput removedRows) throws IOException {
    if (base == null) {
      return new Found(Removal.NONE, RowRemoval.NONE);
    }
    RowRemoval rows =
        removedRows.files().isEmpty()
            ? RowRemoval.NONE
            : graphs.withinTarget(
                graph ->
                    RowRemoval.find(engine, removedRows.parsed(), request.predicates(), graph));
    return new Found(
        Removal.find(engine, removed.parsed(), rows.triples(), graphs.emptied()), rows);
  }

  private void unpack(InputFinder inputs, InputFinder removals) throws IOException {
    if (inputs.hasPacked() || removals.hasPacked()) {
      ScratchCopies copies = new ScratchCopies(engine.newFolder(), conf, engine::checkNotCancelled);
      removals.unpack(copies);
      inputs.unpack(copies);
    }
  }

  private long usedScopes() {
    return base == null ? 0 : base.manifest().blankScopes();
  }

  /** Those of the store, then those that the input adds, and over both those of the user. */
  private SortedMap<String, String> prefixes(ParsedInput added) {
    SortedMap<String, String> prefixes =
        new TreeMap<>(base == null ? Map.of() : base.manifest().prefixes());
    added.report().addPrefixesTo(prefixes);
    prefixes.putAll(request.prefixes());
    return prefixes;
  }

  private long repeatedRows(List<InputFile> added, ParsedInput removed, RowRemoval removal)
      throws IOException {
    return base == null || request.graphs().replaces()
        ? 0
        : graphs.withinTarget(
            graph ->
                new RepeatedRows(
                        engine,
                        execution(request, update, conf),
                        request.reading(),
                        request.predicates())
                    .count(added, removed.files(), removal));
  }

  private static LoadSummary.Share share(ParsedInput input, long changed) {
    long given = input.parsed().triples() - input.report().earlierTriples();
    return share(input, changed, Math.max(0, given - changed));
  }

  private static LoadSummary.Share share(ParsedInput input, long changed, long idle) {
    return new LoadSummary.Share(
        input.files().size(),
        input.bytes(),
        changed,
        idle,
        input.excluded(),
        input.report().warnings(),
        input.report().rejects());
  }

  private ParsedInput read(InputFinder finder, Placement placement, List<InputFile> files)
      throws IOException {
    if (files.isEmpty()) {
      return ParsedInput.NONE;
    }
    Execution execution = execution(request, update, conf);
    return finder
        .changeCheck()
        .around(
            () ->
                ParsedInput.read(
                    engine, execution, finder.options(), request.predicates(), placement, files));
  }

  /** Lists the rejected lines, if there are any, and says where. */
  private @Nullable Path writeRejects(List<ParsedInput> inputs) throws IOException {
    if (inputs.stream().allMatch(input -> input.rejects().isEmpty())) {
      return null;
    }
    Path file = update.rejectsFile();
    try (OutputStream out = new BufferedOutputStream(FileSystems.of(file, conf).create(file))) {
      for (ParsedInput input : inputs) {
        input.report().writeRejects(input.rejects(), out, conf);
      }
    }
    return file;
  }

  private List<InputFile> files(InputFinder finder, boolean replacesAGraph) {
    finder.notices().forEach(engine.monitor()::notice);
    List<InputFile> files = finder.files(0);
    for (String name : finder.emptyStreams()) {
      // Most likely the command before the pipe failed. That must not pass for an empty graph.
      if (replacesAGraph
          || request.mode() == StoreUpdate.Mode.REPLACE
          || (request.mode() == StoreUpdate.Mode.CREATE && files.isEmpty())) {
        throw new BadInputException(name + " is empty");
      }
      engine.monitor().notice(name + " is empty");
    }
    return files;
  }
}
