package org.rdfpath.tools.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.UUID;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.store.term.RdfTerm;

/**
 * Triples as a Graphviz digraph. Nodes are told apart by their terms, and shown by their labels.
 */
record DotFormat(boolean terms) implements LineFormat {
  /** Graphviz refuses a quoted string of more than about 16 KB, and draws none well near that. */
  private static final int MAX_SHOWN = 200;

  @Override
  public String header() {
    return "digraph answer {\n"
        + "  rankdir=LR;\n"
        + "  node [fontname=Helvetica];\n"
        + "  edge [fontname=Helvetica, fontsize=10];\n";
  }

  @Override
  public void append(StringBuilder out, Row row) {
    Row.OfPath triple = (Row.OfPath) row;
    for (RdfTerm node : triple.nodes()) {
      out.append("  ")
          .append(id(node))
          .append(" [label=")
          .append(label(node))
          .append(node.kind() == RdfTerm.Kind.LITERAL ? ", shape=box" : "")
          .append("];\n");
    }
    out.append("  ")
        .append(id(triple.nodes()[0]))
        .append(" -> ")
        .append(id(triple.nodes()[1]))
        .append(" [label=")
        .append(label(triple.predicates()[0]))
        .append("];");
  }

  @Override
  public String footer() {
    return "}\n";
  }

  private static String id(RdfTerm node) {
    String term = node.toString();
    return quoted(
        term.length() <= MAX_SHOWN
            ? term
            : UUID.nameUUIDFromBytes(term.getBytes(UTF_8)).toString());
  }

  private String label(RdfTerm term) {
    String text = terms ? term.toString() : term.label();
    String shown =
        text.codePointCount(0, text.length()) <= MAX_SHOWN
            ? text
            : text.substring(0, text.offsetByCodePoints(0, MAX_SHOWN)) + "…";
    // Graphviz reads HTML entities in plain labels too.
    return quoted(shown.replace("&", "&amp;").replaceAll("[\\p{Cntrl}&&[^\\n]]", " "))
        .replace("\n", "\\n");
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
