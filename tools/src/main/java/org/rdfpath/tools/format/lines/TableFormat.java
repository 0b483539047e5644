package org.rdfpath.tools.format.lines;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.tools.format.print.LastRowCache;
import org.rdfpath.tools.format.print.Printer;
import org.rdfpath.tools.format.print.ShownPath;
import org.rdfpath.tools.format.print.TermForm;
import org.rdfpath.tools.format.print.Utf8Text;

/** Rows as CSV or TSV under a header. */
public record TableFormat(Shape shape, boolean terms, boolean csv, FormulaGuard guard)
    implements LineFormat {

  @Override
  public String header() {
    List<String> names = new ArrayList<>();
    if (shape instanceof Shape.Summaries summaries) {
      names.addAll(summaries.grouping().keys());
      summaries.columns().forEach(column -> names.add(Spelling.of(column)));
    } else {
      names.addAll(
          shape instanceof Shape.Nodes nodes
              ? List.of(nodes.areCosts() ? "cost" : "node")
              : List.of("start", "end", "length", "path"));
    }
    if (shape.costs()) {
      names.add("cost");
    }
    return String.join(separator(), names) + "\n";
  }

  @Override
  public Printer<Row> printer() {
    LastRowCache texts = new LastRowCache(TermForm.of(terms));
    Utf8Text draft = new Utf8Text();
    return (out, row) -> {
      String before = "";
      for (String cell : cells(row, texts, draft)) {
        out.append(before)
            .append(
                (csv ? CellEscapes.csv(cell, guard) : CellEscapes.tsv(cell, guard))
                    .getBytes(UTF_8));
        before = separator();
      }
    };
  }

  private List<String> cells(Row row, LastRowCache texts, Utf8Text draft) {
    List<String> cells = new ArrayList<>();
    if (row instanceof Row.OfPath path) {
      TextFormat.appendHops(draft, new ShownPath.OfRow(path, texts));
      cells.addAll(
          List.of(
              plain(path.nodes()[0], row),
              plain(path.nodes()[path.length()], row),
              Integer.toString(path.length()),
              new String(draft.take(), UTF_8)));
      if (path.cost() != null) {
        cells.add(Numbers.print(path.cost()));
      }
    } else if (row instanceof Row.OfNode node) {
      cells.add(plain(node.node(), row));
    } else if (row instanceof Row.OfSummary summary) {
      summary.nodes().forEach(node -> cells.add(plain(node, row)));
      if (summary.length() != null) {
        cells.add(summary.length().toString());
      }
      for (AggregateFunction column : ((Shape.Summaries) shape).columns()) {
        BigDecimal value = summary.values().get(column);
        cells.add(value == null ? "" : Numbers.print(value));
      }
    }
    return cells;
  }

  /** A term without escapes for a label or name, since a cell has its own. */
  private String plain(RdfTerm term, Row row) {
    return terms ? term.toString() : row.shown(term);
  }

  private String separator() {
    return csv ? "," : "\t";
  }
}
