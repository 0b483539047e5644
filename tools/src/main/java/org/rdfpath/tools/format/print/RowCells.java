package org.rdfpath.tools.format.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.library.decode.Cell;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.store.term.RdfTerm;

/**
 * Divides rows of any shape into the cells of their {@link ResultColumn}s. Every cell is a list of
 * terms: it is empty if the value is missing, and has more than one only in a column of lists.
 */
public final class RowCells {
  private static final String INTEGER = RdfTerm.XSD + "integer";

  private final Shape shape;
  private final LastRowCache texts;
  private final Utf8Text draft = new Utf8Text();

  /** Cells in which a whole path is one text, with its terms in this form. */
  public RowCells(Shape shape, TermForm form) {
    this.shape = shape;
    this.texts = new LastRowCache(form);
  }

  public List<List<@Nullable RdfTerm>> of(Row row) {
    List<List<@Nullable RdfTerm>> cells = new ArrayList<>();
    if (row instanceof Row.OfPath path) {
      addPath(path, cells);
    } else if (row instanceof Row.OfCells selected) {
      selected.cells().forEach(cell -> cells.add(terms(cell, row)));
    } else if (row instanceof Row.OfNode node) {
      cells.add(cell(node.node()));
    } else if (row instanceof Row.OfSolution solution) {
      for (RdfTerm term : solution.terms()) {
        cells.add(cell(term));
      }
    } else if (row instanceof Row.OfSummary summary) {
      summary.nodes().forEach(node -> cells.add(cell(node)));
      if (summary.length() != null) {
        cells.add(count(summary.length()));
      }
      for (AggregateFunction function : ((Shape.Summaries) shape).columns()) {
        BigDecimal value = summary.values().get(function);
        cells.add(cell(value == null ? null : Shape.decimal(value)));
      }
    }
    return cells;
  }

  private List<@Nullable RdfTerm> terms(Cell cell, Row row) {
    if (cell instanceof Cell.Value value) {
      return cell(value.term());
    }
    return cell instanceof Cell.Values values
        ? values.items()
        : text((Row.OfPath) ((Cell.OfPath) cell).path().with(row.names()));
  }

  private void addPath(Row.OfPath path, List<List<@Nullable RdfTerm>> cells) {
    cells.add(cell(path.nodes()[0]));
    if (shape instanceof Shape.Graph) {
      cells.add(cell(path.predicates()[0]));
      cells.add(cell(path.nodes()[1]));
      return;
    }
    cells.add(cell(path.nodes()[path.length()]));
    cells.add(count(path.length()));
    cells.add(text(path));
    if (path.cost() != null) {
      cells.add(cell(Shape.decimal(path.cost())));
    }
  }

  private List<@Nullable RdfTerm> text(Row.OfPath path) {
    new ShownPath.OfRow(path, texts).appendHops(draft);
    return cell(RdfTerm.literal(new String(draft.take(), UTF_8), "", ""));
  }

  private static List<@Nullable RdfTerm> count(int count) {
    return cell(RdfTerm.literal(Integer.toString(count), INTEGER, ""));
  }

  private static List<@Nullable RdfTerm> cell(@Nullable RdfTerm term) {
    return term == null ? Collections.emptyList() : Collections.singletonList(term);
  }
}
