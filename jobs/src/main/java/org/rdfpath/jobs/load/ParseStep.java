package org.rdfpath.jobs.load;

import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.load.input.Findings;
import org.rdfpath.jobs.load.input.Piece;
import org.rdfpath.jobs.load.input.ReadOptions;
import org.rdfpath.jobs.load.input.Reading;

/**
 * Parses portions into {@link Chunks}. A flaw ends its task normally and is reported: a retry could
 * not mend it, and the client needs the earlier pieces' counts of lines to say where it is.
 *
 * @param stops the folder of the {@link StopHints}, if tasks are to share any
 */
record ParseStep(ReadOptions options, PredicateFilter filter, @Nullable Path stops)
    implements Operator<Portion, LocalTerm> {
  @Override
  public Sink<Portion> open(Task task, Sink<LocalTerm> out) throws IOException {
    Chunks chunks = new Chunks(task, filter, 0, out);
    StopHints hints = new StopHints(stops, task.conf());
    return Sink.closing(
        portion -> {
          Piece piece = portion.piece();
          if (!hints.stoppedBefore(piece.number())) {
            Findings findings = Reading.read(piece, options, chunks, task.conf());
            task.report(findings);
            if (findings.fatal().isPresent()) {
              hints.stopAt(findings.piece());
            }
          }
        },
        chunks::finish);
  }
}
