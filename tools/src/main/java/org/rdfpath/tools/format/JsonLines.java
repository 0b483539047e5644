package org.rdfpath.tools.format;

import java.math.BigDecimal;
import java.util.StringJoiner;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.term.NTriples;
import org.rdfpath.store.term.Numbers;

/** A JSON object for each row, with terms in N-Triples syntax. */
record JsonLines(Shape shape) implements LineFormat {

  @Override
  public void append(StringBuilder out, Row row) {
    if (row instanceof Row.OfPath path) {
      out.append("{\"nodes\": [");
      for (int i = 0; i <= path.length(); i++) {
        NTriples.appendQuoted(out.append(i == 0 ? "" : ", "), path.nodes()[i].toString());
      }
      out.append("], \"edges\": [");
      for (int i = 0; i < path.length(); i++) {
        NTriples.appendQuoted(
            out.append(i == 0 ? "" : ", "), (path.backward()[i] ? "^" : "") + path.predicates()[i]);
      }
      out.append("]}");
    } else if (row instanceof Row.OfNode node) {
      NTriples.appendQuoted(out.append("{\"node\": "), node.node().toString()).append('}');
    } else if (row instanceof Row.OfSummary summary) {
      out.append(summary(summary, (Shape.Summaries) shape));
    }
  }

  private static String summary(Row.OfSummary summary, Shape.Summaries of) {
    StringJoiner members = new StringJoiner(", ", "{", "}");
    if (of.grouping() != Grouping.NONE) {
      Object key =
          summary.node() != null
              ? NTriples.appendQuoted(new StringBuilder(), summary.node().toString())
              : summary.length();
      members.add("\"" + Spelling.of(of.grouping()) + "\": " + key);
    }
    for (AggregateFunction column : of.columns()) {
      BigDecimal value = summary.values().get(column);
      if (value != null) {
        members.add("\"" + Spelling.of(column) + "\": " + Numbers.print(value));
      }
    }
    return members.toString();
  }
}
