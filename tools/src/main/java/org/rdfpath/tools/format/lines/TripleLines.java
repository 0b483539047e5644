package org.rdfpath.tools.format.lines;

import java.math.BigDecimal;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.tools.format.print.LastRowCache;
import org.rdfpath.tools.format.print.Printer;
import org.rdfpath.tools.format.print.ShownPath;
import org.rdfpath.tools.format.print.TermForm;
import org.rdfpath.tools.format.print.Utf8Text;

/** Triples as N-Triples. */
public record TripleLines() implements PathFormat {
  @Override
  public TermForm form() {
    return TermForm.WHOLE;
  }

  @Override
  public Printer<Row> printer() {
    LastRowCache texts = new LastRowCache(form());
    return (out, row) -> appendPath(out, new ShownPath.OfRow((Row.OfPath) row, texts));
  }

  @Override
  public void appendPath(Utf8Text out, ShownPath triple) {
    triple.appendNode(out, 0);
    triple.appendPredicate(out.append(" "), 0);
    triple.appendNode(out.append(" "), 1);
    BigDecimal cost = triple.cost();
    out.append(cost == null ? " ." : " . # cost " + Numbers.print(cost));
  }
}
