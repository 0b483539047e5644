package org.rdfpath.tools.format.flat;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.tools.format.print.ResultColumn;
import org.rdfpath.tools.format.print.RowCells;
import org.rdfpath.tools.format.print.TermForm;

/**
 * The first pass over a flat result: turns each term into text, and reports what each column held.
 *
 * @param names whether a row's cells are followed by as many more, with their display names
 */
record Flatten(Shape shape, boolean names) implements Operator<Row, FlatRow> {
  /** One task's surveys, by column. */
  record Report(List<ColumnSurvey> columns) implements Serializable {}

  @Override
  public Sink<Row> open(Task task, Sink<FlatRow> out) {
    RowCells divider = new RowCells(shape, TermForm.KEY);
    List<ColumnSurvey> surveys =
        ResultColumn.of(shape).stream().map(column -> new ColumnSurvey()).toList();
    Sink<Row> rows =
        row -> {
          List<List<@Nullable RdfTerm>> cells = divider.of(row);
          List<List<@Nullable String>> texts = new ArrayList<>(cells.size());
          for (int i = 0; i < cells.size(); i++) {
            texts.add(texts(cells.get(i), surveys.get(i)::add));
          }
          for (int i = 0; names && i < cells.size(); i++) {
            texts.add(texts(cells.get(i), row::shown));
          }
          out.accept(new FlatRow(texts));
        };
    return rows.finishingBy(() -> task.report(new Report(surveys)));
  }

  private static List<@Nullable String> texts(
      List<@Nullable RdfTerm> cell, Function<RdfTerm, String> text) {
    List<@Nullable String> texts = new ArrayList<>(cell.size());
    for (RdfTerm term : cell) {
      texts.add(term == null ? null : text.apply(term));
    }
    return texts;
  }
}
