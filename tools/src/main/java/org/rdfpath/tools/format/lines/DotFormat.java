package org.rdfpath.tools.format.lines;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.UUID;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.tools.format.print.Printer;
import org.rdfpath.tools.format.print.TermForm;
import org.rdfpath.tools.format.print.Utf8Text;

/**
 * Triples as a Graphviz digraph. Nodes are told apart by their terms, and shown by their labels or
 * display names.
 */
public record DotFormat(TermForm form) implements LineFormat {

  /** Graphviz refuses a quoted string of more than about 16 KB, and draws none well near that. */
  private static final int MAX_SHOWN = 200;

  /** So many nodes take 8 MiB to remember. Later ones are declared with each of their edges. */
  static final int MAX_REMEMBERED = 500_000;

  @Override
  public Printer<Row> printer() {
    // The fingerprints of the nodes that have their line.
    LongOpenHashSet declared = new LongOpenHashSet();
    return (out, row) -> append(out, row, declared);
  }

  @Override
  public String header() {
    return """
    digraph answer {
      rankdir=LR;
      node [fontname=Helvetica];
      edge [fontname=Helvetica, fontsize=10];
    """;
  }

  private void append(Utf8Text out, Row row, LongOpenHashSet declared) {
    Row.OfPath triple = (Row.OfPath) row;
    for (RdfTerm node : triple.nodes()) {
      String id = id(node);
      if (needsLine(id, declared)) {
        out.append("  ")
            .append(id)
            .append(" [label=")
            .append(label(shown(node, row), ""))
            .append(node.kind() == RdfTerm.Kind.LITERAL ? ", shape=box" : "")
            .append("];\n");
      }
    }
    out.append("  ")
        .append(id(triple.nodes()[0]))
        .append(" -> ")
        .append(id(triple.nodes()[1]))
        .append(" [label=")
        .append(
            label(
                shown(triple.predicates()[0], row),
                triple.cost() == null ? "" : " " + Numbers.print(triple.cost())))
        .append("];");
  }

  private static boolean needsLine(String id, LongOpenHashSet declared) {
    long fingerprint = Hashing.murmur3_128().hashUnencodedChars(id).asLong();
    return declared.size() < MAX_REMEMBERED
        ? declared.add(fingerprint)
        : !declared.contains(fingerprint);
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

  private String shown(RdfTerm term, Row row) {
    return form.unescaped(term, row.names().get(term));
  }

  private static String label(String text, String suffix) {
    String shown =
        text.codePointCount(0, text.length()) <= MAX_SHOWN
            ? text
            : text.substring(0, text.offsetByCodePoints(0, MAX_SHOWN)) + "…";
    // Graphviz reads HTML entities in plain labels too.
    return quoted((shown + suffix).replace("&", "&amp;").replaceAll("[\\p{Cntrl}&&[^\\n]]", " "))
        .replace("\n", "\\n");
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
