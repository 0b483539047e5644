package org.rdfpath.jobs.load.parse;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.mapreduce.lib.input.FileInputFormat;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Part;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.load.build.LocalTerm;
import org.rdfpath.jobs.load.build.ParsedTriples;
import org.rdfpath.jobs.load.files.InputFile;
import org.rdfpath.jobs.load.files.Piece;
import org.rdfpath.jobs.load.files.ReadOptions;
import org.rdfpath.jobs.load.read.PieceReport;
import org.rdfpath.store.error.RunFailedException;

/**
 * The files that a load adds, or those that it removes, once they are read.
 *
 * @param excluded how many triples the filter of predicates left out
 */
public record ParsedInput(
    List<InputFile> files,
    InputReport report,
    ParsedTriples parsed,
    Dataset<Reject> rejects,
    long excluded) {
  public static final ParsedInput NONE =
      new ParsedInput(
          List.of(),
          new InputReport(List.of(), List.of()),
          ParsedTriples.NOTHING,
          new Dataset<>(Reject.Type.INSTANCE, List.of()),
          0);

  private static final long MIN_PIECE_BYTES = 4 << 20;
  private static final long MAX_PIECE_BYTES = 128 << 20;
  private static final int PIECES_OF_A_SMALL_LOAD = 32;

  /** Parses files, and fails unless all of them were read and are fit to use. */
  public static ParsedInput read(
      Engine engine,
      Execution execution,
      ReadOptions options,
      PredicateFilter filter,
      Placement placement,
      List<InputFile> files)
      throws IOException {
    ParsedInput input = parse(engine, execution, options, filter, placement, files);
    input.report.announce(engine.monitor());
    if (!input.rejects.parts().isEmpty() && input.parsed.triples() == 0 && input.excluded == 0) {
      try (Part.Reader<Reject> first = input.rejects.parts().get(0).openAt(0, engine.conf())) {
        throw input.report.allRejected(first.next());
      }
    }
    return input;
  }

  /** Parses files without telling the user what it found in them. */
  public static ParsedInput parse(
      Engine engine,
      Execution execution,
      ReadOptions options,
      PredicateFilter filter,
      Placement placement,
      List<InputFile> files)
      throws IOException {
    long textBytes = files.stream().mapToLong(file -> file.bytes() * Piece.expansion(file)).sum();
    long chosenSize = engine.conf().getLongBytes(FileInputFormat.SPLIT_MAXSIZE, 0);
    long pieceBytes =
        chosenSize > 0
            ? chosenSize
            : Math.max(
                MIN_PIECE_BYTES, Math.min(MAX_PIECE_BYTES, textBytes / PIECES_OF_A_SMALL_LOAD));
    List<Piece> pieces = Piece.cut(files, pieceBytes, engine.conf());
    int minTasks =
        chosenSize > 0 && execution != Execution.AUTO
            ? (int) Math.min(pieces.size(), 1 + textBytes / chosenSize)
            : 1;
    Stage.Result<LocalTerm> stage =
        parsePieces(
            engine,
            pieces,
            minTasks,
            new ParseStep(options, filter, placement, engine.newFolder()));
    InputReport report = new InputReport(pieces, stage.notes(PieceReport.class));
    if (!report.isComplete()) {
      // Tasks stopped at a hint from an attempt that did not count, or a table was miscut.
      pieces = report.piecesToRetry(engine.monitor());
      engine.release(ParsedTriples.of(stage).terms());
      stage =
          parsePieces(engine, pieces, minTasks, new ParseStep(options, filter, placement, null));
      report = new InputReport(pieces, stage.notes(PieceReport.class));
    }
    if (!report.isComplete()) {
      throw new RunFailedException("not all of the input was read, so nothing is loaded");
    }
    report.requireNoError();
    List<ChunkWriter.Skipped> skipped = stage.notes(ChunkWriter.Skipped.class);
    List<Part<Reject>> rejects =
        skipped.stream().<Part<Reject>>flatMap(task -> Stream.ofNullable(task.rejects())).toList();
    long excluded = skipped.stream().mapToLong(ChunkWriter.Skipped::excluded).sum();
    return new ParsedInput(
        files,
        report,
        ParsedTriples.of(stage),
        new Dataset<>(Reject.Type.INSTANCE, rejects),
        excluded);
  }

  private static Stage.Result<LocalTerm> parsePieces(
      Engine engine, List<Piece> pieces, int minTasks, ParseStep step) throws IOException {
    Source<LocalTerm> terms = new PieceSource(pieces, minTasks, engine.conf()).through(step);
    return Flow.from(
            engine,
            step.options().removing() ? "parse triples to remove" : "parse",
            LocalTerm.Type.INSTANCE,
            terms)
        .keep();
  }

  public long bytes() {
    return files.stream().mapToLong(InputFile::bytes).sum();
  }
}
