package org.rdfpath.tools.format.lines;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.store.term.NTriples;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.tools.format.print.LastRowCache;
import org.rdfpath.tools.format.print.Printer;
import org.rdfpath.tools.format.print.ShownPath;
import org.rdfpath.tools.format.print.TermForm;
import org.rdfpath.tools.format.print.Utf8Text;

/**
 * A JSON object for each row, with terms in N-Triples syntax, and any display names beside them.
 */
public record JsonLines(Shape shape) implements PathFormat {
  @Override
  public TermForm form() {
    return TermForm.JSON;
  }

  @Override
  public Printer<Row> printer() {
    LastRowCache texts = new LastRowCache(form());
    return (out, row) -> append(out, row, texts);
  }

  private void append(Utf8Text out, Row row, LastRowCache texts) {
    if (row instanceof Row.OfPath path) {
      appendMembers(out, new ShownPath.OfRow(path, texts));
      if (!row.names().isEmpty()) {
        out.append(", \"names\": ").append(names(path.nodes(), row));
        out.append(", \"edgeNames\": ").append(names(path.predicates(), row));
      }
      out.append("}");
    } else if (row instanceof Row.OfNode node) {
      out.append("{\"node\": \"").append(texts.of(0, node.node(), row)).append("\"");
      out.append(row.names().isEmpty() ? "" : ", \"name\": " + name(node.node(), row)).append("}");
    } else if (row instanceof Row.OfSummary summary) {
      out.append(summary(summary, (Shape.Summaries) shape));
    }
  }

  @Override
  public void appendPath(Utf8Text out, ShownPath path) {
    appendMembers(out, path);
    out.append("}");
  }

  /** Leaves the object open, for names. */
  private static void appendMembers(Utf8Text out, ShownPath path) {
    path.appendNode(out.append("{\"nodes\": [\""), 0);
    for (int i = 1; i <= path.length(); i++) {
      path.appendNode(out.append("\", \""), i);
    }
    out.append("\"], \"edges\": [");
    for (int i = 0; i < path.length(); i++) {
      path.appendPredicate(
          out.append(i == 0 ? "\"" : ", \"").append(path.isBackward(i) ? "^" : ""), i);
      out.append("\"");
    }
    BigDecimal cost = path.cost();
    out.append(cost == null ? "]" : "], \"cost\": " + Numbers.print(cost));
  }

  private static String names(RdfTerm[] terms, Row row) {
    return Arrays.stream(terms).map(term -> name(term, row)).collect(joining(", ", "[", "]"));
  }

  private static String name(RdfTerm term, Row row) {
    return NTriples.appendQuoted(new StringBuilder(), row.shown(term)).toString();
  }

  private static String summary(Row.OfSummary summary, Shape.Summaries of) {
    StringJoiner members = new StringJoiner(", ", "{", "}");
    List<RdfTerm> nodes = summary.nodes();
    for (int i = 0; i < of.keys().size(); i++) {
      Object key =
          nodes.isEmpty()
              ? summary.length()
              : NTriples.appendQuoted(new StringBuilder(), nodes.get(i).toString());
      members.add("\"" + of.keys().get(i) + "\": " + key);
    }
    for (int i = 0; i < nodes.size() && !summary.names().isEmpty(); i++) {
      String member = nodes.size() == 1 ? "name" : of.keys().get(i) + "Name";
      members.add("\"" + member + "\": " + name(nodes.get(i), summary));
    }
    for (AggregateFunction column : of.columns()) {
      BigDecimal value = summary.values().get(column);
      if (value != null) {
        members.add("\"" + of.nameOf(column) + "\": " + Numbers.print(value));
      }
    }
    return members.toString();
  }
}
