package org.rdfpath.jobs.load.update;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.library.cost.EdgeStatements;
import org.rdfpath.jobs.load.files.InputFile;
import org.rdfpath.jobs.load.files.ReadOptions;
import org.rdfpath.jobs.load.parse.ParsedInput;
import org.rdfpath.jobs.load.parse.Placement;
import org.rdfpath.jobs.load.parse.PredicateFilter;

/**
 * Counts the appended rows that the store had already. Each row with properties is a new blank
 * node, so such a row is no duplicate: it is then there twice, and doubles its share of any sum.
 *
 * <p>The rows are looked for as if they were to be removed. Those that the same update removes look
 * with them, since a row that goes and comes again is there once.
 */
public record RepeatedRows(
    Engine engine, Execution execution, ReadOptions reading, PredicateFilter filter) {

  /** Runs the jobs that count them in the engine's store, which is the one before the update. */
  public long count(List<InputFile> added, List<InputFile> removed, RowRemoval removal)
      throws IOException {
    List<InputFile> tables =
        added.stream()
            .filter(file -> file.table() != null && file.table().givesStatements())
            .toList();
    if (tables.isEmpty() || !EdgeStatements.in(engine.store()).exist()) {
      return 0;
    }
    ReadOptions options = reading.toRemove(reading.tables());
    ParsedInput again =
        ParsedInput.parse(
            engine,
            execution,
            options,
            filter,
            Placement.MERGED,
            Stream.concat(tables.stream(), removed.stream()).toList());
    return Math.max(0, RowRemoval.countStored(engine, again.parsed()) - removal.found());
  }
}
