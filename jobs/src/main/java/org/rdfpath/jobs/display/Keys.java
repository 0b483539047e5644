package org.rdfpath.jobs.display;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.Names;
import org.rdfpath.store.term.RdfTerm;

/**
 * Turns nodes back into the cells of a table. A load makes the IRI {@code urn:rdfpath:New%20York}
 * of the cell {@code New York}, so that cell is the node's <em>key</em>. A cell that is an IRI
 * stays as it is, so the key of any other node is its whole IRI.
 */
public final class Keys {
  private Keys() {}

  /**
   * A node's key, or a literal's text. No two nodes have the same.
   *
   * <p>No cell loads as a blank node, or as an IRI that is relative or has a space. Those are given
   * as N-Triples writes them, and a table's node whose cell looks like that gets its whole IRI.
   */
  public static String of(RdfTerm term) {
    if (term.kind() != RdfTerm.Kind.IRI) {
      return term.label();
    }
    String iri = term.value();
    String cell =
        iri.startsWith(Names.DEFAULT_BASE)
            ? cellOf(iri.substring(Names.DEFAULT_BASE.length()))
            : null;
    if (cell != null && !cell.isBlank() && !Names.isIri(cell) && !looksLikeATerm(cell)) {
      return cell;
    }
    return Names.isIri(iri) ? iri : term.toString();
  }

  private static boolean looksLikeATerm(String cell) {
    return cell.startsWith("_:") || (cell.startsWith("<") && cell.endsWith(">"));
  }

  /**
   * A term's label, or the cell that a table had for it: {@code New York} and not {@code
   * New%20York}, and {@code HGNC:1100} and not {@code 1100}.
   */
  public static String labelOrCell(RdfTerm term) {
    if (term.kind() != RdfTerm.Kind.IRI) {
      return term.label();
    }
    String iri = term.value();
    if (iri.chars().filter(c -> c == ':' || c == '/' || c == '#').count() == 1) {
      return iri;
    }
    return Objects.requireNonNullElse(cellOf(term.label()), term.label());
  }

  /** Whether a term is a table's node whose cell had to be percent-encoded. */
  public static boolean isEncoded(RdfTerm term) {
    return term.kind() == RdfTerm.Kind.IRI
        && term.value().startsWith(Names.DEFAULT_BASE)
        && !labelOrCell(term).equals(term.label());
  }

  /** The text that a load encodes as this label; null if there is none. */
  private static @Nullable String cellOf(String label) {
    String cell = Labels.decoded(label);
    return Names.encoded(cell).equals(label) ? cell : null;
  }
}
