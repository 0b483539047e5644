package org.rdfpath.tools.format.lines;

import java.math.BigDecimal;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.tools.format.print.LastRowCache;
import org.rdfpath.tools.format.print.Printer;
import org.rdfpath.tools.format.print.ShownPath;
import org.rdfpath.tools.format.print.TermForm;
import org.rdfpath.tools.format.print.Utf8Text;

/** Rows for people to read: labels, display names or whole terms, on one line each. */
public record TextFormat(Shape shape, TermForm form) implements PathFormat {

  @Override
  public Printer<Row> printer() {
    LastRowCache texts = new LastRowCache(form());
    return (out, row) -> append(out, row, texts);
  }

  private void append(Utf8Text out, Row row, LastRowCache texts) {
    if (row instanceof Row.OfPath path) {
      appendPath(out, new ShownPath.OfRow(path, texts));
    } else if (row instanceof Row.OfNode node) {
      out.append(texts.of(0, node.node(), row));
    } else if (row instanceof Row.OfSummary summary) {
      appendSummary(out, summary, (Shape.Summaries) shape, texts);
    }
  }

  @Override
  public void appendPath(Utf8Text out, ShownPath path) {
    BigDecimal cost = path.cost();
    if (cost != null) {
      out.append(Numbers.print(cost)).append(": ");
    } else if (shape instanceof Shape.Paths paths && paths.distances()) {
      out.append(path.length() + ": ");
    }
    path.appendHops(out);
  }

  private static void appendSummary(
      Utf8Text out, Row.OfSummary summary, Shape.Summaries of, LastRowCache texts) {
    for (int i = 0; i < summary.nodes().size(); i++) {
      out.append(i == 0 ? "" : "\t").append(texts.of(i, summary.nodes().get(i), summary));
    }
    if (summary.length() != null) {
      out.append(summary.length().toString());
    }
    String separator = of.grouping() == Grouping.NONE ? "" : "\t";
    for (AggregateFunction column : of.columns()) {
      BigDecimal value = summary.values().get(column);
      if (value != null) {
        out.append(separator)
            .append(of.columns().size() > 1 ? Spelling.of(column) + ":" : "")
            .append(Numbers.print(value));
        separator = ", ";
      }
    }
  }
}
