package org.rdfpath.jobs.load;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.lib.input.FileInputFormat;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Part;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Failures;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.jobs.load.input.Copies;
import org.rdfpath.jobs.load.input.Findings;
import org.rdfpath.jobs.load.input.InputFile;
import org.rdfpath.jobs.load.input.InputFinder;
import org.rdfpath.jobs.load.input.Piece;
import org.rdfpath.jobs.rdf.Triples;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.Store;
import org.rdfpath.store.StoreUpdate;
import org.rdfpath.store.error.RunFailedException;

/** Runs a load from its claim on the store to its commit. */
public final class Loader {
  private static final long MIN_PIECE_BYTES = 4 << 20;
  private static final long MAX_PIECE_BYTES = 128 << 20;
  private static final int PIECES_OF_A_SMALL_LOAD = 32;
  private static final int SKIPPED_EXAMPLES = 3;

  private final LoadRequest request;
  private final StoreUpdate update;
  private final Engine engine;
  private final Configuration conf;
  private final @Nullable Store base;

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
    InputFinder inputs = new InputFinder(conf, request.reading(), standardInput);
    inputs.addAll(request.inputs());
    StoreUpdate update = StoreUpdate.begin(request.store(), conf, request.mode());
    try (Engine engine =
        Engine.forLoad(
            conf,
            Objects.requireNonNullElse(request.execution(), Execution.MAPREDUCE),
            "load " + request.store().getName(),
            monitor,
            update.generation())) {
      engine.onClose(update);
      try {
        return new Loader(request, update, engine).run(inputs);
      } catch (IOException | UncheckedIOException | RunFailedException e) {
        update.checkNotOvertaken(e);
        throw e;
      }
    }
  }

  private LoadSummary run(InputFinder inputs) throws IOException {
    unpack(inputs);
    long firstScope = base == null ? 0 : base.manifest().blankScopes();
    List<InputFile> files = inputs.files(firstScope);
    long textBytes = files.stream().mapToLong(file -> file.bytes() * Piece.expansion(file)).sum();
    long chosenSize = conf.getLongBytes(FileInputFormat.SPLIT_MAXSIZE, 0);
    long pieceBytes =
        chosenSize > 0
            ? chosenSize
            : Math.max(
                MIN_PIECE_BYTES, Math.min(MAX_PIECE_BYTES, textBytes / PIECES_OF_A_SMALL_LOAD));
    List<Piece> pieces = Piece.cut(files, pieceBytes, conf);
    int minTasks = chosenSize > 0 ? (int) Math.min(pieces.size(), 1 + textBytes / chosenSize) : 1;
    Stage.Result<LocalTerm> parsed = parse(pieces, minTasks, engine.newFolder());
    InputReport report = new InputReport(pieces, parsed.notes(Findings.class));
    if (!report.isComplete()) {
      // Tasks stopped at a hint from an attempt that did not count, or a table was miscut.
      pieces = report.piecesToRetry(engine.monitor());
      engine.release(new Dataset<>(LocalTerm.Type.INSTANCE, parsed.parts()));
      parsed = parse(pieces, minTasks, null);
      report = new InputReport(pieces, parsed.notes(Findings.class));
    }
    if (!report.isComplete()) {
      throw new RunFailedException("not all of the input was read, so nothing is loaded");
    }
    report.requireNoFlaw();
    if (request.execution() == null && !new Sizing(conf).isEmbedded()) {
      // Sizes are measured now, and on a cluster even the smallest job takes many seconds.
      engine.allowClient();
    }
    report.announce(engine.monitor());
    update.checkNotOvertaken();
    List<Part<Reject>> rejects = new ArrayList<>();
    long excluded = 0;
    for (Chunks.Skipped skipped : parsed.notes(Chunks.Skipped.class)) {
      excluded += skipped.excluded();
      if (skipped.rejects() != null) {
        rejects.add(skipped.rejects());
      }
    }
    StoreBuilder builder = new StoreBuilder(engine, update.generation(), parsed);
    long kept = base == null ? 0 : base.manifest().triples();
    if (!rejects.isEmpty()) {
      if (builder.triplesRead() == kept && excluded == 0) {
        try (Part.Reader<Reject> first = rejects.get(0).openAt(0, conf)) {
          throw report.allRejected(first.next());
        }
      }
      report.writeRejects(new Dataset<>(Reject.Type.INSTANCE, rejects), update.rejectsFile(), conf);
    }

    SortedMap<String, String> prefixes =
        new TreeMap<>(base == null ? Map.of() : base.manifest().prefixes());
    report.addPrefixesTo(prefixes);
    prefixes.putAll(request.prefixes());
    Manifest manifest = builder.build(firstScope + inputs.scopes(), prefixes);
    commit(manifest);
    return new LoadSummary(
        manifest,
        files.size(),
        files.stream().mapToLong(InputFile::bytes).sum(),
        builder.triplesRead() - kept,
        builder.triplesRead() - manifest.triples(),
        excluded,
        report.warnings(),
        report.rejects(),
        rejects.isEmpty() ? null : update.rejectsFile());
  }

  private void unpack(InputFinder inputs) throws IOException {
    if (inputs.hasPacked()) {
      inputs.unpack(new Copies(engine.newFolder(), conf, engine::checkNotCancelled));
    }
    announceSkipped(inputs.skipped(), "hidden or not RDF by name");
    announceSkipped(
        inputs.passedOver(), "that lie beside other RDF files, and load only if named themselves");
  }

  private Stage.Result<LocalTerm> parse(List<Piece> pieces, int minTasks, @Nullable Path stops)
      throws IOException {
    List<Portion> portions = new ArrayList<>();
    pieces.forEach(piece -> portions.add(new Portion.OfFile(piece)));
    if (base != null) {
      Source<IdTriple> old = Triples.scan(base, Triples.forwardEdges(base), IdTriple::new);
      List<Split<IdTriple>> splits = old.splits((int) (1 + old.rows() / 1_000_000));
      splits.forEach(split -> portions.add(new Portion.OfStore(split, old.rows() / splits.size())));
    }
    ParseStep step = new ParseStep(request.reading(), request.predicates(), stops);
    Source<LocalTerm> terms =
        new PortionSource(portions, request.execution() == Execution.AUTO ? 1 : minTasks, conf)
            .through(step);
    return Flow.from(engine, "parse", LocalTerm.Type.INSTANCE, terms).keep();
  }

  private void commit(Manifest manifest) throws IOException {
    // Under the engine's lock, Ctrl-C comes before the commit or after it, never in between.
    synchronized (engine) {
      engine.checkNotCancelled();
      update.commit(manifest);
    }
    try {
      update.deleteOlderGenerations();
    } catch (IOException e) {
      engine
          .monitor()
          .notice(
              "the load is complete, but older files could not be removed ("
                  + Failures.cause(e)
                  + "); the next load will try again");
    }
  }

  private void announceSkipped(List<String> skipped, String reason) {
    if (!skipped.isEmpty()) {
      String examples = skipped.stream().limit(SKIPPED_EXAMPLES).collect(joining(", "));
      engine
          .monitor()
          .notice(
              "skipped "
                  + skipped.size()
                  + " "
                  + reason
                  + ": "
                  + examples
                  + (skipped.size() > SKIPPED_EXAMPLES ? ", …" : ""));
    }
  }
}
