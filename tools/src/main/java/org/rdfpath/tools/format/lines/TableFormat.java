package org.rdfpath.tools.format.lines;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.display.Keys;
import org.rdfpath.jobs.library.columns.IdRow;
import org.rdfpath.jobs.library.columns.Selection;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.tools.format.print.Printer;
import org.rdfpath.tools.format.print.ResultColumn;
import org.rdfpath.tools.format.print.RowCells;
import org.rdfpath.tools.format.print.TermForm;
import org.rdfpath.tools.format.print.TermTextCache;

/**
 * Rows as columns of text: CSV or TSV under a header, or between tabs for people to read.
 *
 * @param notice the counter that a task raises if it prints a label that would load as another
 *     node; null if nobody asks
 */
public record TableFormat(
    Shape shape, TermForm form, Kind kind, FormulaGuard guard, @Nullable Integer notice)
    implements LineFormat {
  /** How the cells are written. */
  public enum Kind {
    CSV,
    TSV,
    /** As TSV, but with no header, and not for spreadsheets. */
    TEXT
  }

  @Override
  public String header() {
    return kind == Kind.TEXT
        ? ""
        : ResultColumn.of(shape).stream()
            .map(column -> escaped(column.name()))
            .collect(joining(separator(), "", "\n"));
  }

  @Override
  public Printer<Row> printer() {
    List<ResultColumn> columns = ResultColumn.of(shape);
    RowCells divider = new RowCells(shape, form);
    return (out, row) -> {
      List<List<@Nullable RdfTerm>> cells = divider.of(row);
      for (int i = 0; i < cells.size(); i++) {
        out.append(i == 0 ? "" : separator())
            .append(cell(columns.get(i), cells.get(i), row).getBytes(UTF_8));
      }
    };
  }

  /** The printers of decoded rows within tasks, which also watch the labels. */
  public Printer.Factory<Row> ofRows() {
    return task -> {
      Printer<Row> printer = printer();
      Consumer<Row> watcher = watcher(task, labelsLoadAsOtherNodes());
      return (out, row) -> {
        watcher.accept(row);
        printer.append(out, row);
      };
    };
  }

  /** Raises the counter for the first value that passes a test, and tests none after it. */
  private <T> Consumer<T> watcher(Task task, Predicate<T> test) {
    Integer counter = notice;
    AtomicBoolean told = new AtomicBoolean();
    return value -> {
      if (counter != null && !told.get() && test.test(value)) {
        told.set(true);
        task.count(counter, 1);
      }
    };
  }

  /** The printers of rows of single values that have not been decoded. */
  public Printer.Factory<IdRow> ofIds(Selection selection) {
    return task -> {
      ResultColumn any = ResultColumn.of(shape).get(0);
      Row unnamed = new Row.OfCells(List.of(), Map.of());
      Consumer<RdfTerm> watcher = watcher(task, this::isMislabelled);
      TermTextCache texts =
          new TermTextCache(
              task.store().dictionary(),
              term -> {
                watcher.accept(term);
                return cell(any, Collections.singletonList(term), unnamed).getBytes(UTF_8);
              },
              task.bufferBytes() / 2);
      int columns = selection.fields().size();
      return (out, row) -> {
        for (int i = 0; i < columns; i++) {
          out.append(i == 0 ? "" : separator());
          BigDecimal number = row.numbers()[i];
          if (number != null) {
            out.append(cell(any, Collections.singletonList(selection.term(i, number)), unnamed));
          } else if (row.term(i) != IdRow.NONE) {
            texts.append(out, row.term(i));
          }
        }
      };
    };
  }

  private String cell(ResultColumn column, List<@Nullable RdfTerm> terms, Row row) {
    if (column.list()) {
      StringJoiner items = new StringJoiner(", ", "[", "]");
      terms.forEach(term -> items.add(term == null ? "" : text(column, term, row)));
      return escaped(items.toString());
    }
    RdfTerm term = terms.isEmpty() ? null : terms.get(0);
    if (term == null) {
      return shape instanceof Shape.Summaries ? escaped("") : "";
    }
    String text = text(column, term, row);
    boolean isKey =
        form == TermForm.KEY && term.kind() == RdfTerm.Kind.IRI && row.names().isEmpty();
    // The whole IRI loads as the same node, and needs no escape.
    return escaped(isKey && !loadsUnchanged(text) ? term.value() : text);
  }

  private String text(ResultColumn column, RdfTerm term, Row row) {
    return column.content() != ResultColumn.Content.TERMS
        ? term.value()
        : form.unescaped(term, row.names().get(term));
  }

  private String escaped(String text) {
    return switch (kind) {
      case CSV -> CellEscapes.csv(text, guard);
      case TSV -> CellEscapes.tsv(text, guard);
      case TEXT -> form == TermForm.WHOLE ? text : CellEscapes.tsv(text, FormulaGuard.OFF);
    };
  }

  /**
   * Whether a load would read this text from its cell. It drops spaces around a cell, takes any
   * line break for a line feed, and knows neither the escapes of TSV nor the guard against
   * formulas.
   */
  private boolean loadsUnchanged(String text) {
    return switch (kind) {
      case CSV -> text.strip().equals(CellEscapes.inert(text, guard)) && text.indexOf('\r') < 0;
      case TSV -> text.strip().equals(escaped(text)) && !text.startsWith("\"");
      case TEXT -> true;
    };
  }

  /** Tests whether a row shows a label that would load as another node than its own. */
  public Predicate<Row> labelsLoadAsOtherNodes() {
    RowCells divider = new RowCells(shape, form);
    // Paths are the commonest rows, and their text need not be made for this.
    return row ->
        row.names().isEmpty()
            && (row instanceof Row.OfPath path
                ? isMislabelled(path.nodes()[0]) || isMislabelled(path.nodes()[path.length()])
                : divider.of(row).stream().flatMap(List::stream).anyMatch(this::isMislabelled));
  }

  private boolean isMislabelled(@Nullable RdfTerm term) {
    return term != null
        && term.kind() == RdfTerm.Kind.IRI
        && !(term.label().equals(Keys.of(term)) && loadsUnchanged(term.label()));
  }

  private String separator() {
    return kind == Kind.CSV ? "," : "\t";
  }
}
