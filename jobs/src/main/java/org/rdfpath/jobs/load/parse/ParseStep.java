package org.rdfpath.jobs.load.parse;

import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.load.build.LocalTerm;
import org.rdfpath.jobs.load.files.Piece;
import org.rdfpath.jobs.load.files.ReadOptions;
import org.rdfpath.jobs.load.read.PieceReport;

/**
 * Parses pieces of files into a {@link ChunkWriter}.
 *
 * <p>An error in the input does not fail the task, since another attempt could not mend it. The
 * task reports it and ends normally. The client then adds up the lines of the file's earlier
 * pieces, to name the line of the error.
 *
 * @param stops the folder of the {@link StopSignal}, if tasks are to share any
 */
record ParseStep(
    ReadOptions options, PredicateFilter filter, Placement placement, @Nullable Path stops)
    implements Operator<Piece, LocalTerm> {
  @Override
  public Sink<Piece> open(Task task, Sink<LocalTerm> out) throws IOException {
    ChunkWriter chunks = new ChunkWriter(task, filter, placement, 0, out);
    StopSignal hints = new StopSignal(stops, task.conf());
    return Sink.closing(
        piece -> {
          if (!hints.stoppedBefore(piece.number())) {
            PieceReport report = PieceParser.read(piece, options, chunks, task.conf());
            task.report(report);
            if (report.fatal().isPresent()) {
              hints.stopAt(report.piece());
            }
          }
        },
        chunks::finish);
  }
}
