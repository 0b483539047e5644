package org.rdfpath.jobs.load.files;

import java.io.Serializable;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.Layout;
import org.rdfpath.jobs.load.table.typed.TypedTable;
import org.rdfpath.jobs.load.text.Compression;
import org.rdfpath.store.term.RdfTerm;

/**
 * A file to load.
 *
 * @param byContent whether its content, and not its name, gave the syntax or the compression
 * @param blankScope blank nodes of one label are one node within a scope, and never across scopes
 * @param table its layout, if it is a table
 */
public record InputFile(
    Path path,
    long bytes,
    Syntax syntax,
    Compression compression,
    boolean byContent,
    long blankScope,
    @Nullable Layout table,
    Origin origin)
    implements Serializable {

  /** A file of RDF. */
  InputFile(
      Path path,
      long bytes,
      Syntax syntax,
      Compression compression,
      boolean byContent,
      long blankScope) {
    this(path, bytes, syntax, compression, byContent, blankScope, null, Origin.of(path));
  }

  /** How it is read, such as "Turtle in gzip". */
  public String form() {
    return syntax.title() + (compression == Compression.NONE ? "" : " in " + compression.title());
  }

  /** Whether it is a table, and not a further part of one. */
  public boolean beginsATable() {
    return table != null && !table.isOfFurtherPart();
  }

  public boolean isTableOfEdges() {
    return table != null && table.isOfEdges();
  }

  public boolean contradictsItsName() {
    return byContent && Syntax.ofFile(origin.name()).filter(named -> named != syntax).isPresent();
  }

  /** Its format and columns, if it is a table of Parquet or Avro. */
  @Nullable TypedTable typed() {
    return table == null ? null : table.typed();
  }

  /** What a message calls the things that it counts to give a place in this file. */
  public String unit() {
    return syntax == Syntax.AVRO ? "record" : typed() != null ? "row" : "line";
  }

  InputFile withLayout(Layout layout) {
    return new InputFile(path, bytes, syntax, compression, byContent, blankScope, layout, origin);
  }

  InputFile inScope(long scope) {
    return new InputFile(path, bytes, syntax, compression, byContent, scope, table, origin);
  }

  /**
   * The blank node that a label means in this file. Any label gives a valid N-Triples identifier.
   */
  public RdfTerm labelledBlank(String label) {
    StringBuilder identifier = new StringBuilder("b").append(blankScope).append('_');
    for (int i = 0; i < label.length(); i++) {
      char c = label.charAt(i);
      if (c == '_' || (c < 128 && Character.isLetterOrDigit(c))) {
        identifier.append(c);
      } else {
        identifier.append('-').append(HexFormat.of().toHexDigits(c));
      }
    }
    return RdfTerm.blank(identifier.toString());
  }

  /** The label that was written for a blank node, if it had a short and plain one. */
  public static Optional<String> labelOf(RdfTerm blank) {
    Matcher labelled =
        Pattern.compile("b\\d+_([\\w-]{1,100})").matcher(blank.value().replace("-002d", "-"));
    return labelled.matches() ? Optional.of(labelled.group(1)) : Optional.empty();
  }

  /** The nth blank node without a label. Only formats that are read in one piece have them. */
  public RdfTerm anonymousBlank(long number) {
    return RdfTerm.blank("b" + blankScope + "n" + number);
  }
}
