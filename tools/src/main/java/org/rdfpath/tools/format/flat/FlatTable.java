package org.rdfpath.tools.format.flat;

import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Runner;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.tools.format.files.LineFiles;
import org.rdfpath.tools.format.print.ResultColumn;
import org.rdfpath.tools.format.print.TextBlocks;

/**
 * A result as a table with typed columns.
 *
 * <p>All files of a result must have one schema, and a column's type depends on every value in it:
 * {@code 1, 2} are longs, but {@code 1, 2, 2.5} are decimals. So the result takes two passes. The
 * query's last stage stores its rows as text, while each task surveys the columns. The client
 * merges the surveys into types, and a second stage, which needs no shuffle, converts and writes
 * the rows.
 */
public final class FlatTable {
  private final List<FlatColumn> columns;
  private final Flow<FlatRow> rows;

  private FlatTable(List<FlatColumn> columns, Flow<FlatRow> rows) {
    this.columns = columns;
    this.rows = rows;
  }

  /** Runs the first pass. With {@code names}, each column of nodes is followed by their names. */
  public static FlatTable of(Answer answer, boolean names, Runner runner) throws IOException {
    List<ResultColumn> untyped = ResultColumn.of(answer.shape());
    if (untyped.isEmpty()) {
      throw new BadInputException("a flat result needs a column, and this query selects none");
    }
    Flow<Row> answers = answer.rows();
    Stage.Result<FlatRow> stored =
        answers
            .apply(
                "find the columns' types",
                FlatRow.Type.INSTANCE,
                new Flatten(answer.shape(), names),
                answers.rows())
            .keep();
    Set<String> taken =
        untyped.stream().map(ResultColumn::name).collect(toCollection(HashSet::new));
    List<FlatColumn> columns = new ArrayList<>();
    for (int i = 0; i < untyped.size(); i++) {
      ResultColumn column = untyped.get(i);
      ColumnSurvey survey = new ColumnSurvey();
      for (Flatten.Report report : stored.notes(Flatten.Report.class)) {
        survey.addAll(report.columns().get(i));
      }
      columns.add(survey.typed(column, i));
      if (names && survey.hasNodes()) {
        columns.add(
            FlatColumn.ofStrings(
                unused(column.name() + "_name", taken), untyped.size() + i, column.list()));
      }
    }
    return new FlatTable(
        columns, Flow.consuming(runner, new Dataset<>(FlatRow.Type.INSTANCE, stored.parts())));
  }

  /** A name that is not yet taken, and is from now on. */
  static String unused(String wanted, Set<String> taken) {
    return taken.add(wanted) ? wanted : unused(wanted + "_", taken);
  }

  public void writeParquet(Path folder) throws IOException {
    rows.serving("write the columns").write(folder, new FlatParquet(columns));
  }

  public void writeAvro(Path folder) throws IOException {
    rows.serving("write the columns").write(folder, new FlatAvro(columns));
  }

  public void writeJsonLines(Path folder, String extension) throws IOException {
    rows.serving("write the columns")
        .write(folder, new LineFiles<>("", new FlatJson(columns), "", extension));
  }

  /** The rows as lines of JSON, for the client to print. */
  public Flow<TextBlocks.Block> jsonLines() {
    return rows.apply(
        "print as jsonl",
        TextBlocks.Type.INSTANCE,
        new TextBlocks<>(new FlatJson(columns)),
        rows.rows());
  }
}
